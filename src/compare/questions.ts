// The question whose answer tells most about which candidate is right.
import { sumOf } from '../base/arrays.ts';
import { remember } from '../base/tables.ts';
import type { Tds } from '../tds/tds.ts';
import {
  claimsOf,
  filterCandidates,
  statement,
  type Constraint,
  type Fact,
  type FactKind,
} from './constraints.ts';
import { wordingOf, type Option } from './wording.ts';

export interface Scored {
  readonly tds: Tds;
  /** A natural logarithm of its probability, up to a constant: a scorer's total. */
  readonly score: number;
}

export interface Answer {
  /** Short, for a button: `“birds”`, `Yes`, `No` or `Neither`. */
  readonly label: string;
  /** Add it to the constraints to give this answer. */
  readonly constraint: Constraint;
  /** How many candidates agree with it. */
  readonly candidates: number;
}

export interface Question {
  readonly text: string;
  /** The last one rules out all the others. */
  readonly answers: readonly Answer[];
}

interface Share extends Option {
  weight: number;
  count: number;
}

/** People check a governor most easily, and a category tells least about the structure. */
const PREFERENCE: Readonly<Record<FactKind, number>> = {
  link: 1,
  junction: 0.6,
  block: 0.6,
  category: 0.1,
};

/** Which words a junction holds itself is hard to ask, and mostly follows from its conjuncts. */
function preferenceFor({ claim: { kind, block }, tds }: Share): number {
  const awkward = kind === 'block' && tds.blocks[block].kind === 'junction';
  return PREFERENCE[awkward ? 'category' : kind];
}

/** This much of the probability is spread evenly, as scorers are surer than they should be. */
const EVEN_SHARE = 0.5;

/** Null once the list is settled: no answer could tell the remaining candidates apart. */
export function bestQuestion(
  candidates: readonly Scored[],
  constraints: readonly Constraint[],
): Question | null {
  const remaining = filterCandidates(candidates, constraints).remaining.map((i) => candidates[i]);
  let best: { shares: Share[]; worth: number } | null = null;
  for (const values of sharesByTopic(remaining, constraints)) {
    const shares = [...values.values()].sort((a, b) => b.weight - a.weight).slice(0, 2);
    if (shares[0].count === remaining.length) continue;
    const worth = preferenceFor(shares[0]) * entropy(shares);
    if (best === null || worth > best.worth) best = { shares, worth };
  }
  return best && questionFrom(best.shares, remaining.length);
}

/** The weight behind each value of each topic, leaving out what the constraints have answered. */
function sharesByTopic(
  candidates: readonly Scored[],
  constraints: readonly Constraint[],
): Iterable<Map<string, Share>> {
  const key = ({ topic, value }: Fact): string => `${topic}=${value}`;
  const answered = new Set(constraints.flatMap(({ facts }) => facts.map(key)));
  const weights = weightsOf(candidates);
  const topics = new Map<string, Map<string, Share>>();
  for (const [i, { tds }] of candidates.entries())
    for (const claim of claimsOf(tds).values()) {
      if (answered.has(key(claim))) continue;
      const values = remember(topics, claim.topic, () => new Map<string, Share>());
      const share = remember(values, claim.value, () => ({ claim, tds, weight: 0, count: 0 }));
      share.weight += weights[i];
      share.count++;
    }
  return topics.values();
}

function weightsOf(candidates: readonly Scored[]): number[] {
  const top = candidates.reduce((most, { score }) => Math.max(most, score), -Infinity);
  const odds = candidates.map(({ score }) => (score === top ? 1 : Math.exp(score - top)));
  const sum = sumOf(odds);
  return odds.map((odd) => ((1 - EVEN_SHARE) * odd) / sum + EVEN_SHARE / odds.length);
}

function entropy(shares: readonly Share[]): number {
  const weights = shares.map(({ weight }) => weight);
  weights.push(1 - sumOf(weights));
  return weights.reduce((sum, p) => (p > 0 ? sum - p * Math.log(p) : sum), 0);
}

function questionFrom(shares: readonly Share[], remaining: number): Question {
  const { question, labels } = wordingOf(shares);
  const [{ claim }] = shares;
  const facts = shares.map(({ claim: { topic, value } }) => ({ topic, value }));
  const say = (share: Share, holds: boolean): string =>
    statement(share.tds, share.claim.block, claim.kind, holds);
  const answers = shares.map((share, i): Answer => ({
    label: shares.length === 1 ? 'Yes' : labels[i],
    constraint: { facts: [facts[i]], required: true, text: say(share, true) },
    candidates: share.count,
  }));
  const others = shares.reduce((left, { count }) => left - count, remaining);
  answers.push({
    label: shares.length === 1 ? 'No' : 'Neither',
    constraint: { facts, required: false, text: shares.map((s) => say(s, false)).join(', and ') },
    candidates: others,
  });
  return { text: question, answers };
}
