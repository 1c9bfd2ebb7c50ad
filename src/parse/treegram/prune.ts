// The first pass of the shipped parser: CKY over the network's span scores alone, which keeps the
// chains and spans that lie on a tree within a margin of the best.
import { spanCount, spanIndex } from './chains.ts';
import type { Scores } from './network/network.ts';

export function pruneSpans(
  given: Scores['chains'],
  words: number,
  margin: number,
): (Float32Array | null)[] {
  const whole = spanIndex(0, words);
  // A span may be no phrase, which makes it a run of sisters; the whole sentence may not.
  const chains = words > 1 ? given.with(whole, given[whole].with(0, -Infinity)) : given;
  const best = chains.map(highest);
  if (best[whole] === -Infinity) return chains.map(() => null);
  const inside = new Float64Array(spanCount(words));
  for (let end = 1; end <= words; end++) {
    for (let start = end - 1; start >= 0; start--) {
      let parts = end - start === 1 ? 0 : -Infinity;
      for (let middle = start + 1; middle < end; middle++)
        parts = Math.max(parts, inside[spanIndex(start, middle)] + inside[spanIndex(middle, end)]);
      inside[spanIndex(start, end)] = parts + best[spanIndex(start, end)];
    }
  }

  const shortfalls = new Float64Array(inside.length).fill(Infinity);
  shortfalls[whole] = 0;
  for (let end = words; end > 1; end--) {
    for (let start = 0; start < end; start++) {
      const span = spanIndex(start, end);
      if (shortfalls[span] > margin) continue;
      for (let middle = start + 1; middle < end; middle++) {
        const [left, right] = [spanIndex(start, middle), spanIndex(middle, end)];
        const loss = shortfalls[span] + inside[span] - best[span] - inside[left] - inside[right];
        shortfalls[left] = Math.min(shortfalls[left], loss);
        shortfalls[right] = Math.min(shortfalls[right], loss);
      }
    }
  }
  return chains.map((scores, span) =>
    shortfalls[span] <= margin ? within(scores, best[span] + shortfalls[span] - margin) : null,
  );
}

/** The scores, with -Infinity for those below the floor. */
export function within(scores: Float32Array, floor: number): Float32Array {
  return scores.map((score) => (score >= floor ? score : -Infinity));
}

export function highest(scores: Float32Array): number {
  let best = -Infinity;
  for (let i = 0; i < scores.length; i++) if (scores[i] > best) best = scores[i];
  return best;
}
