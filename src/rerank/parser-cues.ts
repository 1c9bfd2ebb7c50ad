// What `combined` takes from the parser. Parsers score on scales of their own, so a score counts
// only relative to the others of its list: scaling or shifting them all changes nothing.

/** A longer list is measured by its best so many, so that adding to it leaves their cues alone. */
const MEASURED = 50;

export const PARSER_CUES = ['rank', 'gap'] as const;
type ParserCue = (typeof PARSER_CUES)[number];

/** The scores, if every candidate has one and they tell any two apart. */
export function usableScores(scores: readonly (number | undefined)[]): number[] | null {
  const known = scores.filter((score): score is number => Number.isFinite(score));
  return known.length === scores.length && known.some((score) => score !== known[0]) ? known : null;
}

/** How far each score lies below the best, in units in which the nth best typically lies ln n. */
function gapsOf(scores: readonly number[]): number[] {
  const sorted = scores.toSorted((a, b) => b - a);
  const [best] = sorted;
  let spread = 0;
  let typical = 0;
  for (let rank = 1; rank < sorted.length && (rank < MEASURED || spread === 0); rank++) {
    spread += best - sorted[rank];
    typical += Math.log(rank + 1);
  }
  return scores.map((score) => ((best - score) / spread) * typical);
}

/** Each cue for each candidate. Higher is better. Without scores, only the order is left. */
export function parserCues(
  scores: readonly number[] | null,
  candidates: number,
): Record<ParserCue, number[]> {
  const rank = Array.from({ length: candidates }, (_, index) => -Math.log(index + 1));
  return { rank, gap: scores ? gapsOf(scores).map((gap) => -gap) : rank.map(() => 0) };
}
