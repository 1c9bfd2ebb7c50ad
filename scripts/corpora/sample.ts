/** Evenly spaced items, `weight` times as many as there are. Each `turn` takes others. */
export function sample<T>(items: readonly T[], weight: number, turn = 0): T[] {
  const taken = (count: number): number => Math.floor((count + turn) * weight);
  return items.flatMap((item, i) => Array<T>(taken(i + 1) - taken(i)).fill(item));
}
