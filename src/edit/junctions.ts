import { separates } from '../tagsets/tagsets.ts';
import { outline } from '../tds/outline.ts';
import { NO_BLOCK } from '../tds/tds.ts';
import { reattach } from './blocks.ts';
import {
  newBlock,
  conjunctsOf,
  junctionsAround,
  lineage,
  meaningAt,
  Refusal,
  wordsIn,
  type Edit,
} from './draft.ts';
import { listed, quoteBlock } from '../tds/quote.ts';
import { absorb, hang, moveUnder, putWord, takePlace } from './surgery.ts';

export function makeJunction(draft: Edit, chosen: readonly number[]): number {
  const blocks = [...new Set(chosen)].sort((a, b) => a - b);
  checkConjuncts(draft, blocks);
  const depths = blocks.map((b) => lineage(draft, b).length);
  const highest = blocks[depths.indexOf(Math.min(...depths))];
  const junction = newBlock(draft, 'junction', NO_BLOCK, draft.blocks[highest].original);
  draft.blocks[junction].label = draft.blocks[highest].label;
  takePlace(draft, junction, highest);
  for (const b of new Set([highest, ...blocks])) {
    // Joining anew, a conjunct takes the junction's derived category whatever it had.
    draft.blocks[b].basis.junction = null;
    hang(draft, b, junction, true);
  }
  for (const { first } of conjunctStarts(draft, junction).slice(1))
    adoptConjunctions(draft, junction, first);
  return junction;
}

function checkConjuncts(draft: Edit, blocks: readonly number[]): void {
  const quote = (b: number): string => quoteBlock(draft.before, b);
  if (blocks.length === 0) throw new Refusal('Choose two or more blocks to join.');
  if (blocks.length === 1)
    throw new Refusal(`Choose another block to join with ${quote(blocks[0])}.`);
  for (const b of blocks) {
    const holder = junctionsAround(draft, b).find((j) => j !== b && blocks.includes(j));
    if (holder !== undefined)
      throw new Refusal(`${quote(b)} is already a conjunct of ${quote(holder)}.`);
  }
  if (conjunctsOf(draft, draft.blocks[blocks[0]].parent).join() === blocks.join())
    throw new Refusal(`${listed(blocks.map(quote))} already form a junction.`);
}

export function addConjunct(draft: Edit, junction: number, block: number): number {
  const [name, whole] = [block, junction].map((b) => quoteBlock(draft.before, b));
  if (block === junction) throw new Refusal(`${name} cannot be its own conjunct.`);
  if (conjunctsOf(draft, junction).includes(block))
    throw new Refusal(`${name} is already a conjunct of ${whole}.`);
  if (junctionsAround(draft, junction).includes(block))
    throw new Refusal(`${name} cannot be a conjunct of its own conjunct ${whole}.`);
  moveUnder(draft, block, junction, true);
  const starts = conjunctStarts(draft, junction);
  const place = starts.findIndex(({ conjunct }) => conjunct === block);
  adoptConjunctions(draft, junction, starts[Math.max(place, 1)].first);
  return junction;
}

export function removeConjunct(draft: Edit, block: number): number {
  const { conjunct, parent } = draft.blocks[block];
  if (!conjunct) throw new Refusal(`${quoteBlock(draft.before, block)} is not a conjunct.`);
  return reattach(draft, block, parent);
}

/**
 * The conjuncts move up into the junction's place, or, at the root, under the first of them. What
 * they shared goes to the conjunct that follows it.
 */
export function dissolveJunction(draft: Edit, junction: number): number {
  const { parent, conjunct } = draft.blocks[junction];
  if (conjunct) {
    absorb(draft, junction, parent);
    return parent;
  }
  const outlines = outline(draft.before);
  const { conjuncts, dependents } = outlines[junction];
  const following = (word: number): number =>
    conjuncts.find((b) => outlines[b].head > word) ?? conjuncts[conjuncts.length - 1];
  for (const w of wordsIn(draft, junction)) putWord(draft, w, following(w));
  for (const b of dependents) draft.blocks[b].parent = following(outlines[b].head);
  for (const b of conjuncts) takePlace(draft, b, junction);
  if (parent === NO_BLOCK) for (const b of conjuncts.slice(1)) hang(draft, b, conjuncts[0], false);
  draft.blocks[junction].heir = conjuncts[0];
  return conjuncts[0];
}

/** The conjuncts in sentence order, each with the first content word in or below it. */
function conjunctStarts(draft: Edit, junction: number): { conjunct: number; first: number }[] {
  const starts = [];
  const seen = new Set<number>();
  for (const [first, { role, block }] of draft.words.entries()) {
    if (role !== 'content') continue;
    for (let b = block; b !== NO_BLOCK && !seen.has(b); b = draft.blocks[b].parent) {
      seen.add(b);
      const { parent, conjunct } = draft.blocks[b];
      if (parent === junction && conjunct) starts.push({ conjunct: b, first });
    }
  }
  return starts;
}

/** Takes in the conjunctions and commas that stand before a conjunct's first content word. */
function adoptConjunctions(draft: Edit, junction: number, first: number): void {
  for (let w = first - 1; w >= 0 && draft.words[w].role !== 'content'; w--)
    if (separates(meaningAt(draft, w)))
      Object.assign(draft.words[w], { block: junction, role: 'conjunction' });
}
