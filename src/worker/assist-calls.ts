import type { Sentence } from '../document/sentence.ts';
import { isOurs } from '../parse/language-names.ts';
import { CANDIDATES_HEEDED, DOUBTFUL, doubtOf, type Doubt } from '../rerank/doubt.ts';
import { misgivingOf } from '../rerank/familiarity.ts';
import { likelyGovernors, type Suggestion } from '../rerank/governors.ts';
import { canJudge, type Judge } from '../rerank/judge.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import { scoreList, type Score } from '../rerank/scorers.ts';
import type { Tds } from '../tds/tds.ts';
import { analysesOf } from './compare-calls.ts';
import { judgeFor } from './models.ts';

/** None if the scorer knows nothing of their language. */
export async function scoreStructures(
  structures: readonly Tds[],
  scorer: ScorerName,
  language?: string,
): Promise<Score[]> {
  const judge = await judgeFor(scorer, language);
  const analyses = structures.map((tds) => ({ tds }));
  return canJudge(judge, structures[0].words) ? scoreList(judge, scorer, analyses) : [];
}

/** Where there are counts, they stand in for a network that cannot be had. */
function bestJudge(language?: string): Promise<Judge> {
  return judgeFor('combined', language).catch(async (error: unknown) => {
    const counted = await judgeFor('tds', language);
    if (counted.lack) throw error;
    return counted;
  });
}

const WITHOUT_NETWORK = 'The network could not be loaded, so scores and suggestions are rough.';

export async function misgiving(
  { words }: Tds,
  scorer: ScorerName,
  language?: string,
): Promise<string | null> {
  const judge = await (scorer === 'combined' ? bestJudge(language) : judgeFor(scorer, language));
  const rough = scorer === 'combined' && !judge.network && isOurs(language ?? 'en');
  return misgivingOf(judge, scorer, words) ?? (rough ? WITHOUT_NETWORK : null);
}

type Doubted = Pick<Sentence, 'tds' | 'candidates' | 'language'>;

async function doubtAbout({ tds, candidates, language }: Doubted): Promise<Doubt | null> {
  const judge = await bestJudge(language);
  const rivals = candidates.length > 1 ? analysesOf(candidates.slice(0, CANDIDATES_HEEDED)) : [];
  return tds && doubtOf(judge, tds, rivals);
}

export async function doubtfulBlocks(sentence: Doubted): Promise<number[]> {
  const chances = (await doubtAbout(sentence))?.blocks ?? [];
  return chances.flatMap((chance, block) => (chance >= DOUBTFUL ? block : []));
}

/** A number to sort each sentence by. Nothing is more doubtful than one that could not be read or judged. */
export async function doubts(sentences: readonly Sentence[]): Promise<number[]> {
  const weigh = async (sentence: Sentence): Promise<number> =>
    sentence.status === 'accepted'
      ? -1
      : ((await doubtAbout(sentence))?.sentence ?? Number.MAX_VALUE);
  return Promise.all(sentences.map(weigh));
}

export async function governorsFor(
  tds: Tds,
  block: number,
  count: number,
  language?: string,
): Promise<Suggestion[]> {
  return likelyGovernors(await bestJudge(language), tds, block).slice(0, count);
}
