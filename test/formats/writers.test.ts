import { expect, it } from 'vitest';
import { bareName } from '../../src/formats/file-types.ts';
import { BROKEN, RAIN, sentenceOf, SONG, write } from './support.ts';

it('writes the chosen tree, cleaned, and (()) for a bad sentence', () => {
  const tree = '(S (NP-SBJ-1 (-NONE- *)) (VP-2 (VB Go) (-LRB- -LRB-)))';
  const traced = sentenceOf(RAIN.tds, { candidates: [{ tree }] });
  expect(write('brackets', [RAIN, BROKEN, traced])).toBe(
    '(S (NP (PRP It)) (VP (VBZ rains)))\n(())\n(S (VP (VB Go) (-LRB- -LRB-)))\n',
  );
});

it('writes chunk tags in columns, and keeps the place of a bad sentence', () => {
  expect(write('chunks', [RAIN, BROKEN])).toBe(
    '# sent_id = rain\nIt\tPRP\tN\nrains\tVBZ\tN\n\n# sent_id = broken\n_\t_\tO\n\n',
  );
  expect(write('chunks', [SONG])).toContain('# source = the poster\nMary\tNNP\tN\nis\tVBZ\tN\n');
});

it('writes the tree that a drafted sentence came with, or else the nested blocks', () => {
  const drafted = { ...RAIN, candidates: [...RAIN.candidates, { tds: RAIN.tds }], chosen: 1 };
  const crossing = {
    words: [...RAIN.tds.words, { form: '(', tag: '', role: 'functional', block: 1 }],
    blocks: RAIN.tds.blocks,
  };
  expect(write('brackets', [drafted, sentenceOf(crossing, { candidates: [] })])).toBe(
    '(S (NP (PRP It)) (VP (VBZ rains)))\n(V (N (PRP It)) (VBZ rains) (N (_ -LRB-)))\n',
  );
});

it.each([
  ['in.conllu', 'in'],
  ['dev.MRG.gz', 'dev'],
  ['in.xml 2', 'in 2'],
  ['a.json + b.conll', 'a + b'],
  ['wsj.v1.2.textbook', 'wsj.v1.2.textbook'],
  ['.json', '.json'],
])('names an export of %s after %s', (name, bare) => expect(bareName(name)).toBe(bare));
