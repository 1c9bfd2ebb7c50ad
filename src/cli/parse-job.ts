// Parses one sentence at a time, in the main thread or in a thread of its own.
import type { Entry } from '../document/entry.ts';
import { readAsset } from '../node/assets.ts';
import { loadParser } from '../parse/load.ts';
import { parsedEntry, type ParserName } from '../parse/parser.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import type { Token } from '../tds/tds.ts';
import { scoringModel, readFileWith } from './models.ts';

export interface ParseJob {
  readonly parser: ParserName;
  readonly k: number;
  readonly scorer: ScorerName;
  /** Paths of the user's own files. */
  readonly grammar?: string;
  readonly model?: string;
}

export async function startJob(job: ParseJob): Promise<(tokens: readonly Token[]) => Entry> {
  const own = job.parser === 'nucleus' ? (job.model ?? job.grammar) : job.grammar;
  const parser = await loadParser(job.parser, {
    open: (path, read) => (own === undefined ? read(readAsset(path)) : readFileWith(own, read)),
    reranker: () => scoringModel(job.model),
    scorer: job.scorer,
  });
  return (tokens) => parsedEntry(parser, tokens, job.k);
}
