import { analyse, type Analysis, type Entry } from '../../src/document/entry.ts';
import { prepareGold, scoresOf, sumTallies, tally, type Scores } from '../../src/metrics/scores.ts';
import { pairsOf } from '../../src/document/pairs.ts';
import { openAsset } from '../../src/node/assets.ts';
import { loadNetwork } from '../../src/parse/judges.ts';
import { readModel } from '../../src/rerank/file.ts';
import type { Judge } from '../../src/rerank/judge.ts';
import { DEFAULT_MODEL_PATH } from '../../src/rerank/scorer-names.ts';
import { entriesOf, goldOf } from '../corpora/reranker.ts';

export interface List {
  readonly gold: Analysis;
  readonly analyses: readonly Analysis[];
}

/** For English: the counts and the network that ship. */
export async function shippedJudge(): Promise<Judge> {
  const network = await loadNetwork(openAsset, 'en');
  return { ...openAsset(DEFAULT_MODEL_PATH, readModel), network };
}

/** Each gold sentence of `dev` or `test`, with its 50-best list. */
export function pairsIn(folder: string, split: string): AsyncGenerator<[Entry, Entry]> {
  const golds = entriesOf(folder, `treebanks/${split}.mrg`);
  return pairsOf(golds, entriesOf(folder, `kbest/${split}.50best.gz`));
}

export async function listsOf(folder: string, split: string): Promise<List[]> {
  const lists: List[] = [];
  for await (const [gold, list] of pairsIn(folder, split))
    lists.push({ gold: goldOf(gold), analyses: list.parses.map((parse) => analyse(parse)) });
  return lists;
}

/** The scores of the corpus when `choose` picks each list's winner. */
export function scoresWith(
  lists: readonly List[],
  choose: (analyses: readonly Analysis[], index: number) => number,
): Scores {
  const tallies = lists.map(({ gold, analyses }, index) =>
    tally(prepareGold(gold), analyses[choose(analyses, index)] ?? null),
  );
  return scoresOf(sumTallies(tallies));
}
