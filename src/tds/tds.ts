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

export const ROLES = ['content', 'functional', 'conjunction', 'punctuation'] as const;
export type Role = (typeof ROLES)[number];

/** The other columns of the word's line in a CoNLL-U file. An empty one is absent. */
export interface SourceColumns {
  readonly xpos?: string;
  /** The position of its head, from 0; -1 at the root. */
  readonly head?: number;
  readonly relation?: string;
  readonly enhanced?: string;
  readonly misc?: string;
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
  /** What it is to its governor, where that is known. */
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

export function sentenceText(tds: Tds): string {
  return tds.words.map((word) => word.form).join(' ');
}
