import type { Labelling } from '../../../convert/penn/normalise/normalise.ts';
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
  readonly labelling?: Labelling;
}

/** What parsers and scripts print in place of a tree. */
export const FAILURE =
  /^\W*(SENTENCE_SKIPPED_OR_UNPARSABLE|no parses?( for:.*| found\W*)?|NO_?PARSE|parse[ _]failed\W*|\(?(null|None)\)?|FAIL(ED|URE)?|s id=\S+ skipped="true"\/>)\s*$/i;

/** For the text that stands where a tree should. */
export function whyNoTree(text: string): Pick<Problem, 'kind' | 'cause'> {
  if (text === '' || FAILURE.test(text))
    return { kind: 'failed', cause: 'The parser found no tree for this sentence.' };
  const cause = `A tree should stand here, but there is “${text.slice(0, 40)}”.`;
  return { kind: 'malformed', cause };
}
