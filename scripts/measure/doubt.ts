import type { Analysis } from '../../src/document/entry.ts';
import { CANDIDATES_HEEDED, doubtOf, DOUBTFUL } from '../../src/rerank/doubt.ts';
import { likelyGovernors } from '../../src/rerank/governors.ts';
import type { Judge } from '../../src/rerank/judge.ts';
import { ranking, scoreList } from '../../src/rerank/scorers.ts';
import { wrongGovernors } from '../../src/rerank/wrong-governors.ts';
import type { Tds } from '../../src/tds/tds.ts';
import type { List } from './lists.ts';

/** What an annotator starts from, and which of its blocks have the wrong governor. */
interface Draft {
  readonly tds: Tds;
  readonly candidates: readonly Analysis[];
  readonly wrong: readonly boolean[];
}

/** The winner of a list with its rivals, or else the parser's first choice alone. */
export function draftOf(judge: Judge, { gold, analyses }: List, withRivals: boolean): Draft {
  const candidates = withRivals ? analyses.slice(0, CANDIDATES_HEEDED) : [];
  const { tds } = analyses[ranking(scoreList(judge, 'combined', candidates)).at(0) ?? 0];
  return { tds, candidates, wrong: wrongGovernors(tds, gold.tds) };
}

interface Item {
  readonly doubt: number;
  readonly errors: number;
}

function percentOf(part: readonly Item[], all: readonly Item[]): number {
  const errorsIn = (items: readonly Item[]): number =>
    items.reduce((n, item) => n + item.errors, 0);
  return (100 * errorsIn(part)) / errorsIn(all);
}

function inTopFifth(items: readonly Item[]): number {
  const sorted = items.toSorted((a, b) => b.doubt - a.doubt);
  return percentOf(sorted.slice(0, Math.round(items.length / 5)), items);
}

/** Percentages of all wrongly attached blocks. By chance, a fifth would hold 20. */
export function measureDoubt(
  judge: Judge,
  lists: readonly List[],
  withRivals: boolean,
): Record<string, number> {
  const found = lists.flatMap((list) => {
    const { tds, candidates, wrong } = draftOf(judge, list, withRivals);
    const doubt = doubtOf(judge, tds, candidates);
    const errors = wrong.filter(Boolean).length;
    return doubt ? { words: tds.words.length, errors, wrong, ...doubt } : [];
  });
  const blocks = found.flatMap(({ blocks, wrong }) =>
    blocks.map((doubt, b) => ({ doubt, errors: Number(wrong[b]) })),
  );
  const marked = blocks.filter(({ doubt }) => doubt >= DOUBTFUL);
  return {
    sentences: inTopFifth(found.map(({ sentence, errors }) => ({ doubt: sentence, errors }))),
    longest: inTopFifth(found.map(({ words, errors }) => ({ doubt: words, errors }))),
    blocks: inTopFifth(blocks),
    marked: percentOf(marked, blocks),
    'marks right': (100 * marked.filter(({ errors }) => errors > 0).length) / marked.length,
  };
}

/** For the dependents of gold structures: how often the true governor is first, or in the first three. */
export function measureGovernors(judge: Judge, golds: readonly Tds[]): Record<string, number> {
  const places = golds.flatMap((tds) =>
    tds.blocks.flatMap(({ parent, conjunct }, b) =>
      b === 0 || conjunct
        ? []
        : [likelyGovernors(judge, tds, b).findIndex(({ block }) => block === parent)],
    ),
  );
  const within = (n: number): number =>
    (100 * places.filter((place) => place >= 0 && place < n).length) / places.length;
  return { first: within(1), 'first three': within(3) };
}
