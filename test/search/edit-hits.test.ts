import { expect, it } from 'vitest';
import { bareSentence } from '../../src/document/sentence.ts';
import { editHits } from '../../src/search/edit-hits.ts';
import { parseQuery } from '../../src/search/parse.ts';
import { build, notate } from '../support/notation.ts';

const built = build(
  'saw birds with nests by night',
  '[V saw [N birds [N>J ~with nests [N>J ~by night]]]]',
);
const words = built.words.map((word) => ({ ...word, features: 'Case=Acc|Number=Plur' }));
const SENTENCE = bareSentence({ ...built, words }, 'accepted');

function edited(query, field, text, only?) {
  const value = ['above', 'before', 'after'].includes(field) ? parseQuery(text) : text;
  const outcomes = editHits(SENTENCE, { query: parseQuery(query), edit: { field, value } }, only);
  const { sentence } = outcomes.at(-1);
  return { ...sentence, notation: notate(sentence.tds), said: outcomes.map(({ what }) => what) };
}

it('attaches each hit to the nearest block that fits, though the blocks are numbered anew', () => {
  expect(edited('func:*', 'above', 'orig:V').notation).toBe(
    '[V saw [N birds] [N ~with nests] [N ~by night]]',
  );
  expect(edited('func:* & saw', 'above', 'saw', [1]).notation).toBe(
    '[V saw [N birds [N>J ~with nests]] [N ~by night]]',
  );
  expect(edited('func:*', 'before', 'orig:N -func:*').said).toEqual([
    '“with nests” already depends on “birds”.',
    'Attach “by night” to “birds”',
  ]);
  expect(edited('birds', 'after', 'night')).toMatchObject({
    said: ['No block after “birds” fits the new governor’s description.'],
    status: 'accepted',
  });
});

it('sets categories and functions, and says why it cannot', () => {
  expect(edited('N>J', 'original', 'V').notation).toMatch(/V>J ~with nests \[V>. ~by/);
  expect(edited('orig:N -func:by', 'function', 'second').said).toEqual([
    'Set the function of “birds” to 2nd actant',
    '“with nests” does not depend on a verb, so it is no 2nd actant.',
  ]);
});

it('edits the words that the query names, or else the content word, and never a governor’s', () => {
  expect(edited('func:* gov:(func:with)', 'lemma', 'x').said).toEqual(['“by”: from none to x']);
  expect(edited('N>J', 'tag', 'NNS').tds.words.filter(({ tag }) => tag === 'NNS')).toMatchObject([
    { form: 'nests' },
    { form: 'night' },
  ]);
  expect(edited('with', 'role', 'content')).toMatchObject({
    notation: expect.stringContaining('[N>J with nests'),
    status: 'edited',
  });
});

it.each([
  ['Case=Nom', 'Case=Nom|Number=Plur'],
  ['Gender = Fem Case=', 'Gender=Fem|Number=Plur'],
  ['Case=|Number=', undefined],
  ['nonsense', 'Case=Acc|Number=Plur'],
])('with the feature %s a word has %s', (value, features) => {
  expect(edited('birds', 'feature', value).tds.words[1].features).toBe(features);
});

it('sets a status once for each sentence', () => {
  expect(edited('orig:N', 'status', 'flagged').said).toEqual(['From accepted to flagged']);
  expect(edited('', 'status', 'accepted').said).toEqual(['The sentence is already accepted.']);
});
