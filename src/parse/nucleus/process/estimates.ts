// Smoothed relative frequencies. Each event of the model is written once, as a question to an
// `Estimates`: the parser's answers from counts, and the trainer's counts the question.
import { interpolate } from '../../../learn/interpolation.ts';
import { KeyTable } from '../../../learn/key-table.ts';
import { join } from '../../../base/symbols.ts';

/** `contexts` run from the most general to the most specific, and `base` lies below them all. */
export interface Estimates {
  /** The probability of one outcome among many. */
  choice(outcome: number, contexts: readonly number[], base: number): number;
  /** The probability of "yes" to a question that had `yes` and `no` such answers here. */
  rate(yes: number, no: number, contexts: readonly number[], base: number): number;
}

/** A context seen f times with θ different outcomes has the weight f / (f + μ·θ). */
const CHOICE_MU = 5;
/** A question asked f times has the weight f / (f + μ). */
const RATE_MU = 6;

const DIVERSITY = 1;
const YES = 2;

export function estimatesFrom(counts: KeyTable): Estimates {
  return {
    choice(outcome, contexts, base) {
      let probability = base;
      for (const context of contexts) {
        const seen = counts.get(context);
        if (seen === 0) continue;
        const prior = CHOICE_MU * (1 + counts.get(join(context, DIVERSITY)));
        const count = Math.min(seen, counts.get(join(~context, outcome)));
        probability = interpolate(count, seen, prior, probability);
      }
      return probability;
    },
    rate(_yes, _no, contexts, base) {
      let probability = base;
      for (const context of contexts) {
        const seen = counts.get(context);
        if (seen === 0) continue;
        const count = Math.min(seen, counts.get(join(context, YES)));
        probability = interpolate(count, seen, RATE_MU, probability);
      }
      return probability;
    },
  };
}

/**
 * Counts the events that `generate` asks about, in the contexts that occur at least `minimum`
 * times. It calls `generate` twice, first to learn which those are. Any `earlier` counts are added to.
 */
export function countEvents(
  generate: (counter: Estimates) => void,
  minimum: number,
  earlier?: KeyTable,
): KeyTable {
  const seen = new KeyTable(1);
  generate({
    choice(_outcome, contexts, base) {
      for (const context of contexts) add(seen, context, 1);
      return base;
    },
    rate(yes, no, contexts, base) {
      for (const context of contexts) add(seen, context, yes + no);
      return base;
    },
  });
  const counts = new KeyTable(1);
  earlier?.forEach((key, count) => counts.set(key, count));
  generate({
    choice(outcome, contexts, base) {
      for (const context of contexts) {
        if (seen.get(context) < minimum) continue;
        const isNew = add(counts, join(~context, outcome), 1) === 1;
        // The first outcome goes without saying, which saves a key for each context that has one.
        if (add(counts, context, 1) > 1 && isNew) add(counts, join(context, DIVERSITY), 1);
      }
      return base;
    },
    rate(yes, no, contexts, base) {
      for (const context of contexts) {
        if (seen.get(context) < minimum) continue;
        add(counts, context, yes + no);
        if (yes > 0) add(counts, join(context, YES), yes);
      }
      return base;
    },
  });
  return counts;
}

function add(table: KeyTable, key: number, count: number): number {
  const at = table.claim(key);
  return (table.cells[at] += count);
}

/** The logarithm of the probability that a question is answered as it was. */
export function logAnswer(
  estimates: Estimates,
  yes: boolean,
  contexts: readonly number[],
  base: number,
): number {
  const rate = estimates.rate(Number(yes), Number(!yes), contexts, base);
  return Math.log(yes ? rate : 1 - rate);
}
