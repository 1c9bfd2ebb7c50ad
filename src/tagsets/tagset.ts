// What a tag set says of its tags. Each tag is a universal word class, and differs from it in a few traits.
import type { Category, Role, Token } from '../tds/tds.ts';

/** For each kind of punctuation, the forms that it has. Any other mark is like a colon. */
const MARKS = {
  comma: /^[,،，、]$/,
  stop: /^[.!?。！？؟]$/,
  'opening bracket': /^[([{（]$/,
  'closing bracket': /^[)\]}）]$/,
  'opening quote': /^[`“‘«]+$/,
  'closing quote': /^['"”’»]+$/,
};
export type Mark = keyof typeof MARKS | 'colon';

export function markOf(form: string): Mark {
  return (Object.entries(MARKS).find(([, forms]) => forms.test(form))?.[0] ?? 'colon') as Mark;
}

export interface TagMeaning {
  /** The nearest universal tag; null if the tag is unknown. */
  readonly upos: Upos | null;
  /** The word's usual role, and its original category as a content word. */
  readonly role: Role;
  readonly category: Category;
  readonly adposition: boolean;
  readonly finite: boolean;
  /** Whether it can be a transferrer. Articles, particles and signs cannot. */
  readonly transfers: boolean;
  /** Null if the metrics count it as a word. */
  readonly mark: Mark | null;
}

export const UNKNOWN_TAG: TagMeaning = {
  upos: null,
  role: 'content',
  category: 'N',
  adposition: false,
  finite: false,
  transfers: true,
  mark: null,
};

export const WORD_CLASSES = {
  ADJ: { category: 'J' },
  ADP: { role: 'functional', category: 'A', adposition: true },
  ADV: { category: 'A' },
  AUX: { role: 'functional', category: 'V' },
  CCONJ: { role: 'functional', transfers: false },
  DET: { role: 'functional', transfers: false },
  INTJ: { category: 'A' },
  NOUN: {},
  NUM: { category: 'J' },
  PART: { role: 'functional' },
  PRON: {},
  PROPN: {},
  PUNCT: { role: 'punctuation', transfers: false },
  SCONJ: { role: 'functional', category: 'A' },
  SYM: { transfers: false },
  VERB: { category: 'V' },
  X: {},
} as const;
export type Upos = keyof typeof WORD_CLASSES;

export function isUpos(tag: string): tag is Upos {
  return Object.hasOwn(WORD_CLASSES, tag);
}

export interface Tagset {
  readonly name: string;
  readonly tags: ReadonlyMap<string, TagMeaning>;
  /** For tags that carry more than a Penn tag may, such as features. */
  readonly lookUp?: (tag: string) => TagMeaning | undefined;
  /** Whether a block with this label is a circumstantial when it depends on a verb. */
  readonly isCircumstantial: (label: string) => boolean;
  /** For what a set leaves to the word's form, features or relation. */
  readonly refine?: (meaning: TagMeaning, token: Token) => TagMeaning;
}

type Row = readonly [tags: string, upos: Upos, traits?: Partial<TagMeaning>];

/** The meanings of a table's tags, which spaces separate. */
export function tagTable(rows: readonly Row[]): Tagset['tags'] {
  return new Map(
    rows.flatMap(([tags, upos, traits]) => {
      const meaning = { ...UNKNOWN_TAG, upos, ...WORD_CLASSES[upos], ...traits };
      return tags.split(' ').map((tag) => [tag, meaning] as const);
    }),
  );
}
