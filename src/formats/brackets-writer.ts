import type { Tds } from '../tds/tds.ts';
import { escapeWord, readBrackets, writeBrackets } from '../tree/brackets.ts';
import { clean } from '../tree/clean.ts';
import { NO_TAG, type Tree } from '../tree/tree.ts';
import type { Writer } from './writer.ts';

/** The cleaned tree on one line, or else the blocks. `(())` keeps the place of a bad sentence. */
export function bracketsLine(tree: Tree | undefined, tds?: Tds | null): string {
  const cleaned = tree && clean(tree);
  return `${cleaned ? writeBrackets(cleaned) : tds ? nestedBlocks(tds) : '(())'}\n`;
}

/** A bracket for each block, around all that is in or below it. One that is interrupted opens again. */
function nestedBlocks({ words, blocks }: Tds): string {
  let text = `(${blocks[0].original}`;
  const open = [0];
  for (const { form, tag, role, block } of words) {
    const unopened: number[] = [];
    let holder = block;
    for (; !open.includes(holder); holder = blocks[holder].parent) unopened.unshift(holder);
    text += ')'.repeat(open.splice(open.indexOf(holder) + 1).length);
    for (const b of role === 'punctuation' ? [] : unopened) {
      text += ` (${blocks[b].original}`;
      open.push(b);
    }
    text += ` (${escapeWord(tag || NO_TAG)} ${escapeWord(form)})`;
  }
  return text + ')'.repeat(open.length);
}

/** If a parser of blocks has drafted the sentence anew, it still has the tree that it came with. */
export function treeAmong<T>(candidates: readonly { tree?: T }[], chosen = 0): T | undefined {
  return candidates.at(chosen)?.tree ?? candidates.find(({ tree }) => tree)?.tree;
}

export const bracketsWriter: Writer = {
  sentence({ candidates, chosen, tds }) {
    const tree = treeAmong(candidates, chosen);
    return bracketsLine(tree === undefined ? undefined : readBrackets(tree), tds);
  },
};
