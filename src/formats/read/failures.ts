import type { Problem } from '../../document/problem.ts';
import { PARSER_FAILED } from './brackets/found.ts';

/** What parsers and scripts print in place of a tree. */
export const FAILURE =
  /^\W*(SENTENCE_SKIPPED_OR_UNPARSABLE|no parses?( for:.*| found\W*)?|NO_?PARSE|parse[ _]failed\W*|\(?(null|None)\)?|FAIL(ED|URE)?|s id=\S+ skipped="true"\/>)\s*$/i;

/** For the text that stands where a tree should. */
export function whyNoTree(text: string): Pick<Problem, 'kind' | 'cause'> {
  return text === '' || FAILURE.test(text)
    ? { kind: 'failed', cause: PARSER_FAILED }
    : {
        kind: 'malformed',
        cause: `A tree should stand here, but there is “${text.slice(0, 40)}”.`,
      };
}
