// The functions that a tree shows, by its function tags or by where a phrase stands.
import { PENN } from '../../tagsets/penn.ts';
import { NO_BLOCK, type BlockFunction } from '../../tds/tds.ts';
import { Clauses, takesFunction } from '../functions/clauses.ts';
import { fillFunctions } from '../functions/functions.ts';
import { isWord, type Draft, type DraftBlock, type Node } from './draft.ts';

export function deriveFunctions(draft: Draft): void {
  const { words, blocks, leaves } = draft;
  for (const block of blocks)
    if (takesFunction(blocks, block)) block.function = shownFunction(draft, block);
  const german = draft.scheme === PENN ? false : undefined;
  fillFunctions(new Clauses(words, blocks, (w) => leaves[w].kind.meaning, german), false);
}

function shownFunction(draft: Draft, block: DraftBlock): BlockFunction | undefined {
  const { node, derived, original } = block;
  const { parent } = node;
  const tagged = node.kind.function;
  if (parent === null) return tagged;
  // The parts of a small clause have risen to the verb above: "made him happy".
  if (isRaised(draft, block, parent)) {
    if (node.rank === 0) return undefined;
    if (derived === 'N' && original !== 'V') return 'predicative';
  }
  // The treebanks call "there" the subject of "there is a cat", but it has no block.
  if (tagged === 'predicative' && node.kind.base === 'NP' && isExistential(draft, node))
    return 'first';
  if (tagged !== undefined) return tagged;
  if (node.kind.base === 'PP')
    return node.children.at(-1)?.kind.function === 'second' ? 'second' : undefined;
  if (derived !== 'N') return undefined;
  if (node.kind.base === 'ADJP') return 'predicative';
  if (isVocative(draft, node, parent)) return 'circumstant';
  return isSubject(draft, node, parent) ? 'first' : undefined;
}

function isRaised({ blocks }: Draft, block: DraftBlock, clause: Node): boolean {
  if (clause.kind.base !== 'S' || clause.parent?.kind.base !== 'VP' || block.remnant) return false;
  return (
    blocks[clause.block].node.parent === clause && blocks[clause.block].parent === block.parent
  );
}

function isExistential(draft: Draft, node: Node): boolean {
  let clause = node.parent;
  while (clause?.kind.base === 'VP') clause = clause.parent;
  return !!clause?.children.some(
    ({ start, end }) => end === start + 1 && draft.words[start].tag === 'EX',
  );
}

/** "Oscar, wipe your boots" and "Doctor, it hurts": a lone noun that a comma sets off. */
function isVocative({ words }: Draft, { start, end, rank }: Node, clause: Node): boolean {
  if (end !== start + 1 || clause.kind.base !== 'S' || words.at(end)?.form !== ',') return false;
  const next = clause.children.at(rank + 2);
  if (next?.kind.base === 'VP') return words[next.start].tag === 'VB';
  return next?.kind.base === 'NP' && /^NNP?$/.test(words[start].tag);
}

/** The noun phrase or clause that is nearest to its sister VP, if no sister is tagged as subject. */
function isSubject(draft: Draft, node: Node, { kind, children }: Node): boolean {
  if (kind.family !== 'clause' || isWord(node) || node.kind.base.startsWith('WH')) return false;
  let verb: Node | undefined, before: Node | undefined, after: Node | undefined;
  for (const child of children) {
    if (child.kind.function === 'first') return false;
    if (child.kind.base === 'VP') verb ??= child;
    else if (child.block === NO_BLOCK || draft.blocks[child.block].derived !== 'N') continue;
    else if (verb) after ??= child;
    else if (before?.kind.base !== 'NP' || child.kind.base === 'NP') before = child;
  }
  // "Isn't it?" has no VP.
  if (!verb) return kind.base === 'SQ' && node === children.find((c) => c.kind.base === 'NP');
  const inverted = before === undefined || (kind.base === 'SINV' && after?.kind.base === 'NP');
  return node === (inverted ? after : before);
}
