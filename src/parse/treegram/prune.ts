// The first pass of the shipped parser: CKY over the network's span scores alone, which keeps the
// chains and spans that lie on a tree within a margin of the best.
import { argmax } from '../../base/arrays.ts';
import { spanIndex } from '../../learn/network/spans.ts';
import type { Scores } from './guide.ts';

/** Where the network is lost, as in a long run of nonsense, the margin narrows to keep this many. */
const SPANS_PER_WORD_AND_MARGIN = 1.5;
/** Rounding must not cost the best tree a span. */
const SLACK = 0.001;

export function pruneSpans(
  given: readonly Scores[],
  words: number,
  margin: number,
): (Scores | null)[] {
  const whole = spanIndex(0, words);
  // A span may be no phrase, which makes it a run of sisters; the whole sentence may not.
  const chains = words > 1 ? given.with(whole, given[whole].with(0, -Infinity)) : given;
  const best = chains.map(highest);
  if (best[whole] === -Infinity) return chains.map(() => null);
  const shortfalls = shortfallsOf(best, words);
  const most = Math.ceil(words * (3 + SPANS_PER_WORD_AND_MARGIN * margin));
  const limit = Math.min(margin, shortfalls.toSorted().at(most) ?? margin) + SLACK;
  return chains.map((scores, span) =>
    shortfalls[span] <= limit ? within(scores, best[span] + shortfalls[span] - limit) : null,
  );
}

/** For each span, how far the best binary tree that has it falls short of the best of all. */
function shortfallsOf(scores: readonly number[], words: number): Float64Array {
  const inside = new Float64Array(scores.length);
  for (let end = 1; end <= words; end++) {
    for (let start = end - 1; start >= 0; start--) {
      let parts = end - start === 1 ? 0 : -Infinity;
      for (let middle = start + 1; middle < end; middle++)
        parts = Math.max(parts, inside[spanIndex(start, middle)] + inside[spanIndex(middle, end)]);
      inside[spanIndex(start, end)] = parts + scores[spanIndex(start, end)];
    }
  }

  const shortfalls = new Float64Array(scores.length).fill(Infinity);
  shortfalls[spanIndex(0, words)] = 0;
  for (let end = words; end > 1; end--) {
    for (let start = 0; start < end; start++) {
      const span = spanIndex(start, end);
      for (let middle = start + 1; middle < end; middle++) {
        const [left, right] = [spanIndex(start, middle), spanIndex(middle, end)];
        const loss = shortfalls[span] + inside[span] - scores[span] - inside[left] - inside[right];
        shortfalls[left] = Math.min(shortfalls[left], loss);
        shortfalls[right] = Math.min(shortfalls[right], loss);
      }
    }
  }
  return shortfalls;
}

/** The scores, with -Infinity for those below the floor. */
export function within(scores: Scores, floor: number): Scores {
  return scores.map((score) => (score >= floor ? score : -Infinity));
}

export function highest(scores: Scores): number {
  return scores[argmax(scores)];
}
