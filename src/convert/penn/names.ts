// Contiguous proper nouns are one content word, and so one block.
import { PENN } from '../../tagsets/penn.ts';
import { NO_BLOCK } from '../../tds/tds.ts';
import { PLACED, type Draft, type Node } from './draft.ts';
import { isClausal } from './kinds.ts';

/**
 * Adds a word to the block of the name that it continues, if there is one ("Barack Obama",
 * "Procter & Gamble"). Words are taken from right to left, so the last stands for the whole name.
 */
export function continueName(draft: Draft, leaf: Node): boolean {
  const { leaves, words } = draft;
  if (!leaf.kind.proper) return false;
  // In a flat clause, two names side by side are two actants.
  if (draft.scheme !== PENN && leaf.parent && isClausal(leaf.parent.kind)) return false;
  const next = words[leaf.end]?.form === '&' ? leaf.end + 1 : leaf.end;
  if (next >= words.length || !leaves[next].kind.proper) return false;
  const { block } = words[next];
  if (block === NO_BLOCK || !inOneName(leaf, leaves[next])) return false;
  for (let w = leaf.start; w < next; w++) {
    words[w].block = block;
    leaves[w].offer = PLACED;
  }
  return true;
}

/** Sisters are, and so are the words of an inner name: (NML New York) Times. */
function inOneName(leaf: Node, next: Node): boolean {
  let left = leaf;
  let right = next;
  while (left.parent?.end === leaf.end && isInnerName(left.parent)) left = left.parent;
  while (right.parent?.start === next.start && isInnerName(right.parent)) right = right.parent;
  return left.parent === right.parent;
}

function isInnerName(phrase: Node): boolean {
  const { kind, children } = phrase;
  return (
    kind.base === 'NML' && children.every((child) => child.kind.proper || child.kind.base === 'NML')
  );
}

/** Looking no further keeps the time linear. */
const LONGEST_RUN = 12;

/** Whether a node holds proper nouns and punctuation, and nothing else. */
export function isRunOfNames({ leaves, words }: Draft, { start, end }: Node): boolean {
  for (let w = start; w < Math.min(end, start + LONGEST_RUN); w++)
    if (!leaves[w].kind.proper && words[w].role !== 'punctuation' && words[w].form !== '&')
      return false;
  return true;
}

/** Whether a node is the ampersand of "U.S. News & World Report", however that is bracketed. */
export function isInsideName({ words }: Draft, { start, end }: Node): boolean {
  if (words[start].form !== '&' || start === 0 || end === words.length) return false;
  return /^\p{Lu}/u.test(words[start - 1].form) && /^\p{Lu}/u.test(words[end].form);
}
