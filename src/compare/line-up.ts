// Finds which sentences of two versions of a document belong together.
import type { Sentence } from '../document/sentence.ts';
import { remember } from '../base/tables.ts';

export type Versioned = Pick<Sentence, 'tds' | 'problem'>;

export const SIDES = ['a', 'b'] as const;
export const OTHER = { a: 'b', b: 'a' } as const;
export type Side = (typeof SIDES)[number];
export type BySide<T> = Readonly<Record<Side, T>>;

/** A sentence's index in each version, or null in the one that lacks it. */
export type Pair = BySide<number | null>;

/** How far ahead a repeated or reworded sentence is looked for. */
const WINDOW = 50;
const MIN_SHARED_WORDS = 0.5;

/** Every sentence once, in the first version's order, with the second's own where they follow. */
export function lineUp(a: readonly Versioned[], b: readonly Versioned[]): Pair[] {
  const partners = partnersOf(a, b);
  const taken = new Set(partners);
  const pairs: Pair[] = [];
  const addOnlyB = (from: number): void => {
    for (let j = from; j < b.length && !taken.has(j); j++) pairs.push({ a: null, b: j });
  };
  addOnlyB(0);
  for (const [i, j] of partners.entries()) {
    pairs.push({ a: i, b: j });
    if (j !== null) addOnlyB(j + 1);
  }
  return pairs;
}

/** Texts that occur once pair wherever they stand. The rest pair by their place between those. */
function partnersOf(a: readonly Versioned[], b: readonly Versioned[]): (number | null)[] {
  const [keysA, keysB] = [a, b].map((version) => version.map(keyOf));
  const [placesA, placesB] = [keysA, keysB].map(placesOf);
  const partners = keysA.map((key) => {
    const places = placesB.get(key);
    return places?.length === 1 && placesA.get(key)?.length === 1 ? places[0] : null;
  });
  const taken = new Set(partners);
  let next = 0;
  for (const [i, key] of keysA.entries()) {
    const free: number[] = [];
    if (partners[i] === null)
      for (let j = next; j < Math.min(b.length, next + WINDOW) && !taken.has(j); j++) free.push(j);
    const reworded = free.filter((j) => !placesA.has(keysB[j]) || !placesB.has(key));
    const partner = partners[i] ?? free.find((j) => keysB[j] === key) ?? closest(a[i], b, reworded);
    if (partner === null) continue;
    partners[i] = partner;
    taken.add(partner);
    next = partner + 1;
  }
  // Repeated sentences that have moved pair in their order.
  const left = placesOf(keysB.map((key, j) => (taken.has(j) ? null : key)));
  return partners.map((partner, i) => partner ?? left.get(keysA[i])?.shift() ?? null);
}

/** The text without spaces, so that it does not depend on where tokens were split. */
function keyOf({ tds, problem }: Versioned): string {
  return (tds?.words.map((word) => word.form).join('') ?? problem?.text ?? '').replace(/\s/g, '');
}

function placesOf(keys: readonly (string | null)[]): Map<string | null, number[]> {
  const places = new Map<string | null, number[]>();
  for (const [i, key] of keys.entries()) remember(places, key, () => []).push(i);
  return places;
}

function closest(sentence: Versioned, b: readonly Versioned[], places: number[]): number | null {
  if (places.length === 0) return null;
  const own = new Set(sentence.tds?.words.map((word) => word.form));
  const shares = places.map((j) => {
    const other = b[j].tds?.words ?? [];
    const shared = other.reduce((sum, { form }) => sum + Number(own.has(form)), 0);
    return shared / Math.max(sentence.tds?.words.length ?? 0, other.length, 1);
  });
  const best = Math.max(...shares);
  return best >= MIN_SHARED_WORDS ? places[shares.indexOf(best)] : null;
}
