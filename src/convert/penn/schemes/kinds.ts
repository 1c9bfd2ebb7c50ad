// The kinds of other schemes' nodes. A word's base is its universal tag, and a phrase's its type.
import { memoised } from '../../../base/tables.ts';
import { PENN } from '../../../tagsets/penn.ts';
import { refineByForm, type PhraseType, type Scheme } from '../../../tagsets/scheme.ts';
import { SCHEMES } from '../../../tagsets/schemes.ts';
import type { TagMeaning, Upos } from '../../../tagsets/tagset.ts';
import { UPOS } from '../../../tagsets/upos.ts';
import { isMark } from '../../../tds/tds.ts';
import { WRAPPERS } from '../../../tree/clean.ts';
import { kindOf, newKind, type Kind } from '../kinds.ts';

/** How a draft gets the kinds of its nodes. */
export interface Kinds {
  readonly word: (tag: string, form: string) => Kind;
  readonly phrase: (label: string) => Kind;
}

/** The type of a phrase that has a tag for its label: a compound, or coordinated words. */
const COMPOUNDS: Readonly<Partial<Record<Upos, PhraseType | 'CONJP'>>> = {
  NOUN: 'NML',
  PROPN: 'NML',
  PRON: 'NML',
  VERB: 'VP',
  AUX: 'VP',
  ADJ: 'ADJP',
  ADV: 'ADVP',
  NUM: 'QP',
  INTJ: 'INTJ',
  X: 'X',
  CCONJ: 'CONJP',
};

function baseOf({ upos, role, category, finite }: TagMeaning): string {
  if (finite) return 'FINITE';
  return role === 'content' && category === 'J' && upos !== 'NUM' ? 'ADJ' : (upos ?? 'X');
}

function kindsIn(scheme: Scheme): Kinds {
  const meaningOf = (tag: string): TagMeaning | undefined =>
    scheme.asTag(tag).meaning ?? UPOS.tags.get(tag);
  return {
    word(tag, form) {
      const usual = meaningOf(tag) ?? (isMark({ form }) ? UPOS.tags.get('PUNCT') : undefined);
      if (!usual) return newKind(scheme, tag, 'X');
      const meaning = refineByForm(usual, form, scheme.lexicon);
      const kind = newKind(scheme, tag, baseOf(meaning), meaning);
      const lists = meaning.upos === 'PUNCT' && scheme.lexicon?.CCONJ.has(form);
      return lists ? { ...kind, coordinator: true } : kind;
    },
    phrase: memoised((label) => {
      const { type } = scheme.asPhrase(label);
      const upos = type ? null : meaningOf(label)?.upos;
      if (!upos) return newKind(scheme, label, type ?? (WRAPPERS.has(label) ? 'S' : 'X'));
      const kind = newKind(scheme, label, COMPOUNDS[upos] ?? 'MARKER');
      return { ...kind, known: true, circumstantial: kind.circumstantial || upos === 'ADV' };
    }),
  };
}

/** A mark of punctuation is one under any tag that nobody knows. */
const AMONG_UNKNOWN_LABELS: Kinds = {
  word: (tag, form) => (!kindOf(tag).known && isMark({ form }) ? kindOf('NFP') : kindOf(tag)),
  phrase: kindOf,
};

const KINDS = new Map(SCHEMES.map((scheme) => [scheme, kindsIn(scheme)]));

export function kindsOf(scheme: Scheme): Kinds {
  return (scheme !== PENN && KINDS.get(scheme)) || AMONG_UNKNOWN_LABELS;
}
