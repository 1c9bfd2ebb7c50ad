// The library's `score`, which is loaded at its first call.
import { InputError } from '../base/input-error.ts';
import { carriedOver } from '../document/carry.ts';
import type { Analysis, Entry } from '../document/entry.ts';
import { misgivingOf } from '../rerank/familiarity.ts';
import { canJudge, type Judge } from '../rerank/judge.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import { ranking, scoreList, type Score } from '../rerank/scorers.ts';
import { sureLanguageOf } from './detect/entries.ts';
import { countedJudge, loadJudge } from './judges.ts';
import type { ParserHost } from './load.ts';

export interface ScoredCandidate extends Analysis, Score {
  /** Its place in the input, from 0. */
  readonly index: number;
}

interface Scoring {
  readonly counts: Judge;
  readonly scorer: ScorerName;
  readonly language?: string;
  /** Null in a browser that has only the model that it was given. */
  readonly open: ParserHost['open'] | null;
}

export async function scoreEntry(
  entry: Entry,
  analyses: readonly Analysis[],
  { counts, scorer, language, open }: Scoring,
): Promise<ScoredCandidate[]> {
  const code = language ?? (await sureLanguageOf(entry));
  if (code && !/^[a-z]{2,3}$/.test(code))
    throw new InputError(`The language “${code}” is no ISO 639 code, such as “en” or “fr”.`);
  const judge = open ? await loadJudge(open, counts, scorer, code) : countedJudge(counts, code);
  const { words } = analyses[0].tds;
  const refusal = !canJudge(judge, words) && misgivingOf(judge, scorer, words);
  if (refusal) throw new InputError(refusal);
  const scores = scoreList(judge, scorer, analyses);
  return ranking(scores).map((index) => ({
    ...analyses[index],
    tds: carriedOver(entry, analyses[index].tds),
    ...scores[index],
    index,
  }));
}
