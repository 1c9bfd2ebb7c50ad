/** The largest input that Stemma takes. Past these it refuses; see docs/input.md. */
export const LIMITS = {
  words: 2_000,
  nesting: 2_000,
  candidates: 10_000,
  /** Bytes of text in the page, after unpacking. The command line streams and has no such limit. */
  pageBytes: 500 * 1024 * 1024,
  sentences: 100_000,
} as const;

/** Not `toLocaleString`, whose first call would delay every start while it loads its tables. */
const figure = (limit: number): string => String(limit).replace(/\B(?=(\d{3})+$)/g, ',');

/** What a sentence past a limit is told, in whichever format it came. */
export const REFUSALS = {
  words: `The sentence has more than ${figure(LIMITS.words)} words, which is the limit.`,
  nesting: `The brackets are nested more than ${figure(LIMITS.nesting)} deep, which is the limit.`,
  candidates: `The sentence has more than ${figure(LIMITS.candidates)} candidates, which is the limit.`,
} as const;
