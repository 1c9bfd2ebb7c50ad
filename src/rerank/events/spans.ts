import { bucket } from '../../base/symbols.ts';
import { F, fieldsNamed, type Event } from './event.ts';
import type { View } from './view.ts';

export const EDGE_FIELDS = fieldsNamed(
  'length toEnd previousWord previousTag firstWord firstTag lastWord lastTag nextWord nextTag',
);

/** The words just inside and just outside a stretch of the sentence. */
export function setEdges(view: View, { values }: Event, first: number, last: number): void {
  values[F.length] = bucket(last - first + 1);
  values[F.toEnd] = Math.min(bucket(view.words.length - 1 - last), 4);
  values[F.previousWord] = view.wordAt(first - 1);
  values[F.previousTag] = view.tagAt(first - 1);
  values[F.firstWord] = view.words[first];
  values[F.firstTag] = view.tags[first];
  values[F.lastWord] = view.words[last];
  values[F.lastTag] = view.tags[last];
  values[F.nextWord] = view.wordAt(last + 1);
  values[F.nextTag] = view.tagAt(last + 1);
}

/** Counts the words of some kind that lie strictly between two positions, up to two. */
export function counterBetween(
  view: View,
  counts: (tag: string) => boolean,
): (a: number, b: number) => number {
  const before = [0];
  for (const { tag } of view.tds.words)
    before.push(before[before.length - 1] + Number(counts(tag)));
  return (a, b) => Math.max(0, Math.min(2, before[Math.max(a, b)] - before[Math.min(a, b) + 1]));
}

export function isVerbTag(tag: string): boolean {
  return tag.startsWith('VB') || tag === 'MD';
}

export function isPauseTag(tag: string): boolean {
  return tag === ',' || tag === ':';
}

/** Packs yes-or-no answers into one value. */
export function flags(...answers: boolean[]): number {
  return answers.reduce((packed, answer) => packed * 2 + Number(answer), 0);
}
