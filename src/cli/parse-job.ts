// Parses one sentence at a time, in the main thread or in a thread of its own.
import type { Parse } from '../document/entry.ts';
import { readModel } from '../model/file.ts';
import { withWeights } from '../model/model.ts';
import { DEFAULT_MODEL_PATH, type ScorerName } from '../model/scorer-names.ts';
import { NUCLEUS_PATH, readNucleusModel } from '../parse/nucleus/file.ts';
import { parseNucleus } from '../parse/nucleus/parse.ts';
import { GRAMMAR_PATH, readGrammar } from '../parse/treegram/file.ts';
import { parseSentence } from '../parse/treegram/pipeline.ts';
import { InputError } from '../tree/input-error.ts';
import { readAsset } from './assets.ts';
import { readBytes } from './input.ts';

export const PARSERS = ['treegram', 'nucleus'] as const;

export interface ParseJob {
  readonly parser: (typeof PARSERS)[number];
  readonly k: number;
  readonly scorer: ScorerName;
  /** Paths of the user's own files. */
  readonly grammar?: string;
  readonly model?: string;
}

export function loadParser(job: ParseJob): (words: readonly string[]) => Parse[] {
  const { k } = job;
  if (job.parser === 'nucleus') {
    const model = load(job.grammar, NUCLEUS_PATH, readNucleusModel);
    return (words) =>
      parseNucleus(
        model,
        words.map((form) => ({ form, tag: '' })),
        { k },
      );
  }
  const grammar = load(job.grammar, GRAMMAR_PATH, readGrammar);
  const shipped = readModel(readAsset(DEFAULT_MODEL_PATH));
  const model = job.model
    ? withWeights(load(job.model, DEFAULT_MODEL_PATH, readModel), shipped)
    : shipped;
  return (words) => parseSentence(grammar, model, words, k, job.scorer);
}

function load<T>(path: string | undefined, shipped: string, read: (bytes: Uint8Array) => T): T {
  if (path === undefined) return read(readAsset(shipped));
  const bytes = readBytes(path);
  try {
    return read(bytes);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}
