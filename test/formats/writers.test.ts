import { expect, it } from 'vitest';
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
