import { analyse, type Analysis } from '../../src/document/entry.ts';
import { prepareGold, scoresOf, sumTallies, tally, type Scores } from '../../src/metrics/scores.ts';
import { pairsOf } from '../../src/model/experiment/pairs.ts';
import { entriesOf, goldOf } from '../train-model/corpora.ts';

export interface List {
  readonly gold: Analysis;
  readonly analyses: readonly Analysis[];
}

/** The 50-best lists of `dev` or `test`, with their gold analyses. */
export async function listsOf(folder: string, split: string): Promise<List[]> {
  const golds = entriesOf(folder, `treebanks/${split}.mrg`);
  const lists: List[] = [];
  for await (const [gold, list] of pairsOf(golds, entriesOf(folder, `kbest/${split}.50best.gz`)))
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
