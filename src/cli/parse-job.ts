// Parses one sentence at a time, in the main thread or in a thread of its own.
import { remember } from '../base/tables.ts';
import type { Entry } from '../document/entry.ts';
import { readAsset } from '../node/assets.ts';
import { languageOf } from '../parse/languages.ts';
import { loadParser, type ParserHost } from '../parse/load.ts';
import { parsedEntry, type Parser, type ParserName } from '../parse/parser.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import type { Token } from '../tds/tds.ts';
import { scoringModel, readFileWith } from './models.ts';

export interface ParseJob {
  /** A code, or `auto`. */
  readonly language: string;
  /** By default each language's own. */
  readonly parser?: ParserName;
  readonly k: number;
  readonly scorer: ScorerName;
  /** Paths of the user's own files. */
  readonly grammar?: string;
  readonly model?: string;
}

export interface ParseTask {
  readonly words: readonly Token[];
  readonly language: string;
  /** The input has settled what the words are, so no contraction is split. */
  readonly settled: boolean;
}

function parserFor(job: ParseJob, code: string): Promise<Parser> {
  const language = languageOf(code);
  const { parser = language.defaultParser } = job;
  const own = parser === 'nucleus' ? (job.model ?? job.grammar) : job.grammar;
  const host: ParserHost = {
    open: (path, read) => (own === undefined ? read(readAsset(path)) : readFileWith(path, read)),
    reranker: () => scoringModel(job.model),
    scorer: job.scorer,
  };
  // With the user's own file, the language gives only its tokenizer.
  return loadParser(
    parser,
    host,
    own === undefined ? language : { ...language, files: { [parser]: own } },
  );
}

/** A language that is named is loaded at once, so that a bad model is the first thing said. */
export async function startJob(job: ParseJob): Promise<(task: ParseTask) => Promise<Entry>> {
  const parsers = new Map<string, Promise<Parser>>();
  const load = (code: string): Promise<Parser> =>
    remember(parsers, code, () => parserFor(job, code));
  if (job.language !== 'auto') await load(job.language);
  return async ({ words, language, settled }) => {
    const parser = await load(language);
    return parsedEntry(settled ? { ...parser, lexicon: undefined } : parser, words, job.k);
  };
}
