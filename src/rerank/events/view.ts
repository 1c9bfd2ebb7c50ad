import type { Analysis } from '../../document/entry.ts';
import { outline, type BlockOutline } from '../../tds/outline.ts';
import type { Category, Tds } from '../../tds/tds.ts';
import type { Tree } from '../../tree/tree.ts';
import { join, NONE, symbolOf, wordSymbol } from '../../base/symbols.ts';
import { phrasesOf, type Phrase } from './phrases.ts';

export const LEFT = 1;
export const INNER = 2;
export const RIGHT = 3;

/** Prepositions, complementisers, relative words and the possessive: what transfers a block. */
const MARKER_TAGS = new Set(['IN', 'TO', 'POS', 'WDT', 'WP', 'WP$', 'WRB'].map(symbolOf));

export function categorySymbol(category: Category): number {
  return category.charCodeAt(0);
}

/** An analysis with its words and blocks as symbols, prepared once for all kinds of event. */
export class View {
  readonly tds: Tds;
  readonly outlines: readonly Readonly<BlockOutline>[];
  /** By position. */
  readonly forms: string[] = [];
  readonly words: number[] = [];
  readonly tags: number[] = [];
  /** By block: both its categories, and its functional words in order. */
  readonly categories: number[] = [];
  readonly functional: number[] = [];
  /** By block: the position of the first functional word that transfers it, or -1. */
  readonly markers: number[] = [];
  private readonly tree: Tree | undefined;
  private flatTree: readonly Phrase[] | undefined;

  constructor({ tds, tree }: Analysis) {
    this.tds = tds;
    this.tree = tree;
    this.outlines = outline(tds);
    for (const { original, derived } of tds.blocks) {
      this.categories.push((categorySymbol(original) << 8) | categorySymbol(derived));
      this.functional.push(NONE);
      this.markers.push(-1);
    }
    for (let w = 0; w < tds.words.length; w++) {
      const { form, tag, role, block } = tds.words[w];
      this.forms.push(form);
      this.words.push(wordSymbol(form));
      this.tags.push(symbolOf(tag));
      if (role !== 'functional') continue;
      this.functional[block] = join(this.functional[block], this.words[w]);
      if (this.markers[block] < 0 && MARKER_TAGS.has(this.tags[w])) this.markers[block] = w;
    }
  }

  /** The nodes of the tree, children first. Empty if there is no tree over these words. */
  get phrases(): readonly Phrase[] {
    return (this.flatTree ??= this.tree ? phrasesOf(this.tree, this.words.length) : []);
  }

  /** The highest block that has a word in a phrase. */
  blockOver(phrase: number): number {
    const { first, last } = this.phrases[phrase];
    let highest = this.tds.blocks.length - 1;
    for (let w = first; w <= last; w++)
      if (this.tds.words[w].role !== 'punctuation')
        highest = Math.min(highest, this.tds.words[w].block);
    return highest;
  }

  /** The word and the tag at a position, which may lie outside the sentence. */
  wordAt(position: number): number {
    return position >= 0 && position < this.words.length ? this.words[position] : NONE;
  }

  tagAt(position: number): number {
    return position >= 0 && position < this.tags.length ? this.tags[position] : NONE;
  }

  /** A block as the paper identifies it: by its categories and its functional words. */
  identity(block: number): number {
    return join(this.categories[block], this.functional[block]);
  }

  /** Where a dependent stands relative to its governor (footnote 3). */
  side(dependent: number): number {
    const { first, last } = this.outlines[this.tds.blocks[dependent].parent];
    const { head } = this.outlines[dependent];
    return head < first ? LEFT : head > last ? RIGHT : INNER;
  }
}
