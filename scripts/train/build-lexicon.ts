// Writes the automaton that src/learn/lexicon.ts describes and reads.
import { strToU8 } from 'fflate';
import { concat } from '../../src/base/arrays.ts';
import { plainForm } from '../../src/base/spelling.ts';
import { readLexicon, type Lexicon } from '../../src/learn/lexicon.ts';

/** Forms that differ only in what lookup ignores pool their analyses. */
export function buildLexicon(entries: ReadonlyMap<string, readonly string[]>): Lexicon {
  const pooled = new Map<string, readonly string[]>();
  for (const [form, analyses] of entries)
    pooled.set(plainForm(form), [...(pooled.get(plainForm(form)) ?? []), ...analyses]);
  const keys = [...pooled.keys()].sort();
  const names = [...new Set([...pooled.values()].flat())].sort();
  const indices = new Map(names.map((name, index) => [name, index]));
  const body: number[] = [];
  const places = new Map<string, number>();

  /** Writes the numbers, unless their like has been written, and returns their place. */
  const place = (identity: string, numbers: readonly number[]): number => {
    const found = places.get(identity) ?? body.length;
    if (found < body.length) return found;
    places.set(identity, found);
    for (let number of numbers) {
      for (; number > 127; number >>= 7) body.push((number & 127) | 128);
      body.push(number);
    }
    return found;
  };
  const reading = (analyses: readonly string[] = []): number => {
    const found = [...new Set(analyses)].sort().map((name) => indices.get(name) ?? 0);
    return place(`(${found.join()})`, [found.length, ...found]);
  };
  /** For the keys in a range, which share their first `depth` letters. */
  const state = (from: number, to: number, depth: number): number => {
    const own = reading(keys[from]?.length === depth ? pooled.get(keys[from++]) : []);
    const firstNew = body.length;
    const arcs: [label: number, target: number][] = [];
    for (let end = from; from < to; from = end) {
      while (end < to && keys[end][depth] === keys[from][depth]) end++;
      arcs.push([keys[from].charCodeAt(depth), state(from, end, depth + 1)]);
    }
    // A new state is near, so its distance is small. An old one's place recurs, and so deflates.
    const coded = arcs.flatMap(([label, target]) => [
      label,
      target < firstNew ? target * 2 : (body.length - target) * 2 + 1,
    ]);
    return place(`${own} ${arcs.join()}`, [own, arcs.length, ...coded]);
  };

  const header = JSON.stringify({ names, root: state(0, keys.length, 0) });
  return readLexicon(concat(strToU8(`${header}\n`), Uint8Array.from(body)));
}
