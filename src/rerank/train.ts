import type { Analysis } from '../document/entry.ts';
import { InputError } from '../base/input-error.ts';
import { EventCounter, forEachRow, type EventCounts } from './event-counts.ts';
import { GENERATION } from './events/blocks.ts';
import { F, newEvent, type EventKind } from './events/event.ts';
import { View } from './events/view.ts';
import {
  COUNTED_KINDS,
  lacksPunctuation,
  NO_EVENTS,
  WEIGHT_UNITS,
  type Model,
  type TrainingSource,
} from './model.ts';

export type SourceLabel = Pick<TrainingSource, 'name' | 'credit'> & { readonly weight?: number };

export const MAX_WEIGHT = 10;

/** Counts one sentence at a time, so the caller can show progress, and cancel by walking away. */
export class Trainer {
  private readonly counters: Map<EventKind, EventCounter>;
  private readonly sources = new Map<string, TrainingSource>();
  private readonly event = newEvent();

  /** Fewer kinds of event are counted sooner, but serve only the scorers that read no others. */
  constructor(kinds: readonly EventKind[] = COUNTED_KINDS) {
    this.counters = new Map(kinds.map((kind) => [kind, new EventCounter(kind)]));
  }

  /** Of a corrected structure, the tree that it came from is counted as it is, if it still fits. */
  add(analysis: Analysis, source: SourceLabel): void {
    const { event } = this;
    const view = new View(analysis);
    const units = weightUnits(source.weight ?? 1);
    event.values[F.weight] = units;
    for (const [kind, counter] of this.counters)
      kind.generate(view, event, () => counter.add(event.values, 1));
    this.addSource({
      name: source.name,
      sentences: 1,
      trees: Number(view.phrases.length > 0),
      words: view.words.length,
      weight: units / WEIGHT_UNITS,
      ...(source.credit !== undefined && { credit: source.credit }),
    });
  }

  /** Adds all that another model has counted. */
  addModel(model: Model): void {
    const { values } = this.event;
    if (lacksPunctuation(model)) this.counters.delete(GENERATION);
    for (const [kind, counter] of this.counters)
      forEachRow(kind, model.counts(kind), values, (count) => counter.add(values, count));
    for (const source of model.info.sources) this.addSource(source);
  }

  /** The model of what has been added so far. */
  finish(name: string): Model {
    const counts = new Map<EventKind, EventCounts>();
    for (const [kind, counter] of this.counters) counts.set(kind, counter.counts());
    return {
      info: { name, sources: [...this.sources.values()] },
      counts: lookUp(counts),
    };
  }

  private addSource(source: TrainingSource): void {
    const key = `${source.weight} ${source.name}`;
    const known = this.sources.get(key);
    this.sources.set(key, {
      ...source,
      sentences: source.sentences + (known?.sentences ?? 0),
      trees: source.trees + (known?.trees ?? 0),
      words: source.words + (known?.words ?? 0),
    });
  }
}

/** Stands apart so that the model does not keep the trainer and its tables alive. */
function lookUp(counts: ReadonlyMap<EventKind, EventCounts>): Model['counts'] {
  return (kind) => counts.get(kind) ?? NO_EVENTS;
}

function weightUnits(weight: number): number {
  const units = Math.round(weight * WEIGHT_UNITS);
  if (units >= 1 && weight <= MAX_WEIGHT) return units;
  throw new InputError(`A weight must lie between 0.1 and ${MAX_WEIGHT}, and ${weight} does not.`);
}

/** The same model as one run over all their corpora would give. */
export function mergeModels(models: readonly Model[], name: string): Model {
  const trainer = new Trainer();
  for (const model of models) trainer.addModel(model);
  return trainer.finish(name);
}

/** A copy of the model that has also seen these sentences. The model itself stays as it is. */
export function extendModel(
  model: Model,
  analyses: readonly Analysis[],
  source: SourceLabel,
  name: string,
): Model {
  const trainer = new Trainer();
  trainer.addModel(model);
  for (const analysis of analyses) trainer.add(analysis, source);
  return trainer.finish(name);
}
