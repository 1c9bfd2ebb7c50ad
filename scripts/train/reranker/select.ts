import { KeyTable } from '../../../src/learn/key-table.ts';
import { pack, type Example, type Lists } from './examples.ts';

/** Keeps the features that enough lists have, and names them by their index in `keys`. */
export function selectFeatures(
  examples: readonly Example[],
  minLists: number,
): { keys: number[]; examples: Example[] } {
  // For each feature: in how many lists it is, and the last of them; later its index plus one.
  const seen = new KeyTable(2);
  for (const [index, { features }] of examples.entries())
    for (const key of features.items) {
      const at = seen.claim(key);
      if (seen.cells[at + 1] !== ~index) seen.cells[at]++;
      seen.cells[at + 1] = ~index;
    }
  const keys: number[] = [];
  const renamed = ({ starts, items }: Lists): Lists => {
    const lists = Array.from({ length: starts.length - 1 }, (): number[] => []);
    for (const [event, list] of lists.entries())
      for (let i = starts[event]; i < starts[event + 1]; i++) {
        const at = seen.find(items[i]);
        if (seen.cells[at] < minLists) continue;
        if (seen.cells[at + 1] < 0) seen.cells[at + 1] = keys.push(items[i]);
        list.push(seen.cells[at + 1] - 1);
      }
    return pack(lists);
  };
  return { keys, examples: examples.map((e) => ({ ...e, features: renamed(e.features) })) };
}
