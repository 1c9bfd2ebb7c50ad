// A tag set for trees: besides its tags, it has phrase labels, function tags and head rules.
import { inverted, memoised, setOf } from '../base/tables.ts';
import type { BlockFunction } from '../tds/tds.ts';
import { parseLabel } from '../tree/label.ts';
import type { Lexicon } from './lexicons.ts';
import { markOf, tagTable, UNKNOWN_TAG, WORD_CLASSES } from './tagset.ts';
import type { TagMeaning, Tagset, Upos } from './tagset.ts';

/**
 * The Penn phrase whose part a phrase plays, or one of four shapes that Penn lacks. `VERBS` is a
 * verb with its auxiliaries, `CONJUNCT` a conjunction with the conjunct after it, `MARKER` a
 * functional word in several parts, and the children of a `FIELD` belong to its parent.
 */
type PennType = 'S' | 'SBAR' | 'VP' | 'NP' | 'NML' | 'PP' | 'ADJP' | 'ADVP' | 'QP' | 'PRN' | 'INTJ';
export type PhraseType = PennType | 'UCP' | 'X' | 'VERBS' | 'CONJUNCT' | 'MARKER' | 'FIELD';

/**
 * What a label or a function tag says of its node. The children of a `junction` are conjuncts, and
 * a phrase with an `infinitive` marker takes no auxiliary. The `other` ones are merely known. The
 * functions are those that it has under a verb.
 */
export type Trait =
  | Exclude<BlockFunction, 'circumstant'>
  | 'actant'
  | 'circumstantial'
  | 'head'
  | 'apposition'
  | 'junction'
  | 'infinitive'
  | 'other';

interface Parts {
  readonly base: string;
  readonly functions: readonly string[];
}

export interface SchemeTable {
  readonly name: string;
  readonly tags: Parameters<typeof tagTable>[0];
  /** Spaces separate labels, here and below. A label may have one function tag: `IP-SMC`. */
  readonly phrases: Readonly<Partial<Record<PhraseType, string>>>;
  /** Function tags are written with their hyphen: `-OBJ`. */
  readonly traits?: Readonly<Partial<Record<Trait, string>>>;
  /**
   * By label, else by type, else `*`: groups of children from the most to the least likely head.
   * Within a group, `<` prefers the first child and `>` the last.
   */
  readonly heads: Readonly<Record<string, string>>;
  /** Labels that are known by their shape alone, and so have the type `X`. */
  readonly otherPhrases?: RegExp;
  readonly lexicon?: Lexicon;
  /** Whether a verb comes before its auxiliaries, if they are side by side. */
  readonly verbFinal?: boolean;
  /** For labels that are not written as in Penn: their parts, as the tables have them. */
  readonly split?: (label: string, as: 'tag' | 'phrase') => Parts;
}

/** What a scheme makes of a label, taken as a word's or as a phrase's. */
export interface Sense {
  readonly base: string;
  readonly traits: ReadonlySet<Trait>;
  /** How many of its function tags the scheme knows. */
  readonly functions: number;
  readonly meaning?: TagMeaning;
  readonly type?: PhraseType;
}

export interface Scheme extends Tagset, Pick<SchemeTable, 'heads' | 'lexicon' | 'verbFinal'> {
  readonly asTag: (label: string) => Sense;
  readonly asPhrase: (label: string) => Sense;
}

/** Head rules to start from. They name words by universal tag, or `FINITE`, and phrases by type. */
const VERBAL = '<FINITE; <VERB AUX; <VERBS; <VP; <S; <SBAR';
const NOMINAL = '<NOUN PROPN NML; <PRON; <NP; >NUM X SYM; >ADJ ADJP DET QP; <VERB VERBS VP S SBAR';
export const COMMON_HEADS = {
  NP: NOMINAL,
  NML: NOMINAL,
  PP: `${NOMINAL}; <PP`,
  ADJP: '>ADJ DET; >VERB; <ADJP; >NUM NOUN; <NP',
  ADVP: '>ADV; <ADVP; >ADJ; <NOUN NP PP',
  QP: '>NUM; >QP; >ADJ DET',
  '*': `${VERBAL}; <NOUN PROPN PRON NP NML; <ADJ ADJP`,
};

/** The same for a language whose noun follows the nouns that modify it. */
const NOUN_LAST = NOMINAL.replace('<NOUN', '>NOUN');
export const NOUN_LAST_HEADS = { ...COMMON_HEADS, NP: NOUN_LAST, NML: NOUN_LAST };

const usual = (upos: Upos): TagMeaning => ({ ...UNKNOWN_TAG, upos, ...WORD_CLASSES[upos] });

/** Most sets have one tag for all punctuation, for all determiners, or for all conjunctions. */
export function refineByForm(meaning: TagMeaning, form: string, lexicon?: Lexicon): TagMeaning {
  const { upos } = meaning;
  if (upos === 'PUNCT') return { ...meaning, mark: markOf(form) };
  const is = (kind: keyof Lexicon): boolean => lexicon?.[kind].has(form.toLowerCase()) ?? false;
  if (upos === 'DET' && (is('NUM') || /^\d/.test(form))) return usual('NUM');
  if (upos === 'DET' && is('possessives')) return { ...meaning, role: 'content', category: 'J' };
  if (upos === 'CCONJ' && is('SCONJ') && !is('CCONJ')) return usual('SCONJ');
  if (upos === 'SCONJ' && is('CCONJ') && !is('SCONJ')) return usual('CCONJ');
  return upos === 'ADV' && is('PART') ? { ...usual('PART'), transfers: false } : meaning;
}

export function defineScheme(table: SchemeTable): Scheme {
  const { name, heads, lexicon, verbFinal, split = parseLabel } = table;
  const tags = tagTable(table.tags);
  const types = inverted(table.phrases);
  const traitRows = Object.entries(table.traits ?? {}).map(
    ([trait, names]) => [trait as Trait, setOf(names)] as const,
  );

  function read(label: string, as: 'tag' | 'phrase'): Sense {
    const { base, functions } = split(label, as);
    const marks = functions.map((tag) => `-${tag}`);
    const rows = traitRows.filter(([, names]) => [base, ...marks].some((n) => names.has(n)));
    const other = table.otherPhrases?.test(label) ? 'X' : undefined;
    return {
      base,
      traits: new Set(rows.map(([trait]) => trait)),
      functions: marks.filter((mark) => rows.some(([, names]) => names.has(mark))).length,
      ...(as === 'tag'
        ? { meaning: tags.get(label) ?? tags.get(base) }
        : { type: types.get(base + marks[0]) ?? types.get(base) ?? other }),
    };
  }
  const asTag = memoised((label) => read(label, 'tag'));
  const asPhrase = memoised((label) => read(label, 'phrase'));

  return {
    name,
    tags,
    heads,
    lexicon,
    verbFinal,
    asTag,
    asPhrase,
    lookUp: (tag) => asTag(tag).meaning,
    refine: (meaning, { form }) => refineByForm(meaning, form, lexicon),
    isCircumstantial(label) {
      const { type, traits } = asPhrase(label);
      if (traits.has('circumstantial')) return true;
      return !traits.has('actant') && ['PP', 'ADVP', 'PRN', 'INTJ'].includes(type ?? '');
    },
  };
}
