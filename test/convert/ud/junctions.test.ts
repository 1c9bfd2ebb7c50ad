import { expect, it } from 'vitest';
import { convertDependencies } from '../../../src/convert/ud/convert.ts';
import { notate } from '../../support/notation.ts';
import { converted, treeOf } from './examples.ts';

it('shares what the enhanced dependencies give to every conjunct', () => {
  const sentence = `old/ADJ/amod/2 men/NOUN/root/0 and/CCONJ/cc/5 tall/ADJ/amod/5 women/NOUN/conj/2`;
  expect(converted(sentence)).toBe('{N &and +[N men [J old]] +[N women [J tall]]}');
  const [old, ...rest] = treeOf(sentence);
  const shared = { ...old, source: { ...old.source, enhanced: '2:amod|5:amod' } };
  expect(notate(convertDependencies([shared, ...rest]))).toBe(
    '{N &and +[N men] +[N women [J tall]] [J old]}',
  );
});

it('joins first the verbs that share a subject', () => {
  expect(
    converted(`he/PRON/nsubj/2 came/VERB/root/0 and/CCONJ/cc/4 sang/VERB/conj/2 but/CCONJ/cc/7
      she/PRON/nsubj/7 left/VERB/conj/2`),
  ).toBe('{V &but +{V &and +[V came] +[V sang] [N he]} +[V left [N she]]}');
});

it('shares no subject with a verb of another person', () => {
  expect(
    converted(`yo/PRON/nsubj/2 canto/VERB/root/0/Person=1 y/CCONJ/cc/4
      bailas/VERB/conj/2/Person=2`),
  ).toBe('{V &y +[V canto [N yo]] +[V bailas]}');
});

it('reads the remnants of UD 1 as orphans', () => {
  const start = 'I/PRON/nsubj/2 like/VERB/root/0 tea/NOUN/dobj/2';
  const structure = '{V &and +[V like [N I] [N tea]] +[N>V you [N milk]]}';
  expect(converted(`${start} and/CCONJ/cc/5 you/PRON/conj/2 milk/NOUN/orphan/5`)).toBe(structure);
  expect(converted(`${start} and/CONJ/cc/2 you/PRON/remnant/1 milk/NOUN/remnant/3`)).toBe(
    structure,
  );
});
