// The options and files that the commands with a model share.
import { Option } from 'commander';
import { readModel } from '../rerank/file.ts';
import { withWeights, type Model } from '../rerank/model.ts';
import { DEFAULT_MODEL_PATH } from '../rerank/scorer-names.ts';
import { InputError } from '../base/input-error.ts';
import { readAsset } from '../node/assets.ts';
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
  return readModel(readAsset(DEFAULT_MODEL_PATH));
}

/** The model to score with. One that has only counts borrows the shipped model's learnt weights. */
export function scoringModel(path: string | undefined): Model {
  if (path === undefined) return readShippedModel();
  const model = readModelFile(path);
  return model.weights ? model : withWeights(model, readShippedModel());
}
