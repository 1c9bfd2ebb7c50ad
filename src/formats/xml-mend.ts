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

/** Changes its arguments. `mends` says in plain words what was done, if anything. */
export function mend(boxes: XmlBlock[], words: BoxWord[]): { tds: Tds; mends: string[] } {
  const wordsIn = boxes.map((): BoxWord[] => []);
  const boxesIn = boxes.map((): number[] => []);
  const mends = new Set<string>();
  let root = 0;

  function mendBox(b: number): void {
    const box = boxes[b];
    const own = wordsIn[b];
    const children = boxesIn[b].reverse();
    const conjuncts = children.filter((child) => boxes[child].conjunct);
    if (conjuncts.length > 0 && box.kind === 'standard')
      throw new InputError('a standard block has conjuncts');

    let kept: number | undefined = b;
    if (conjuncts.length === 1) {
      mends.add('a junction with one conjunct was dissolved');
      kept = conjuncts[0];
    } else if (conjuncts.length === 0 && own.length === 0) {
      mends.add('a block with no words was dropped');
      kept = children.at(0);
    } else if (conjuncts.length === 0) {
      if (box.kind === 'junction') mends.add('a junction with no conjuncts became a block');
      box.kind = 'standard';
      ensureContentWord(own);
    }
    if (kept === undefined) return;
    if (kept !== b) replace(b, kept);
    if (boxes[kept].kind === 'standard' || kept !== b)
      for (const word of own) if (word.role === 'conjunction') word.role = 'functional';
    if (box.parent === NO_BLOCK) root = kept;
    else boxesIn[box.parent].push(kept);
  }

  function ensureContentWord(own: BoxWord[]): void {
    if (own.some(({ role }) => role === 'content')) return;
    mends.add('a block with no content word took its last word as one');
    const last = own.findLast(({ role }) => role !== 'punctuation') ?? own[own.length - 1];
    last.role = 'content';
  }

  /** Puts `heir` in the place of box `b`, with all that `b` held. */
  function replace(b: number, heir: number): void {
    for (const word of wordsIn[b]) word.block = heir;
    for (const child of boxesIn[b]) boxes[child].parent = heir;
    boxes[heir].parent = boxes[b].parent;
    boxes[heir].conjunct = boxes[b].conjunct;
    boxes[heir].function = boxes[b].function;
    boxes[heir].derived = boxes[b].derived ?? boxes[heir].derived;
  }

  for (const word of words) wordsIn[word.block].push(word);
  // Inner boxes first, as mending one changes what the box around it holds.
  for (let b = boxes.length - 1; b >= 0; b--) mendBox(b);
  const blocks = boxes.map((box): Block => {
    if (box.original === null || box.derived === null)
      mends.add('a missing category was filled in');
    const original = box.original ?? box.derived ?? 'N';
    return { ...box, original, derived: box.derived ?? original };
  });
  return { tds: canonical({ words, blocks }, root).tds, mends: [...mends] };
}
