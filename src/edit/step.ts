import type { Category, Degree, Role } from '../tds/tds.ts';

/** One edit, as plain JSON. Blocks are named by index and words by position, before the edit. */
export type Step = Readonly<
  /** A conjunct leaves its junction. A governor from below the block takes the block's place. */
  | { type: 'attach'; block: number; governor: number }
  /** The old root becomes its dependent. */
  | { type: 'make-root'; block: number }
  /** `classical` takes the category as the stemma shows it, which also rests on the function. */
  | {
      type: 'set-category';
      block: number;
      which: 'original' | 'derived';
      category: Category;
      classical?: boolean;
    }
  /** One of `FUNCTIONS`, or a document's own label. */
  | { type: 'set-function'; block: number; function: string }
  | { type: 'set-degree'; block: number; degree: Degree }
  | { type: 'set-transferrer'; word: number; transferrer: boolean }
  /** The last content word of a block takes the whole block along. */
  | { type: 'move-word'; word: number; block: number }
  /** A block that loses its last content word merges into a neighbour. */
  | { type: 'set-role'; word: number; role: Role }
  /** Some words of one block become a new block, which depends on the rest. */
  | { type: 'split-block'; words: readonly number[] }
  | { type: 'merge-blocks'; block: number; into: number }
  /** The junction takes the place of the highest of two or more blocks. */
  | { type: 'make-junction'; blocks: readonly number[] }
  | { type: 'dissolve-junction'; junction: number }
  | { type: 'add-conjunct'; junction: number; block: number }
  /** It becomes a dependent of the junction, or of the one conjunct that is left. */
  | { type: 'remove-conjunct'; block: number }
  | { type: 'add-conjunction'; junction: number; word: number }
  /** It stays in the junction, as a functional word or as punctuation. */
  | { type: 'remove-conjunction'; word: number }
  /** A lemma or features that are absent stay as they are, and empty ones are removed. */
  | {
      type: 'set-token';
      word: number;
      form: string;
      tag: string;
      lemma?: string;
      features?: string;
    }
  | { type: 'split-token'; word: number; forms: readonly string[] }
  /** After `word`, or before it. */
  | { type: 'insert-word'; word: number; before: boolean; form: string; tag: string }
  /** Its dependents go to its governor, unless another word of its block can take its place. */
  | { type: 'delete-word'; word: number }
  /** Joins a word with the next. */
  | { type: 'join-tokens'; word: number }
>;
