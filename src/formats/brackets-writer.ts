import { readBrackets, writeBrackets } from '../tree/brackets.ts';
import { clean } from '../tree/clean.ts';
import type { Tree } from '../tree/tree.ts';
import type { Writer } from './writer.ts';

/** The cleaned tree on one line. `(())` keeps the place of a sentence that has none. */
export function bracketsLine(tree: Tree | undefined): string {
  const cleaned = tree && clean(tree);
  return `${cleaned ? writeBrackets(cleaned) : '(())'}\n`;
}

export const bracketsWriter: Writer = {
  start: () => '',
  sentence({ candidates, chosen }) {
    const tree = candidates.at(chosen)?.tree;
    return bracketsLine(tree === undefined ? undefined : readBrackets(tree));
  },
  end: () => '',
};
