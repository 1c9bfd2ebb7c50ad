import { describe, expect, it } from 'vitest';
import { NUCLEUS_EXAMPLES } from '../../support/nucleus-examples.ts';
import { parseNucleus } from '../../../src/parse/nucleus/parse.ts';
import { probabilityTable } from '../../../src/parse/nucleus/table.ts';
import { trainNucleus } from '../../../src/parse/nucleus/train.ts';
import { faultOf } from '../../../src/tds/faults.ts';
import { sentenceText } from '../../../src/tds/tds.ts';
import { notate } from '../../support/notation.ts';

const models = NUCLEUS_EXAMPLES.map(({ training }) => trainNucleus(training));

function parse(example, tokens = NUCLEUS_EXAMPLES[example].tokens) {
  return parseNucleus(models[example], tokens)[0].tds;
}

function table(example) {
  const { rows } = probabilityTable(models[example], parse(example));
  return rows.map(({ node, L, F, M, S }) => [node, L.text, F.text, M.text, S.text].join(' | '));
}

describe('the examples of Samuelsson (2000)', () => {
  it('are not in their training sets, which are well formed', () => {
    for (const { tokens, training } of NUCLEUS_EXAMPLES) {
      expect(training.map(sentenceText)).not.toContain(tokens.map(({ form }) => form).join(' '));
      expect(training.filter(faultOf)).toEqual([]);
    }
  });

  it('John ate beans has the encoding of Figure 3', () => {
    expect(notate(parse(0))).toBe('[V ate ^. [N John] [N beans]]');
    expect(table(0)).toEqual([
      'ε | . | [main] | ∅ | s(1) .',
      '1 | ate | [N1, N2] | ∅ | s(11) ate s(12)',
      '11 | John | ∅ | ∅ | John',
      '12 | beans | ∅ | ∅ | beans',
    ]);
  });

  it('What beans moves from under “that … ate”, as in Figures 5 and 6', () => {
    expect(notate(parse(1))).toBe(
      '[V ~did say ^? [N Mary] [V>N ~that ate [N ~What beans] [N John]]]',
    );
    expect(table(1)).toEqual([
      'ε | ? | [main] | ∅ | s(1) ?',
      '1 | did say | [N1, N2] | ∅ | s(121) did s(11) say s(12)',
      '11 | Mary | ∅ | ∅ | Mary',
      '12 | that ate | [N2, N1] | [s(121)] | that s(122) ate',
      '121 | What beans | ∅ | ∅ | What beans',
      '122 | John | ∅ | ∅ | John',
    ]);
  });

  it('an unknown word is a verb or a noun as its place demands, as in Figure 8', () => {
    expect(notate(parse(2))).toBe('[V ~Did xxx ^? [N John] [N beans]]');
    const tokens = 'Did John eat xxx ?'.split(' ').map((form) => ({ form, tag: '' }));
    expect(notate(parse(2, tokens))).toBe('[V ~Did eat ^? [N John] [N xxx]]');
  });

  it('Ne … pas is one dependent whose string merges with the verb’s, as in Figure 7', () => {
    expect(notate(parse(3))).toBe('[V quitte ^! [N me] [A ~Ne pas]]');
    expect(table(3)[1]).toBe('1 | quitte | [N1, A] | ∅ | Ne s(11) quitte pas');
  });
});
