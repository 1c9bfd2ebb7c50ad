import { outline } from '../tds/outline.ts';
import { NO_BLOCK, type Block, type Tds, type Word } from '../tds/tds.ts';
import { neighboursOf } from './punctuation.ts';

/** A word of the structure, the gap that hidden words leave in a block, or a folded block's tab. */
export type Origin =
  { readonly word: number } | { readonly gap: number } | { readonly fold: number };

/** The part of a structure from `root` down, with some blocks folded. */
export interface Cut {
  readonly root: number;
  readonly folded: readonly number[];
  /** The numbers of those that are continued elsewhere. */
  readonly tabs: ReadonlyMap<number, string>;
  /** Arcs show heads, so tabs and gaps must head nothing, and a junction keeps its own head. */
  readonly forArcs: boolean;
}

/** What is shown of a structure, as a structure that any notation can draw. */
export interface Excerpt {
  readonly tds: Tds;
  /** For each of its blocks and words, what it is in the whole structure. */
  readonly blocks: readonly number[];
  readonly words: readonly Origin[];
}

/** A folded junction with more words than this shows its first and last conjunct only. */
const MOST_WORDS = 5;

/** For each block, the block in whose box it is drawn: itself, or the highest folded one above it. */
export function coversOf({ blocks }: Tds, folded: readonly number[], root = 0): number[] {
  const closed = new Set(folded);
  const covers: number[] = [];
  for (const [b, { parent }] of blocks.entries()) {
    const above = covers[parent] ?? NO_BLOCK;
    if (b === root) covers.push(b);
    else covers.push(above === NO_BLOCK || closed.has(above) ? above : b);
  }
  return covers;
}

/** Whether anything hangs from a block, or stands in it. In pre-order, that comes next. */
export function canFold({ blocks }: Tds, block: number): boolean {
  return blocks.at(block + 1)?.parent === block;
}

/** The words that each folded block still shows: its own, and a junction's conjuncts'. */
function keptWords({ words, blocks }: Tds, covers: readonly number[]): Map<number, number[]> {
  const own: boolean[] = [];
  for (const [b, { parent, conjunct }] of blocks.entries())
    own.push(covers[b] === b || (conjunct && own[parent]));
  const kept = new Map<number, number[]>();
  for (const [b, cover] of covers.entries()) if (cover !== b) kept.set(cover, []);
  kept.delete(NO_BLOCK);
  for (const [w, { block, role }] of words.entries())
    if (own[block] && role !== 'punctuation') kept.get(covers[block])?.push(w);
  for (const [b, shown] of kept) {
    if (blocks[b].kind === 'standard' || shown.length <= MOST_WORDS) continue;
    const conjuncts = shown.filter((w) => words[w].role === 'content').map((w) => words[w].block);
    const ends = [b, conjuncts[0], conjuncts.at(-1)];
    kept.set(
      b,
      shown.filter((w) => ends.includes(words[w].block)),
    );
  }
  return kept;
}

/** As `keptWords`, but of a junction only the words of the conjunct that heads it. */
function headBlockWords(tds: Tds, covers: readonly number[]): Map<number, number[]> {
  const outlines = outline(tds);
  const isSpoken = (w: number): boolean => tds.words[w].role !== 'punctuation';
  const wordsOf = (b: number): number[] =>
    outlines[tds.words[outlines[b].head].block].words.filter(isSpoken);
  return new Map([...keptWords(tds, covers).keys()].map((b) => [b, wordsOf(b)]));
}

/** A folded block ends in a tab, which counts the words that it hides unless it has a text. */
export function excerptOf(tds: Tds, { root, folded, tabs, forArcs }: Cut): Excerpt {
  const covers = coversOf(tds, folded, root);
  const kept = forArcs ? headBlockWords(tds, covers) : keptWords(tds, covers);
  const shown = covers.flatMap((cover, b) => (cover === b ? b : []));
  const indices = new Map(shown.map((b, i) => [b, i]));
  const blocks = shown.map((b): Block => {
    const { kind, parent, conjunct } = tds.blocks[b];
    return {
      ...tds.blocks[b],
      kind: kept.has(b) ? 'standard' : kind,
      parent: indices.get(parent) ?? NO_BLOCK,
      conjunct: conjunct && b !== root,
    };
  });

  const neighbours = neighboursOf(tds.words);
  const words: Word[] = [];
  const origins: Origin[] = [];
  const hidden = new Map<number, number[]>([...kept.keys()].map((b) => [b, []]));
  const coverOf = (w: number): number => covers[tds.words[neighbours[w]].block];
  const isKept = (w: number): boolean => kept.get(coverOf(w))?.includes(neighbours[w]) ?? true;
  for (const [w, word] of tds.words.entries())
    if (word.role !== 'punctuation' && !isKept(w)) hidden.get(coverOf(w))?.push(w);

  for (const [w, word] of tds.words.entries()) {
    const cover = coverOf(w);
    const block = indices.get(cover);
    if (block === undefined || !isKept(w)) continue;
    const [own, away] = [kept.get(cover) ?? [], hidden.get(cover) ?? []];
    // The conjuncts' words are all content now, so that no notation takes one for a transferrer.
    const isMerged = !forArcs && own.includes(w) && tds.blocks[cover].kind === 'junction';
    const head = own.findLast((other) => tds.words[other].role === 'content') ?? w;
    const add = (form: string, origin: Origin): void => {
      words.push({
        form,
        tag: tds.words[head].tag,
        role: forArcs ? 'functional' : 'content',
        block,
      });
      origins.push(origin);
    };
    const previous = own[own.indexOf(w) - 1] ?? w;
    if (away.some((other) => previous < other && other < w)) add('…', { gap: cover });
    words.push({ ...word, block, role: isMerged ? 'content' : word.role });
    origins.push({ word: w });
    const tab = tabs.get(cover) ?? `+${away.length || ''}`;
    if (w === own.at(-1)) add(`\u00a0${tab}\u00a0`, { fold: cover });
  }
  return { tds: { words, blocks }, blocks: shown, words: origins };
}
