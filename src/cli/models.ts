// The options and files that the commands with a model share.
import { Option } from 'commander';
import { readModel } from '../rerank/file.ts';
import type { Judge } from '../rerank/judge.ts';
import type { Model } from '../rerank/model.ts';
import { DEFAULT_MODEL_PATH } from '../rerank/scorer-names.ts';
import { InputError } from '../base/input-error.ts';
import { openAsset } from '../node/assets.ts';
import { displayName, readBytes } from './input.ts';

export function modelOption(): Option {
  return new Option('--model <file>', 'a model from “stemma train”, in place of the shipped one');
}

export function readModelFile(path: string): Model {
  return readFileWith(path, readModel);
}

/** Reads a model or grammar, and names the file in any complaint about it. */
export function readFileWith<T>(path: string, read: (bytes: Uint8Array) => T): T {
  const bytes = readBytes(path);
  try {
    return read(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${displayName(path)}: ${error.message}`);
  }
}

export function readShippedModel(): Model {
  return openAsset(DEFAULT_MODEL_PATH, readModel);
}

/** The user's model if they name one, and otherwise the one that ships. */
export function scoringModel(path: string | undefined): Judge {
  return path === undefined ? readShippedModel() : { ...readModelFile(path), own: true };
}
