// K-best lists as the learner takes them: numbers only, and only where the candidates differ.
import { analyse, type Analysis, type Entry } from '../../../src/document/entry.ts';
import { prepareGold, tally, type Tally } from '../../../src/metrics/scores.ts';
import { GENERATIVE_FACTORS, LEARNT_FACTORS } from '../../../src/rerank/combined.ts';
import { keyOf, newEvent } from '../../../src/rerank/events/event.ts';
import { View } from '../../../src/rerank/events/view.ts';
import { KeyTable } from '../../../src/learn/key-table.ts';
import type { Model } from '../../../src/rerank/model.ts';

/** Lists of integers, end to end. List i runs from `starts[i]` to `starts[i + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function pack(lists: readonly ArrayLike<number>[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  for (const [i, list] of lists.entries()) starts[i + 1] = starts[i] + list.length;
  const items = new Int32Array(starts[lists.length]);
  for (const [i, list] of lists.entries()) items.set(list, starts[i]);
  return { starts, items };
}

export interface Example {
  /** By candidate. */
  readonly scores: readonly (number | undefined)[];
  readonly tallies: readonly Tally[];
  /** By generative factor, then by candidate. */
  readonly generative: readonly (readonly number[])[];
  /** By event: its features, and the index of the learnt factor that has them. */
  readonly features: Lists;
  readonly factors: Uint8Array;
  /** By candidate: the events that it has and the first lacks, and the other way round. */
  readonly gained: Lists;
  readonly lost: Lists;
}

export function exampleOf(model: Model, gold: Analysis, list: Entry): Example {
  const analyses = list.parses.map((parse) => analyse(parse));
  const views = analyses.map((analysis) => new View(analysis));
  const prepared = prepareGold(gold);
  return {
    scores: analyses.map(({ score }) => score),
    tallies: analyses.map((analysis) => tally(prepared, analysis)),
    generative: GENERATIVE_FACTORS.map((factor) => views.map((view) => factor.total(model, view))),
    ...differingEvents(views),
  };
}

interface Found {
  readonly factor: number;
  readonly features: number[];
}

/** The distinct events of a list, and for each candidate the indices of its own. */
function eventsOf(views: readonly View[]): { events: Found[]; candidates: number[][] } {
  const event = newEvent();
  const events: Found[] = [];
  const indices = new KeyTable(1);
  const candidates = views.map((view) => {
    const own: number[] = [];
    for (const [factor, { kind, templates }] of LEARNT_FACTORS.entries())
      kind.generate(view, event, () => {
        const at = indices.claim(keyOf(event.values, kind.fields, factor));
        indices.cells[at] ||= events.push({
          factor,
          features: templates.map(({ fields, seed }) => keyOf(event.values, fields, seed)),
        });
        own.push(indices.cells[at] - 1);
      });
    return own;
  });
  return { events, candidates };
}

function differingEvents(
  views: readonly View[],
): Pick<Example, 'features' | 'factors' | 'gained' | 'lost'> {
  const { events, candidates } = eventsOf(views);
  const kept: Found[] = [];
  const renumbered = new Int32Array(events.length);
  const surplus = new Int32Array(events.length);
  const minus = (own: number[], other: number[]): number[] => {
    for (const event of own) surplus[event] = 0;
    for (const event of other) surplus[event] = 0;
    for (const event of other) surplus[event]--;
    return own
      .filter((event) => ++surplus[event] > 0)
      .map((event) => (renumbered[event] ||= kept.push(events[event])) - 1);
  };
  const gained = pack(candidates.map((own) => minus(own, candidates[0])));
  const lost = pack(candidates.map((own) => minus(candidates[0], own)));
  return {
    features: pack(kept.map(({ features }) => features)),
    factors: Uint8Array.from(kept, ({ factor }) => factor),
    gained,
    lost,
  };
}
