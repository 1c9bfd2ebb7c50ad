// The original writes structures that are not well formed: blocks with no category or no content
// word, and junctions of one. They are mended with the least change, and the sentence says so.
import { canonical } from '../tds/canonical.ts';
import {
  NO_BLOCK,
  type Block,
  type Category,
  type Mutable,
  type Tds,
  type Word,
} from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';

/** A block as the file has it. Boxes are listed in the order in which they open. */
export interface XmlBlock extends Mutable<Omit<Block, 'original' | 'derived'>> {
  original: Category | null;
  derived: Category | null;
}

export type BoxWord = Mutable<Word>;

interface Draft {
  readonly boxes: XmlBlock[];
  /** Each box's words and the boxes directly in it. */
  readonly words: BoxWord[][];
  readonly children: number[][];
  readonly mends: Set<string>;
  root: number;
}

/** Changes its arguments. `mends` says in plain words what was done, if anything. */
export function mend(boxes: XmlBlock[], words: BoxWord[]): { tds: Tds; mends: string[] } {
  const draft: Draft = {
    boxes,
    words: boxes.map(() => []),
    children: boxes.map(() => []),
    mends: new Set(),
    root: 0,
  };
  for (const word of words) draft.words[word.block].push(word);
  // Inner boxes first, as mending one changes what the box around it holds.
  for (let b = boxes.length - 1; b >= 0; b--) mendBox(draft, b);
  const blocks = boxes.map((box): Block => {
    if (box.original === null || box.derived === null)
      draft.mends.add('a missing category was filled in');
    const original = box.original ?? box.derived ?? 'N';
    return { ...box, original, derived: box.derived ?? original };
  });
  return { tds: canonical({ words, blocks }, draft.root).tds, mends: [...draft.mends] };
}

function mendBox(draft: Draft, b: number): void {
  const box = draft.boxes[b];
  const words = draft.words[b];
  const children = draft.children[b].reverse();
  const conjuncts = children.filter((child) => draft.boxes[child].conjunct);
  if (conjuncts.length > 0 && box.kind === 'standard')
    throw new InputError('a standard block has conjuncts');

  let kept: number | undefined = b;
  if (conjuncts.length === 1) {
    draft.mends.add('a junction with one conjunct was dissolved');
    kept = conjuncts[0];
  } else if (conjuncts.length === 0 && words.length === 0) {
    draft.mends.add('a block with no words was dropped');
    kept = children.at(0);
  } else if (conjuncts.length === 0) {
    if (box.kind === 'junction') draft.mends.add('a junction with no conjuncts became a block');
    box.kind = 'standard';
    ensureContentWord(draft, words);
  }
  if (kept === undefined) return;
  if (kept !== b) replace(draft, b, kept);
  if (draft.boxes[kept].kind === 'standard' || kept !== b)
    for (const word of words) if (word.role === 'conjunction') word.role = 'functional';
  if (box.parent === NO_BLOCK) draft.root = kept;
  else draft.children[box.parent].push(kept);
}

function ensureContentWord(draft: Draft, words: BoxWord[]): void {
  if (words.some(({ role }) => role === 'content')) return;
  draft.mends.add('a block with no content word took its last word as one');
  const last = words.findLast(({ role }) => role !== 'punctuation') ?? words[words.length - 1];
  last.role = 'content';
}

/** Puts `heir` in the place of box `b`, with all that `b` held. */
function replace({ boxes, words, children }: Draft, b: number, heir: number): void {
  for (const word of words[b]) word.block = heir;
  for (const child of children[b]) boxes[child].parent = heir;
  boxes[heir].parent = boxes[b].parent;
  boxes[heir].conjunct = boxes[b].conjunct;
  boxes[heir].function = boxes[b].function;
  boxes[heir].derived = boxes[b].derived ?? boxes[heir].derived;
}
