import type { Sentence } from '../document/sentence.ts';
import { CANDIDATES_HEEDED, DOUBTFUL, doubtOf, type Doubt } from '../rerank/doubt.ts';
import { misgivingOf } from '../rerank/familiarity.ts';
import { likelyGovernors, type Suggestion } from '../rerank/governors.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import { scoreList, type Score } from '../rerank/scorers.ts';
import type { Tds } from '../tds/tds.ts';
import { analysesOf } from './compare-calls.ts';
import { activeModel } from './models.ts';

export async function scoreStructures(
  structures: readonly Tds[],
  scorer: ScorerName,
): Promise<Score[]> {
  return scoreList(
    await activeModel(),
    scorer,
    structures.map((tds) => ({ tds })),
  );
}

export async function misgiving({ words }: Tds): Promise<string | null> {
  return misgivingOf(await activeModel(), words);
}

type Doubted = Pick<Sentence, 'tds' | 'candidates'>;

async function doubtAbout({ tds, candidates }: Doubted): Promise<Doubt | null> {
  const rivals = candidates.length > 1 ? analysesOf(candidates.slice(0, CANDIDATES_HEEDED)) : [];
  return tds && doubtOf(await activeModel(), tds, rivals);
}

export async function doubtfulBlocks(sentence: Doubted): Promise<number[]> {
  const chances = (await doubtAbout(sentence))?.blocks ?? [];
  return chances.flatMap((chance, block) => (chance >= DOUBTFUL ? block : []));
}

/** A number to sort each sentence by. Nothing is more doubtful than one that could not be read. */
export async function doubts(sentences: readonly Sentence[]): Promise<number[]> {
  const weigh = async (sentence: Sentence): Promise<number> =>
    sentence.status === 'accepted'
      ? -1
      : ((await doubtAbout(sentence))?.sentence ?? Number.MAX_VALUE);
  return Promise.all(sentences.map(weigh));
}

export async function governorsFor(tds: Tds, block: number, count: number): Promise<Suggestion[]> {
  return likelyGovernors(await activeModel(), tds, block).slice(0, count);
}
