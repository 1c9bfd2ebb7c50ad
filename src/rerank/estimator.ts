// Interpolated back-off, as in Collins (1999) and section 3.2 of Sangati (2010).
import { forEachRow } from './event-counts.ts';
import { F, keyOf, newEvent, type EventKind, type Field } from './events/event.ts';
import { interpolate } from '../learn/interpolation.ts';
import { KeyTable } from '../learn/key-table.ts';
import { WEIGHT_UNITS, type Model } from './model.ts';
import { join } from '../base/symbols.ts';
import { remember } from '../base/tables.ts';

export interface Level {
  readonly given: readonly Field[];
  /** The level's weight is f / (f + μ·θ), for a context seen f times with θ different outcomes. */
  readonly mu: number;
  /** What it looks at, for people: "the two tags". */
  readonly text: string;
  /** Only where the level predicts less than the whole outcome, as in the published WFM. */
  readonly outcome?: readonly Field[];
}

export interface Distribution {
  readonly kind: EventKind;
  readonly outcome: readonly Field[];
  /** From the most specific to the most general. */
  readonly levels: readonly Level[];
  /**
   * What lies below the last level: a constant; an equal share for each outcome seen and one for
   * all others; or the product of other distributions, which read the same event.
   */
  readonly base: number | 'uniform' | readonly Distribution[];
  /** Each event counts once, by the weight of its source, or once however often it was seen. */
  readonly counting: 'plain' | 'weighted' | 'types';
}

/** The most specific level that has seen an event. */
export interface Evidence {
  /** Counted from 1. One more than the distribution has levels if none has seen it. */
  readonly level: number;
  readonly count: number;
  readonly contextCount: number;
}

interface LevelTables extends Required<Omit<Level, 'text'>> {
  /** For each context: f, then θ. */
  readonly contexts: KeyTable;
  readonly events: KeyTable;
}

/** A distribution with a model's counts. */
class Estimator {
  private readonly levels: readonly LevelTables[];
  private readonly baseFactors: readonly Estimator[];
  private readonly baseConstant: number;

  constructor(model: Model, distribution: Distribution) {
    const { base, outcome, levels } = distribution;
    this.levels = levels.map((level) => tablesFor({ outcome, ...level }));
    this.baseFactors = typeof base === 'object' ? base.map((d) => estimatorOf(model, d)) : [];
    // A level without a context sees each outcome as one event.
    const outcomes = base === 'uniform' ? [tablesFor({ given: [], outcome, mu: 0 })] : [];
    fill([...this.levels, ...outcomes], model, distribution);
    this.baseConstant = typeof base === 'number' ? base : 1 / ((outcomes[0]?.events.size ?? 0) + 1);
  }

  probability(values: Int32Array): number {
    let p = this.baseConstant;
    for (const factor of this.baseFactors) p *= factor.probability(values);
    for (let i = this.levels.length - 1; i >= 0; i--) {
      const { given, outcome, mu, contexts, events } = this.levels[i];
      const context = keyOf(values, given);
      const at = contexts.find(context);
      const frequency = contexts.cells[at];
      if (frequency === 0) continue;
      // Two events can share a key. Even then the result must be a probability, and not zero.
      const count = events.get(eventKey(values, outcome, context));
      const reserve = mu * (contexts.cells[at + 1] || WEIGHT_UNITS);
      p = interpolate(count > frequency ? 0 : count, frequency, reserve, p);
    }
    return p;
  }

  evidence(values: Int32Array): Evidence {
    let contextCount = 0;
    for (const [index, { given, outcome, contexts, events }] of this.levels.entries()) {
      const context = keyOf(values, given);
      const count = events.get(eventKey(values, outcome, context)) / WEIGHT_UNITS;
      contextCount = contexts.get(context) / WEIGHT_UNITS;
      if (count > 0 && count <= contextCount) return { level: index + 1, count, contextCount };
    }
    return { level: this.levels.length + 1, count: 0, contextCount };
  }
}

function eventKey(values: Int32Array, outcome: readonly Field[], context: number): number {
  return keyOf(values, outcome, join(context, 0));
}

function tablesFor({ given, outcome, mu }: Omit<LevelTables, 'contexts' | 'events'>): LevelTables {
  return { given, outcome, mu, contexts: new KeyTable(2), events: new KeyTable(1) };
}

function fill(
  levels: readonly LevelTables[],
  model: Model,
  { kind, counting }: Distribution,
): void {
  const { values } = newEvent();
  forEachRow(kind, model.counts(kind), values, (count) => {
    const weight = counting === 'plain' ? WEIGHT_UNITS : values[F.weight];
    const units = counting === 'types' ? weight : weight * count;
    for (const { given, outcome, contexts, events } of levels) {
      const key = keyOf(values, given);
      const event = events.claim(eventKey(values, outcome, key));
      const context = contexts.claim(key);
      // An outcome adds one to θ, or its weighted count while that is less.
      contexts.cells[context + 1] += Math.min(
        units,
        Math.max(0, WEIGHT_UNITS - events.cells[event]),
      );
      contexts.cells[context] += units;
      events.cells[event] += units;
    }
  });
}

/** Keyed by the counts, which a renamed model shares with the original. */
const built = new WeakMap<Model['counts'], Map<Distribution, Estimator>>();

export function estimatorOf(model: Model, distribution: Distribution): Estimator {
  const estimators = remember(built, model.counts, () => new Map<Distribution, Estimator>());
  return remember(estimators, distribution, () => new Estimator(model, distribution));
}
