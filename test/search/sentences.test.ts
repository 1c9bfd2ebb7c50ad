import { expect, it } from 'vitest';
import { read, search } from '../../src/index.ts';
import { parseQuery } from '../../src/search/parse.ts';
import { printQuery } from '../../src/search/query.ts';

const [rain, dogs] = read(
  '(S (NP (PRP It)) (VP (VBZ rains)))\n(S (NP (NNS Dogs)) (VP (VBP bark)))',
);
const SENTENCES = [
  { ...rain, id: 'news-1', comments: ['source = Radio Two'] },
  { ...dogs, id: 'news-12', note: 'Ask Ana\nabout this' },
  rain,
  { ...read('(())')[0], id: 'a:b' },
];

it.each([
  ['id:news-1', [0]],
  ['id:NEWS-1*', [0, 1]],
  ['id:news-1|"a:b"', [0, 3]],
  ['-id:*', [2]],
  ['comment:radio', [0]],
  ['comment:"ask ana" comment:this', [1]],
  ['comment:*', [0, 1]],
  ['rains -comment:radio', [2]],
  ['i:root id:news*', [0, 1]],
  ['co:or', []],
])('%s finds %j', (query, found) => {
  expect(search(SENTENCES, query).map(({ index }) => index)).toEqual(found);
  expect(parseQuery(printQuery(parseQuery(query)))).toEqual(parseQuery(query));
});

it('refuses an id inside brackets', () => {
  expect(() => search(SENTENCES, 'gov:(id:1)')).toThrow('an id is a sentence’s');
});
