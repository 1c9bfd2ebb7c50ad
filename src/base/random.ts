// Chance that is the same on every run. The shipped models depend on these very sequences.

/** Numbers from 0 to 1, by Marsaglia's xorshift. */
export function seededRandom(seed: number): () => number {
  const state = Int32Array.of(seed);
  return () => {
    let x = state[0];
    x ^= x << 13;
    x ^= x >>> 17;
    state[0] = x ^= x << 5;
    return 0.5 + x / 2 ** 32;
  };
}

/** The items in the order of their keys, which are drawn once each. */
export function shuffled<T>(items: readonly T[], draw: (item: T, index: number) => number): T[] {
  const keys = items.map(draw);
  return [...items.keys()].sort((a, b) => keys[a] - keys[b]).map((i) => items[i]);
}
