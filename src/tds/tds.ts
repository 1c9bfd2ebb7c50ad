import { NO_TAG } from '../tree/tree.ts';

export const CATEGORIES = ['V', 'N', 'J', 'A'] as const;
export type Category = (typeof CATEGORIES)[number];

export const CATEGORY_NAMES: Readonly<Record<Category, string>> = {
  V: 'verb',
  N: 'noun',
  J: 'adjective',
  A: 'adverb',
};

/** Tesnière's own letters, from the endings of Esperanto. */
export const TESNIERE_LETTERS: Readonly<Record<Category, string>> = {
  V: 'I',
  N: 'O',
  J: 'A',
  A: 'E',
};

/** What a block is to its verb: one of the three actants, a predicative or a circumstant. */
export const FUNCTIONS = ['first', 'second', 'third', 'predicative', 'circumstant'] as const;
export type BlockFunction = (typeof FUNCTIONS)[number];

/** Of a transference: the second is that of a whole clause, whose verb stays finite. */
export const DEGREES = [1, 2] as const;
export type Degree = (typeof DEGREES)[number];

export const ROLES = ['content', 'functional', 'conjunction', 'punctuation'] as const;
export type Role = (typeof ROLES)[number];

/** Several words that the text spells as one: “du” for “de le”. */
export interface Multiword {
  readonly form: string;
  /** How many words it has. What follows it is the `space` of the last. */
  readonly length: number;
  /** LEMMA to DEPS with tabs between, in the rare case that one is filled. */
  readonly columns?: string;
  readonly misc?: string;
  readonly extra?: ExtraColumns;
}

/** The columns that CoNLL-U Plus adds, by name. */
export type ExtraColumns = Readonly<Record<string, string>>;

/** A word that is left unsaid. Only enhanced dependencies know it. */
export interface EmptyNode {
  /** `8.1` follows the eighth word, and `0.1` comes before the first. */
  readonly id: string;
  /** FORM to DEPREL, with tabs between. */
  readonly columns: string;
  readonly enhanced?: string;
  readonly misc?: string;
  readonly extra?: ExtraColumns;
}

/** The other columns of the word's line in a CoNLL-U file. An empty one is absent. */
export interface SourceColumns {
  /** Present, if only as `_`, unless the word's tag is universal and says it all. */
  readonly upos?: string;
  readonly xpos?: string;
  /** The position of its head, from 0; -1 at the root. */
  readonly head?: number;
  readonly relation?: string;
  readonly enhanced?: string;
  /** Absent too if it says no more than the word's `space`. */
  readonly misc?: string;
  readonly extra?: ExtraColumns;
  /** The multiword token that begins with this word. */
  readonly multiword?: Multiword;
  /** Those that follow this word and, for the first word, those before it. */
  readonly emptyNodes?: readonly EmptyNode[];
}

export interface Token {
  readonly form: string;
  readonly tag: string;
  readonly lemma?: string;
  /** As in CoNLL-U: `Case=Nom|Number=Sing`. */
  readonly features?: string;
  /** What follows it in the text, if that is not one space. */
  readonly space?: string;
  readonly source?: SourceColumns;
}

export function untagged(form: string): Token {
  return { form, tag: NO_TAG };
}

/** Whether a token looks like punctuation. Signs such as `%` and `&` are read aloud, and do not. */
export function isMark({ form }: Pick<Token, 'form'>): boolean {
  return /^[\p{P}`]+$/u.test(form) && !/^[&%#@/]$/.test(form);
}

export interface Word extends Token {
  readonly role: Role;
  /** The index of the one block that holds the word. */
  readonly block: number;
  /** Whether it is a transferrer, where that is not what its tag suggests. */
  readonly transferrer?: boolean;
}

/** The `parent` of the root. */
export const NO_BLOCK = -1;

export interface Block {
  readonly kind: 'standard' | 'junction';
  /** The index of the governor or, for a conjunct, of its junction. */
  readonly parent: number;
  readonly conjunct: boolean;
  readonly original: Category;
  readonly derived: Category;
  /** The label of the phrase that the block was converted from, or empty. */
  readonly label: string;
  /** The degree of a verb's transference, where that is not what its tags suggest. */
  readonly degree?: Degree;
  /**
   * What it is to the verb that it depends on: one of `FUNCTIONS`, or a document's own label. A
   * junction has it, and its conjuncts do not.
   */
  readonly function?: string;
}

/**
 * A Tesnière Dependency Structure. It is flat, so that depth costs no stack when it is cloned,
 * stored or walked. Blocks are in canonical order (see `canonical`): the root is block 0, and a
 * parent comes before its children.
 */
export interface Tds {
  readonly words: readonly Word[];
  readonly blocks: readonly Block[];
}

/** A word or a block while a structure is being built. */
export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** A word, or a multiword token, as the text has it. */
export interface WrittenToken {
  readonly form: string;
  /** The positions of its words. */
  readonly first: number;
  readonly last: number;
  readonly space: string;
}

export function writtenTokens(words: readonly Token[]): WrittenToken[] {
  const tokens: WrittenToken[] = [];
  for (let first = 0; first < words.length;) {
    const multiword = words[first].source?.multiword;
    const last = Math.min(first + (multiword?.length ?? 1), words.length) - 1;
    const { form } = multiword ?? words[first];
    tokens.push({ form, first, last, space: words[last].space ?? ' ' });
    first = last + 1;
  }
  return tokens;
}

/** The sentence as it was written, on one line. */
export function sentenceText({ words }: { readonly words: readonly Token[] }): string {
  let [text, gap] = ['', ''];
  for (const { form, space } of writtenTokens(words)) {
    text += gap + form;
    gap = space.length > 0 && space !== ' ' ? space.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ') : space;
  }
  return text;
}

/** Whether two sentences have the very same words, whatever their spacing. */
export function sameForms(ours: readonly Token[], theirs: readonly Token[]): boolean {
  return ours.length === theirs.length && ours.every(({ form }, w) => form === theirs[w].form);
}
