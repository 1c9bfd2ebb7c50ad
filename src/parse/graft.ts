import { takesFunction } from '../convert/functions/clauses.ts';
import { isBuiltIn } from '../tds/labels.ts';
import { counterparts } from '../tds/identity.ts';
import { canonical } from '../tds/canonical.ts';
import { NO_BLOCK, type Block, type Mutable, type Tds, type Word } from '../tds/tds.ts';

/** The source's blocks, and after them the candidate's. Only those that are placed are in use. */
interface Draft {
  readonly words: Mutable<Word>[];
  readonly blocks: Mutable<Block>[];
  readonly placed: Set<number>;
  root: number;
}

/**
 * The candidate, changed as little as it takes for the `kept` blocks of `source` to stand in it.
 * The conjuncts of a kept junction must be kept too.
 */
export function graft(candidate: Tds, source: Tds, kept: readonly boolean[]): Tds {
  const offset = source.blocks.length;
  const draft: Draft = {
    words: source.words.map((word, w) =>
      kept[word.block]
        ? { ...word }
        : { ...candidate.words[w], block: candidate.words[w].block + offset },
    ),
    blocks: [...source.blocks, ...candidate.blocks].map((block) => ({ ...block })),
    placed: new Set(),
    root: NO_BLOCK,
  };
  const images = imagesOf(candidate, source, kept, draft);
  // Kept blocks that are linked move as one, by the highest of them.
  const topOf = (block: number): number => {
    let top = block;
    while (kept[top] && kept[source.blocks[top].parent]) top = source.blocks[top].parent;
    return top;
  };
  // Each block goes under one that is placed already, so no cycle can arise.
  const place = (block: number, parent: number, conjunct: boolean): void => {
    const top = topOf(block);
    if (draft.placed.has(top)) return;
    draft.placed.add(top);
    Object.assign(draft.blocks[top], { parent, conjunct: conjunct && !kept[parent] });
    if (parent === NO_BLOCK) draft.root = top;
  };
  if (kept[0]) place(0, NO_BLOCK, false);
  for (const [b, { parent, conjunct }] of candidate.blocks.entries())
    place(images[b], parent === NO_BLOCK ? draft.root : images[parent], conjunct);
  for (const [w, { block }] of source.words.entries())
    if (kept[block]) place(block, images[candidate.words[w].block], false);

  for (let b = draft.blocks.length - 1; b >= offset; b--)
    if (draft.placed.has(b) && draft.blocks[b].kind === 'junction') dissolveIfThin(draft, b);
  houseStrays(draft, offset);
  for (const block of draft.blocks)
    if (isBuiltIn(block.function) && !takesFunction(draft.blocks, block)) delete block.function;
  return canonical(draft, draft.root).tds;
}

/** For each block of the candidate: itself, or the kept block that took its content. */
function imagesOf(candidate: Tds, source: Tds, kept: readonly boolean[], draft: Draft): number[] {
  const offset = source.blocks.length;
  const images = counterparts(candidate, source).map((twin, b) => (kept[twin] ? twin : b + offset));
  const content = candidate.words.flatMap(({ role, block }, w) =>
    role === 'content' ? [[block, w]] : [],
  );
  for (const [block, w] of content) images[block] = draft.words[w].block;
  for (const [block, w] of content)
    if (!kept[source.words[w].block]) images[block] = block + offset;
  return images;
}

function dissolveIfThin(draft: Draft, junction: number): void {
  const { blocks, placed } = draft;
  const children = [...placed].filter((b) => blocks[b].parent === junction);
  const conjuncts = children.filter((b) => blocks[b].conjunct);
  if (conjuncts.length >= 2) return;
  placed.delete(junction);
  const heir = conjuncts.at(0) ?? children.at(0);
  if (heir === undefined) return;
  for (const child of children) blocks[child].parent = heir;
  Object.assign(blocks[heir], {
    parent: blocks[junction].parent,
    conjunct: blocks[junction].conjunct,
  });
  if (draft.root === junction) draft.root = heir;
}

/** A word whose block is gone joins the nearest block that is not kept, or else makes its own. */
function houseStrays({ words, blocks, placed, root }: Draft, offset: number): void {
  const isHost = ({ role, block }: Word): boolean => role === 'content' && block >= offset;
  for (const [w, word] of words.entries()) {
    if (word.block < offset || placed.has(word.block)) continue;
    const host = words.slice(w).find(isHost) ?? words.findLast(isHost);
    if (host) {
      word.block = host.block;
      if (word.role === 'conjunction') word.role = 'functional';
    } else {
      const own = { kind: 'standard', parent: root, conjunct: false, label: '' } as const;
      word.block = blocks.push({ ...own, original: 'A', derived: 'A' }) - 1;
      word.role = 'content';
    }
  }
}
