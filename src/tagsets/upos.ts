// The universal tags of Universal Dependencies. A block's label is its relation.
import { markOf, tagTable, WORD_CLASSES, type Tagset, type Upos } from './tagset.ts';

export const UPOS: Tagset = {
  name: 'Universal Dependencies',
  tags: tagTable(Object.keys(WORD_CLASSES).map((tag) => [tag, tag as Upos])),
  isCircumstantial: (label) =>
    /^(obl(?!:arg)|advmod|advcl|discourse|vocative|parataxis)\b/.test(label),
  refine(meaning, { form, features = '', source }) {
    if (meaning.upos === 'PUNCT') return { ...meaning, mark: markOf(form) };
    if (source?.relation === 'compound:prt')
      return { ...meaning, adposition: false, transfers: false };
    return /\b(VerbForm=Fin|Mood=)/.test(features) ? { ...meaning, finite: true } : meaning;
  },
};
