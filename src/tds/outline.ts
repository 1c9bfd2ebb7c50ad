import { NO_BLOCK, type Block, type Tds } from './tds.ts';

/** What can be read off one block. Words are positions, blocks are indices; all lists are in order. */
export interface BlockOutline {
  /** The block's own words, of every role. */
  readonly words: number[];
  readonly conjuncts: number[];
  readonly dependents: number[];
  /** The last content word, or for a junction its first conjunct's head. */
  head: number;
  /** The span of its own words and its conjuncts' spans, without dependents or punctuation. */
  first: number;
  last: number;
  /** A conjunct's governor is its junction's. `NO_BLOCK` at the root. */
  governor: number;
}

/** One outline for each block of a well-formed structure. Callers keep it; it is not cached. */
export function outline(tds: Tds): readonly Readonly<BlockOutline>[] {
  const { words, blocks } = tds;
  const outlines: BlockOutline[] = [];
  for (let b = 0; b < blocks.length; b++) {
    const { parent, conjunct } = blocks[b];
    const governor = conjunct ? outlines[parent].governor : parent;
    const first = words.length;
    outlines.push({
      words: [],
      conjuncts: [],
      dependents: [],
      head: -1,
      first,
      last: -1,
      governor,
    });
    if (parent !== NO_BLOCK) outlines[parent][conjunct ? 'conjuncts' : 'dependents'].push(b);
  }
  for (let w = 0; w < words.length; w++) {
    const own = outlines[words[w].block];
    own.words.push(w);
    if (words[w].role === 'punctuation') continue;
    if (words[w].role === 'content') own.head = w;
    if (w < own.first) own.first = w;
    own.last = w;
  }
  // Backwards, so that inner junctions are complete first and the first conjunct has the last word.
  for (let b = blocks.length - 1; b > 0; b--) {
    if (!blocks[b].conjunct) continue;
    const junction = outlines[blocks[b].parent];
    junction.head = outlines[b].head;
    junction.first = Math.min(junction.first, outlines[b].first);
    junction.last = Math.max(junction.last, outlines[b].last);
  }
  return outlines;
}

/** Whether `block` is `ancestor` or lies anywhere below it. */
export function dominates(
  tds: { readonly blocks: readonly Pick<Block, 'parent'>[] },
  ancestor: number,
  block: number,
): boolean {
  let b = block;
  while (b > ancestor) b = tds.blocks[b].parent;
  return b === ancestor;
}

/** Whether a word is a block's own or, for a junction, one of its conjuncts'. */
export function holds(tds: Tds, block: number, word: number): boolean {
  let b = tds.words[word].block;
  while (b > block && tds.blocks[b].conjunct) b = tds.blocks[b].parent;
  return b === block;
}

/** The block's words and its conjuncts', as people would quote it: "the … song", "cars and bikes". */
export function blockText(tds: Tds, block: number): string {
  let text = '';
  let gap = false;
  for (let w = 0; w < tds.words.length; w++) {
    const { form, role } = tds.words[w];
    if (role === 'punctuation') continue;
    const held = holds(tds, block, w);
    if (held) text += text === '' ? form : `${gap ? ' … ' : ' '}${form}`;
    gap = !held;
  }
  return text;
}
