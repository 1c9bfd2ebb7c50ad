// Parses one sentence at a time, in the main thread or in a thread of its own.
import type { Parse } from '../document/entry.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import { NUCLEUS_PATH, readNucleusModel } from '../parse/nucleus/file.ts';
import { parseNucleus } from '../parse/nucleus/parse.ts';
import { GRAMMAR_PATH, readGrammar } from '../parse/treegram/file.ts';
import { parseSentence } from '../parse/treegram/pipeline.ts';
import type { Token } from '../tds/tds.ts';
import { readAsset } from '../node/assets.ts';
import { scoringModel, readFileWith } from './models.ts';

export const PARSERS = ['treegram', 'nucleus'] as const;

export interface ParseJob {
  readonly parser: (typeof PARSERS)[number];
  readonly k: number;
  readonly scorer: ScorerName;
  /** Paths of the user's own files. */
  readonly grammar?: string;
  readonly model?: string;
}

export function loadParser(job: ParseJob): (tokens: readonly Token[]) => Parse[] {
  const { k } = job;
  if (job.parser === 'nucleus') {
    const model = load(job.model ?? job.grammar, NUCLEUS_PATH, readNucleusModel);
    return (tokens) => parseNucleus(model, tokens, { k });
  }
  const grammar = load(job.grammar, GRAMMAR_PATH, readGrammar);
  const model = scoringModel(job.model);
  return (tokens) =>
    parseSentence(
      grammar,
      model,
      tokens.map(({ form }) => form),
      k,
      job.scorer,
    );
}

function load<T>(path: string | undefined, shipped: string, read: (bytes: Uint8Array) => T): T {
  return path === undefined ? read(readAsset(shipped)) : readFileWith(path, read);
}
