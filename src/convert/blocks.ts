// Algorithm 1 of Sangati and Mazza (2009), run from the words up so that depth costs no stack.
import { NO_BLOCK } from '../tds/tds.ts';
import { outranks } from '../tree/heads.ts';
import { addBlock, type Draft, type Node } from './draft.ts';
import { conjunctsOf } from './junctions.ts';
import { nameBefore } from './names.ts';

export function buildBlocks(draft: Draft): void {
  for (const leaf of draft.leaves) convertWord(draft, leaf);
  for (const phrase of draft.phrases) convertPhrase(draft, phrase);
}

function convertWord(draft: Draft, leaf: Node): void {
  const position = leaf.start;
  const word = draft.words[position];
  if (word.role !== 'content') return;
  word.block = nameBefore(draft, position);
  if (word.block === NO_BLOCK)
    word.block = leaf.block = addBlock(draft, 'standard', leaf, position, leaf.kind.category);
  else {
    // The name's first word stands for all of it among its sisters.
    draft.blocks[word.block].head = position;
    draft.words[position - 1].block = word.block;
  }
}

function convertPhrase(draft: Draft, phrase: Node): void {
  const { children } = phrase;
  const conjuncts = children.length > 1 ? conjunctsOf(draft, phrase) : null;
  if (conjuncts !== null) join(draft, phrase, conjuncts);
  const head = headOf(phrase);
  if (head === null) return;
  phrase.block = head.block;
  draft.blocks[head.block].node = phrase;
  for (const child of children) {
    if (child.block === NO_BLOCK) addEmptyWords(draft, child, head.block);
    else if (child !== head) draft.blocks[child.block].parent = head.block;
  }
}

function headOf(phrase: Node): Node | null {
  let head: Node | null = null;
  for (const child of phrase.children) {
    if (child.block === NO_BLOCK) continue;
    if (head === null || outranks(phrase.kind.heads, child.kind.base, head.kind.base)) head = child;
  }
  return head;
}

/** Makes a junction, for which its first conjunct's node then stands among its sisters. */
function join(draft: Draft, phrase: Node, conjuncts: readonly Node[]): void {
  const first = conjuncts[0];
  const end = conjuncts[conjuncts.length - 1].start;
  const { head, original } = draft.blocks[first.block];
  const junction = addBlock(draft, 'junction', first, head, original);
  for (const child of phrase.children) {
    const { kind, block, start } = child;
    const joins = start < end && (start > first.start ? kind.separator : kind.coordinator);
    if (joins && block === NO_BLOCK) addConjunction(draft, child, junction);
  }
  for (const conjunct of conjuncts) {
    draft.blocks[conjunct.block].parent = junction;
    draft.blocks[conjunct.block].conjunct = true;
    conjunct.block = NO_BLOCK;
  }
  first.block = junction;
}

function addEmptyWords({ words }: Draft, node: Node, block: number): void {
  for (let w = node.start; w < node.end; w++) if (words[w].block === NO_BLOCK) words[w].block = block;
}

function addConjunction({ words }: Draft, node: Node, junction: number): void {
  for (let w = node.start; w < node.end; w++) {
    if (words[w].block !== NO_BLOCK) continue;
    words[w].block = junction;
    words[w].role = 'conjunction';
  }
}
