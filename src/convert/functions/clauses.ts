// A view of a structure, or of a converter's draft, as verbs with their dependents.
import type { TagMeaning } from '../../tagsets/tagset.ts';
import { NO_BLOCK, type Block, type Mutable, type Word } from '../../tds/tds.ts';
import { GERMAN, plain } from './nouns.ts';

/**
 * Whether a block has a function. Besides a verb's dependents, those of a clause with no verb have
 * one ("and Mary rice"): they show by a category that their governor cannot give.
 */
export function takesFunction(blocks: readonly Block[], block: Block): boolean {
  if (block.conjunct || block.parent === NO_BLOCK) return false;
  const { original } = blocks[block.parent];
  return original === 'V' || block.derived === 'N' || (original === 'N' && block.derived === 'A');
}

/** Its methods take the index of a block. The blocks may be in any order. */
export class Clauses {
  /** For each governor, the dependents that take a function, in the order of the sentence. */
  readonly dependents: (number[] | undefined)[];
  /** The first content word of a block or of its first conjunct. */
  readonly heads: number[];
  /** A block's last functional word, and for each such word the one before it. */
  private readonly last: number[];
  private readonly previous: number[];
  private german: boolean | undefined;

  readonly words: readonly Word[];
  readonly blocks: readonly Mutable<Block>[];
  readonly meaningAt: (word: number) => TagMeaning;

  constructor(
    words: readonly Word[],
    blocks: readonly Mutable<Block>[],
    meaningAt: (word: number) => TagMeaning,
    german?: boolean,
  ) {
    this.german = german;
    this.words = words;
    this.blocks = blocks;
    this.meaningAt = meaningAt;
    this.dependents = new Array<number[] | undefined>(blocks.length);
    this.heads = new Array<number>(blocks.length).fill(-1);
    this.last = this.heads.slice();
    this.previous = new Array<number>(words.length);
    for (let w = 0; w < words.length; w++) {
      const { role, block } = words[w];
      if (role === 'content') this.addHead(w, block);
      else if (role === 'functional') {
        this.previous[w] = this.last[block];
        this.last[block] = w;
      }
    }
  }

  private addHead(word: number, holder: number): void {
    for (let b = holder; this.heads[b] < 0; b = this.blocks[b].parent) {
      const block = this.blocks[b];
      this.heads[b] = word;
      if (takesFunction(this.blocks, block)) (this.dependents[block.parent] ??= []).push(b);
      if (!block.conjunct) break;
    }
  }

  form(block: number): string {
    return plain(this.words[this.heads[block]].form);
  }

  meaning(block: number): TagMeaning {
    return this.meaningAt(this.heads[block]);
  }

  /** The position of the last functional word that passes, in the block or its first conjunct. */
  find(block: number, passes: (word: number) => boolean): number {
    for (let w = this.last[block]; w >= 0; w = this.previous[w]) if (passes(w)) return w;
    const inner = this.words[this.heads[block]].block;
    return inner === block ? -1 : this.find(inner, passes);
  }

  has(block: number, forms: RegExp): boolean {
    return this.find(block, (w) => forms.test(this.words[w].form)) >= 0;
  }

  /** In lower case, with its accents. Empty if there is none. */
  preposition(block: number): string {
    const w = this.find(block, (word) => this.meaningAt(word).adposition);
    return w < 0 ? '' : this.words[w].form.toLowerCase();
  }

  /** German word order tells little, and its articles much. */
  isGerman(): boolean {
    return (this.german ??= this.words.some(
      ({ form }, w) =>
        GERMAN.has(form.toLowerCase()) ||
        (/^d(as|en|ie)$/i.test(form) && this.meaningAt(w).upos === 'DET'),
    ));
  }
}
