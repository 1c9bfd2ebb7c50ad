import type { Problem, Repair } from '../../../document/problem.ts';
import type { Tds } from '../../../tds/tds.ts';
import type { Tree } from '../../../tree/tree.ts';

/** A problem whose places are still offsets. */
export interface Fault {
  /** `malformed`, if not given. */
  readonly kind?: Problem['kind'];
  readonly cause: string;
  readonly at: number;
  readonly mend?: Omit<Repair, 'line' | 'column'>;
}

/** A tree in a text: sound, broken, or a parser's mark of failure. */
export interface Found {
  readonly start: number;
  readonly end: number;
  /** The name of its notation. */
  readonly notation: string;
  /** Without its wrapper. Null when there is a fault, or the brackets hold only comments. */
  readonly tree: Tree | null;
  /** Present if the tree was discontinuous, and so is not all that its brackets said. */
  readonly tds?: Tds;
  /** For a broken tree, as far as they can be made out. */
  readonly words: readonly string[];
  readonly wrapper?: string | null;
  readonly fault?: Fault;
  /** The tree goes on past `end`, and is too large to follow. */
  readonly endless?: boolean;
  readonly id?: string;
  readonly comments?: readonly string[];
  /** For the user: what was left out or changed. */
  readonly notes?: readonly string[];
  readonly mappedLabels?: boolean;
  readonly guessedTags?: boolean;
}

export const PARSER_FAILED = 'The parser found no tree for this sentence.';
