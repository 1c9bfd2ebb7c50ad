import { join } from '../../base/symbols.ts';
import type { View } from './view.ts';

const FIELD_NAMES = [
  /** How much the sentence counts in training, in tenths. */
  'weight',
  // The word or block that an event is about.
  'word',
  'tag',
  'shape',
  'capitals',
  'categories',
  'functional',
  'marker',
  'label',
  /** What is generated, where that is no single word: a block, a list of elements, STOP. */
  'item',
  // What governs it.
  'governorWord',
  'governorTag',
  'governorCategory',
  'governorMarker',
  'parent',
  'grandparent',
  'side',
  'distance',
  // What stands beside it.
  'previous',
  'beforePrevious',
  'conjunct',
] as const;

/** An index into an event's values. */
export type Field = number;

export const F = Object.freeze(
  Object.fromEntries(FIELD_NAMES.map((name, field) => [name, field])),
) as Readonly<Record<(typeof FIELD_NAMES)[number], Field>>;

/** One step in the making of a structure. A generator overwrites and emits one such object. */
export interface Event {
  /** A symbol for each field. Only those of the event's kind mean anything. */
  readonly values: Int32Array;
  /** The block to which the event is linked. */
  block: number;
  /** The word, block or phrase that it is about, and a second one, as its kind says; or -1. */
  subject: number;
  other: number;
  /** So many events in a row are averaged into one: those under the conjuncts of a junction. */
  alternatives: number;
}

export function newEvent(): Event {
  const values = new Int32Array(FIELD_NAMES.length);
  return { values, block: 0, subject: -1, other: -1, alternatives: 1 };
}

/** Training, scoring and explaining all read a structure through the same generators. */
export interface EventKind {
  readonly name: string;
  /** The fields that it sets. A model file stores them in this order: like fields pack best. */
  readonly fields: readonly Field[];
  /** It reads the phrase-structure tree, and emits nothing where there is none. */
  readonly needsTree?: boolean;
  generate(view: View, event: Event, emit: () => void): void;
}

/** One symbol for the values of some fields. */
export function keyOf(values: Int32Array, fields: readonly Field[], seed = 0): number {
  let key = seed;
  for (let i = 0; i < fields.length; i++) key = join(key, values[fields[i]]);
  return key;
}
