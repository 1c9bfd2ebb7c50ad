import type { Analysis } from '../../src/document/entry.ts';
import {
  CANDIDATES_HEEDED,
  DOUBT_CUES,
  doubtCues,
  doubtOf,
  DOUBTFUL,
  rivalsOf,
} from '../../src/rerank/doubt.ts';
import { likelyGovernors } from '../../src/rerank/governors.ts';
import type { Model } from '../../src/rerank/model.ts';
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

/** The winner of each list with its rivals, or else the parser's first choice alone. */
export function draftsOf(model: Model, lists: readonly List[], withRivals: boolean): Draft[] {
  return lists.map(({ gold, analyses }) => {
    const candidates = withRivals ? analyses.slice(0, CANDIDATES_HEEDED) : [];
    const { tds } = analyses[ranking(scoreList(model, 'combined', candidates)).at(0) ?? 0];
    return { tds, candidates, wrong: wrongGovernors(tds, gold.tds) };
  });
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
export function measureDoubt(model: Model, drafts: readonly Draft[]): Record<string, number> {
  const found = drafts.map(({ tds, candidates, wrong }) => ({
    words: tds.words.length,
    errors: wrong.filter(Boolean).length,
    wrong,
    ...doubtOf(model, tds, candidates),
  }));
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

/** The weights of the cues, by logistic regression with AdaGrad. */
export function fitDoubt(model: Model, drafts: readonly Draft[]): Record<string, number> {
  const cases = drafts.flatMap(({ tds, candidates, wrong }) =>
    doubtCues(model, tds, rivalsOf(tds, candidates)).map((cues, b) => ({
      values: DOUBT_CUES.map((cue) => cues[cue]),
      wrong: Number(wrong[b]),
    })),
  );
  const weights = DOUBT_CUES.map(() => 0);
  const squares = DOUBT_CUES.map(() => 1);
  for (let epoch = 0; epoch < 200; epoch++)
    for (const { values, wrong } of cases) {
      const logit = values.reduce((sum, value, i) => sum + value * weights[i], 0);
      const excess = 1 / (1 + Math.exp(-logit)) - wrong;
      for (let i = 0; i < values.length; i++) {
        const gradient = excess * values[i];
        weights[i] -= (0.2 * gradient) / Math.sqrt((squares[i] += gradient ** 2));
      }
    }
  return Object.fromEntries(DOUBT_CUES.map((cue, i) => [cue, weights[i]]));
}

/** For the dependents of gold structures: how often the true governor is first, or in the first three. */
export function measureGovernors(model: Model, golds: readonly Tds[]): Record<string, number> {
  const places = golds.flatMap((tds) =>
    tds.blocks.flatMap(({ parent, conjunct }, b) =>
      b === 0 || conjunct
        ? []
        : [likelyGovernors(model, tds, b).findIndex(({ block }) => block === parent)],
    ),
  );
  const within = (n: number): number =>
    (100 * places.filter((place) => place >= 0 && place < n).length) / places.length;
  return { first: within(1), 'first three': within(3) };
}
