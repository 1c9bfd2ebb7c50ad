import { beforeAll, describe, expect, it } from 'vitest';
import { RAIN, sentenceOf, SONG, write } from '../formats/support.ts';
import { build } from '../support/notation.ts';
import { useCommand } from './support.ts';

const { stemma, file } = useCommand();
const OTHER_RAIN = sentenceOf(build('It/PRP rains/VBZ', '[V rains [N>A It]]'));

beforeAll(() => file('a.json', write('json', [SONG, RAIN])));

describe('stemma agree', () => {
  it('gives the figures and the sentences that differ, across formats and orders', () => {
    const { status, stdout } = stemma('agree a.json - --json', write('xml', [OTHER_RAIN, SONG]));
    expect(status).toBe(0);
    // 7 of 8 derived categories agree; by chance (2·2 + 3·2 + 3·3) / 64 would: (56 - 19) / (64 - 19).
    expect(JSON.parse(stdout)).toEqual({
      BDS: 100,
      BAS: 100,
      JDS: 100,
      kappa: { original: 1, derived: 0.8222, blocks: 8 },
      compared: 2,
      identical: 1,
      disagreements: [{ a: 2, b: 1, differences: ['categories'] }],
    });
  });

  it('says which sentences only one version has', () => {
    const { stdout, stderr } = stemma('agree a.json -', write('conllu', [RAIN]));
    expect(stdout).toContain('Identical sentences: 1 of 1\n\nA\tB\tDiffer in\n1\t-\tsentence\n');
    expect(stderr).toContain('left out');
  });

  it('refuses two documents with nothing in common', () => {
    expect(stemma('agree a.json -', '(NP (NN snow))')).toMatchObject({ status: 1, stdout: '' });
  });
});
