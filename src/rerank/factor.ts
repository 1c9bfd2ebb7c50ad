import { estimatorOf, type Distribution, type Evidence } from './estimator.ts';
import { keyOf, newEvent, type Event, type Field } from './events/event.ts';
import type { View } from './events/view.ts';
import type { Judge } from './judge.ts';
import type { Model } from './model.ts';

/** The parts into which a score is split, in the order in which they are shown. */
export const PART_NAMES = [
  'Parser',
  'Links',
  'Readings',
  'Phrases',
  'BGM',
  'BEM',
  'WFM',
  'T&C',
  'Rules',
  'Words',
] as const;
export type PartName = (typeof PART_NAMES)[number];

/** What one event adds to a score. */
export interface Contribution {
  /** Equal for two events of a factor just when all that the factor sees of them is. */
  readonly key: number;
  readonly value: number;
  readonly event: Event;
  readonly evidence?: Evidence & { readonly levels: number; readonly levelText: string };
  /** The probability that the network gives the event. */
  readonly chance?: number;
}

/** A scorer's factor with its weight. */
export interface Weighted {
  readonly factor: Factor;
  readonly weight: number;
}

/** How one scorer scores one list. Scoring and explaining both follow it, so they agree. */
export interface Plan {
  readonly factors: readonly Weighted[];
  /** What the parser's score or order adds to each analysis, if anything. */
  readonly parser?: readonly number[];
}

export type Describe = (view: View, event: Event) => string;

/** One sum over the events of one kind. A scorer is a weighted list of factors. */
export interface Factor {
  readonly name: string;
  readonly part: PartName;
  readonly needsTree?: boolean;
  readonly describe: Describe;
  total(judge: Judge, view: View): number;
  /** Their values add up to the total. */
  contributions(judge: Judge, view: View): Contribution[];
}

/** Scoring is synchronous, so one event serves every factor. */
const scratch = newEvent();

function fieldsRead({ outcome, levels }: Distribution): Field[] {
  return [...new Set([...outcome, ...levels.flatMap((level) => level.given)])];
}

function baseText({ base }: Distribution): string {
  if (typeof base === 'number') return 'the constant';
  return base === 'uniform' ? 'an even share' : 'only the word’s tag and class';
}

/** The log-probability of a structure's events under one distribution. */
export function generative(
  spec: Pick<Factor, 'name' | 'part' | 'describe'> & {
    readonly distribution: Distribution;
    /** Sets fields that the distribution's base reads and the event's kind does not store. */
    readonly complete?: (view: View, event: Event) => void;
  },
): Factor {
  const { distribution, complete } = spec;
  const { kind, levels } = distribution;
  const fields = fieldsRead(distribution);

  /** Calls `visit` for every event: with NaN until the last of its alternatives. */
  function walk(model: Model, view: View, visit: (value: number) => void): void {
    const estimator = estimatorOf(model, distribution);
    let sum = 0;
    let seen = 0;
    kind.generate(view, scratch, () => {
      complete?.(view, scratch);
      sum += estimator.probability(scratch.values);
      if (++seen < scratch.alternatives) return visit(NaN);
      visit(Math.log(sum / seen));
      sum = seen = 0;
    });
  }

  return {
    ...spec,
    needsTree: kind.needsTree,
    total(model, view) {
      let total = 0;
      walk(model, view, (value) => {
        if (!Number.isNaN(value)) total += value;
      });
      return total;
    },
    contributions(model, view) {
      const found: Contribution[] = [];
      let key = 0;
      let best: Evidence | null = null;
      walk(model, view, (value) => {
        const evidence = estimatorOf(model, distribution).evidence(scratch.values);
        if (!best || evidence.level < best.level) best = evidence;
        key = keyOf(scratch.values, fields, key);
        if (Number.isNaN(value)) return;
        const levelText = levels.at(best.level - 1)?.text ?? baseText(distribution);
        const known = { ...best, levels: levels.length + 1, levelText };
        const event = { ...scratch, values: scratch.values.slice() };
        found.push({ key, value, event, evidence: known });
        key = 0;
        best = null;
      });
      return found;
    },
  };
}
