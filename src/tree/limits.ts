/** The largest input that Stemma takes. Past these it refuses; see docs/input.md. */
export const LIMITS = {
  words: 2_000,
  nesting: 2_000,
  candidates: 10_000,
  /** Bytes of text in the page, after unpacking. The command line streams and has no such limit. */
  pageBytes: 500 * 1024 * 1024,
  sentences: 100_000,
} as const;
