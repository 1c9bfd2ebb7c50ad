// Edits of which words a sentence has: one more, one fewer, a part of them, or another's too.
import { LIMITS, REFUSALS } from '../base/limits.ts';
import { hasHeads } from '../tds/dependency.ts';
import { NO_HEAD, wordHeads } from '../tds/heads.ts';
import { outline } from '../tds/outline.ts';
import { quoteWord } from '../tds/quote.ts';
import { isSpaced } from '../tds/spacing.ts';
import { isMark, NO_BLOCK, untagged, type Mutable, type Tds, type Word } from '../tds/tds.ts';
import { makeRoot, promoteHead } from './blocks.ts';
import { finishEdit } from './categories.ts';
import { setColumns, setSpace, tokenAround, writeAs } from './columns.ts';
import {
  beginEdit,
  childrenOf,
  meaningAt,
  newBlock,
  Refusal,
  wordsIn,
  type Edit,
} from './draft.ts';
import { makeJunction } from './junctions.ts';
import { bypass, isEnhanced, link, reconnect, rootWordOf } from './links.ts';
import { keepMentions } from './mentions.ts';
import { renumber } from './renumber.ts';
import type { Step } from './step.ts';
import { absorb } from './surgery.ts';
import { checkedToken } from './tokens.ts';

function checkGap(words: Edit['words'], position: number): void {
  const token = position < words.length && tokenAround(words, position);
  if (token && token.first < position)
    throw new Refusal(`“${token.form}” is written as one word, and cannot be parted.`);
}

/** A content word becomes a dependent of its neighbour's block, and any other a part of it. */
export function insertWord(draft: Edit, step: Extract<Step, { type: 'insert-word' }>): number {
  const { words } = draft;
  const position = step.before ? step.word : step.word + 1;
  if (words.length === LIMITS.words) throw new Refusal(REFUSALS.words);
  checkGap(words, position);
  const { block } = words[step.word];
  const word: Mutable<Word> = { ...checkedToken(step, 'The word'), role: 'content', block };
  const [previous, next] = [words[position - 1], words.at(position)];
  // A mark clings to the word before it.
  if (isSpaced(words) && position > 0 && (isMark(word) || !next || isMark(next))) {
    setSpace(word, isMark(word) && next && !isMark(next) ? ' ' : previous.space);
    setSpace(previous, isMark(word) ? '' : ' ');
  }
  if (hasHeads([...words])) link(word, outline(draft.before)[block].head);
  words.splice(position, 0, word);
  renumber(words, (w) => (w < position ? w : w + 1));
  if (isEnhanced(words)) reconnect(words);
  const { role, category } = meaningAt(draft, position);
  word.role = role;
  if (role === 'content') word.block = newBlock(draft, 'standard', block, category);
  return word.block;
}

export function deleteWord(draft: Edit, position: number): number {
  const { words } = draft;
  const word = words[position];
  if (words.length === 1)
    throw new Refusal(
      `${quoteWord(draft.before, position)} is the only word. Delete the sentence.`,
    );
  const { first, last, form } = tokenAround(words, position);
  const covered = words.slice(first, last + 1);
  const rest = covered.filter((other) => other !== word).map((other) => other.form);
  // What is left of “doesn't” is still written as one, and what is left of “du” is not.
  const fused = covered.map((other) => other.form).join('') === form;
  writeAs(words, first, covered.length, ' ');
  if (position > first) setSpace(words[position - 1], word.space);
  else if (position > 0 && position === last && (words[position - 1].space === '') === isMark(word))
    setSpace(words[position - 1], word.space);
  keepMentions(words, (w) => (w === position ? -1 : w));
  const heir = words[position === 0 ? 1 : position - 1];
  const holders = position === 0 ? [word, heir] : [heir, word];
  const emptyNodes = holders.flatMap(({ source }) => source?.emptyNodes ?? []);
  if (emptyNodes.length > 0) setColumns(heir, { emptyNodes });
  keepWords(draft, (w) => w !== position);
  if (fused) writeAs(words, first, rest.length, rest.join(''));
  return word.block;
}

function keepWords(draft: Edit, stays: (position: number) => boolean): void {
  const { words, blocks } = draft;
  bypass(words, stays);
  const kept = [...words.keys()].filter(stays);
  words.splice(0, words.length, ...kept.map((w) => words[w]));
  renumber(words, (w) => kept.indexOf(w));
  if (isEnhanced(draft.before.words)) reconnect(words);
  for (let b = blocks.length - 1; b >= 0; b--)
    if (blocks[b].kind === 'standard' && blocks[b].heir === undefined) refill(draft, b);
}

/** A block that has lost its content word takes another of its words for one, or else is dissolved. */
function refill(draft: Edit, block: number): void {
  const own = wordsIn(draft, block);
  const roles = own.map((w) => draft.words[w].role);
  if (roles.includes('content')) return;
  const { parent } = draft.blocks[block];
  const children = childrenOf(draft, block);
  const verb = children.find((b) => draft.blocks[b].original === 'V');
  const host = parent === NO_BLOCK ? (verb ?? children.at(0)) : parent;
  if (host !== undefined && !roles.includes('functional')) absorb(draft, block, host);
  else draft.blocks[block].original = meaningAt(draft, promoteHead(draft, own)).category;
}

/** The words before `position`, and those from it on. Throws a `Refusal` if they cannot be parted. */
export function splitStructure(tds: Tds, position: number): Tds[] {
  checkGap([...tds.words], position);
  return [true, false].map((before) => {
    const draft = beginEdit(tds);
    const stays = (w: number): boolean => w < position === before;
    keepMentions(draft.words, (w) => (stays(w) ? w : -1), stays);
    keepWords(draft, stays);
    return finishEdit(draft, 0).tds;
  });
}

/** Roots of one category are joined. Otherwise the second depends on the first, unless it is the verb. */
export function mergeStructures(first: Tds, second: Tds): Tds {
  const [offset, root] = [first.words.length, first.blocks.length];
  if (offset + second.words.length > LIMITS.words) throw new Refusal(REFUSALS.words);
  const headed = [first, second].some(({ words }) => hasHeads(words));
  const [left, right] = [first, second].map((tds) => {
    const words: Mutable<Word>[] = tds.words.map((word) => ({ ...word }));
    if (headed && !hasHeads(tds.words)) wordHeads(tds).forEach((head, w) => link(words[w], head));
    return words;
  });
  renumber([...left.map(({ form }) => untagged(form)), ...right], (w) => w + offset);
  const top = rootWordOf(left);
  const rehung = (enhanced?: string): string | undefined =>
    enhanced?.replace(/(?<=^|\|)0:root/, `${top + 1}:parataxis`);
  for (const word of right) {
    word.block += root;
    if (word.source?.head === NO_HEAD) link(word, top, 'parataxis');
    const emptyNodes = word.source?.emptyNodes?.map((node) => ({
      ...node,
      enhanced: rehung(node.enhanced),
    }));
    setColumns(word, { enhanced: rehung(word.source?.enhanced), emptyNodes });
  }
  const words = [...left, ...right];
  if (isEnhanced(words)) reconnect(words);
  const below = second.blocks.map((block, b) => ({
    ...block,
    parent: b === 0 ? 0 : block.parent + root,
  }));
  const draft = beginEdit({ words, blocks: [...first.blocks, ...below] });
  draft.blocks[root].basis.governor = null;
  if (first.blocks[0].original === second.blocks[0].original) makeJunction(draft, [0, root]);
  else if (second.blocks[0].original === 'V') makeRoot(draft, root);
  return finishEdit(draft, 0).tds;
}
