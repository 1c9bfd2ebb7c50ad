// A Tree-gram model as the chart sees it: a weighted grammar of unary and binary rules, whose
// derivations correspond one to one with the model's.
import { remember } from '../../base/tables.ts';
import type { Chain } from '../../learn/network/spans.ts';

/** The kinds of symbol. A unary rule leads to a later kind, unless it builds a phrase. */
export const KIND = {
  /** Some of a T-gram's children; or all of a head T-gram's, with their right dependents. */
  run: 0,
  /** A tag's head T-gram. */
  word: 1,
  /** A phrase's head T-gram with all its dependents. Its own probability is not yet paid. */
  phrase: 2,
  /** A site whatever its parent, for smoothing. */
  pooledSite: 3,
  site: 4,
  /** The dependents from some point to the end of a side. The goal is of this kind too. */
  dependents: 5,
} as const;

/** How a symbol's span lies in the span of the phrase that it will be part of. */
export const PLACE = { anywhere: 0, whole: 1, start: 2, end: 3, inside: 4 } as const;

export const GOAL = 0;
/** The right child of a unary rule. */
export const NO_CHILD = -1;
/** The lexicon's entry for every word. Only a smoothed grammar has it. */
export const ANY_WORD = ' ';

export interface Rules {
  /** Treebank labels and tags. The first is `TOP`. */
  readonly labels: readonly string[];
  /** The chains of phrases that may stand over one span. The first is empty. */
  readonly chains: readonly Chain[];
  /** From a word, or an unknown-word class, to its symbols. */
  readonly lexicon: ReadonlyMap<string, readonly number[]>;
  /** For each symbol: its kind, its own label, its place, and the label of the phrase it is in. */
  readonly kinds: Int32Array;
  readonly bases: Int32Array;
  readonly places: Int32Array;
  readonly owners: Int32Array;
  /** For each rule: its three symbols, and its natural log probability. */
  readonly parents: Int32Array;
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
  readonly weights: Float32Array;
}

/** The rules filed under symbol `s` are those from `starts[s]` up to `starts[s + 1]`. */
export interface RuleTable {
  readonly starts: Int32Array;
  readonly parents: Int32Array;
  /** The child that the rule is not filed under. */
  readonly others: Int32Array;
  /** The parent's place and owner as one number: see `needOf`. */
  readonly needs: Int32Array;
  readonly weights: Float32Array;
}

export interface RuleIndex {
  /** For each symbol, how many binary rules have it as a child. */
  readonly binaryUses: Int32Array;
  readonly byLeft: RuleTable;
  readonly byRight: RuleTable;
  /** Unary rules, by the kind of their parent. */
  readonly toPhrase: RuleTable;
  readonly toSite: RuleTable;
  readonly toDependents: RuleTable;
}

export function needOf(place: number, owner: number): number {
  return owner * (PLACE.inside + 1) + place;
}

const indices = new WeakMap<Rules, RuleIndex>();

export function indexOf(rules: Rules): RuleIndex {
  return remember(indices, rules, buildIndex);
}

function buildIndex(rules: Rules): RuleIndex {
  const { kinds, parents, lefts, rights } = rules;
  const uses = new Int32Array(kinds.length);
  for (let rule = 0; rule < parents.length; rule++) {
    if (rights[rule] === NO_CHILD) continue;
    uses[lefts[rule]]++;
    uses[rights[rule]]++;
  }
  const [byLeft, byRight, toPhrase, toSite, toDependents]: number[][] = [[], [], [], [], []];
  for (let rule = 0; rule < parents.length; rule++) {
    const kind = kinds[parents[rule]];
    // A binary rule goes under the child that has fewer rules, so that few are tried in vain.
    if (rights[rule] !== NO_CHILD)
      (uses[lefts[rule]] <= uses[rights[rule]] ? byLeft : byRight).push(rule);
    else if (kind === KIND.phrase) toPhrase.push(rule);
    else if (kind === KIND.dependents) toDependents.push(rule);
    else if (kind >= KIND.pooledSite) toSite.push(rule);
  }
  return {
    binaryUses: uses,
    byLeft: file(rules, byLeft, lefts, rights),
    byRight: file(rules, byRight, rights, lefts),
    toPhrase: file(rules, toPhrase, lefts, rights),
    toSite: file(rules, toSite, lefts, rights),
    toDependents: file(rules, toDependents, lefts, rights),
  };
}

function file(rules: Rules, own: number[], keys: Int32Array, rest: Int32Array): RuleTable {
  const starts = new Int32Array(rules.kinds.length + 1);
  for (let i = 0; i < own.length; i++) starts[keys[own[i]]]++;
  for (let symbol = 1; symbol < starts.length; symbol++) starts[symbol] += starts[symbol - 1];
  const [parents, others, needs] = [0, 1, 2].map(() => new Int32Array(own.length));
  const weights = new Float32Array(own.length);
  for (let i = 0; i < own.length; i++) {
    const rule = own[i];
    const at = --starts[keys[rule]];
    const parent = (parents[at] = rules.parents[rule]);
    others[at] = rest[rule];
    needs[at] = needOf(rules.places[parent], rules.owners[parent]);
    weights[at] = rules.weights[rule];
  }
  return { starts, parents, others, needs, weights };
}
