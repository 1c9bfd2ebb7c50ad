/** Why a sentence could not be read, and where. */
export interface Problem {
  /** `failed`: the parser gave up and said so, which is no fault of the file. */
  readonly kind: 'failed' | 'malformed';
  readonly cause: string;
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** The sentence as it stood in the input, so that nothing is lost. */
  readonly text: string;
  /** The sentence as running text, where its words are sound and only its heads are not. */
  readonly words?: string;
  /** A change that mends it: at this place, remove so many characters and insert these. */
  readonly repair?: Repair;
}

export interface Repair {
  readonly description: string;
  readonly line: number;
  readonly column: number;
  readonly remove: number;
  readonly insert: string;
}

export function describeProblem({ file, line, column, cause }: Problem): string {
  return `${file}:${line}:${column}: ${cause}`;
}
