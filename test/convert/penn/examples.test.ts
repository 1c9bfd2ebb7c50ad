import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert } from '../../../src/convert/penn/convert.ts';
import { sentenceText } from '../../../src/tds/tds.ts';
import { readBrackets } from '../../../src/tree/brackets.ts';
import { notate } from '../../support/notation.ts';
import { withoutFunctionTags } from '../../support/trees.ts';

const EXPECTED = [
  '[V ~is singing [N Mary] [N ~an song {J &and +[J old] +[J beautiful]}]]',
  '[V ~is singing [N friend [J My] [J old]] [N ~this song [J nice]]]',
  '[N activities {V>J ~that &, &or +[V>J encourage] +[V>J promote] +[V>J advocate] [N abortion]}]',
  "[N book [N>J Peter ~'s]]",
  '[V believes [N She] [V>N ~that knows [N he]]]',
  '[V is [N ~The man [V>J saw [N I] [A yesterday]]] [A here] [A today]]',
  '[V ~will see [N You] [N him] [V>A ~when comes [N he]]]',
  '[V ~has ~been running {N &, ^,#2 +[N ~the president [N>J US]] +[N Barack Obama]}]',
  '{V ~was &and +[V eating] +[V drinking] [N He]}',
  '[V fell [N ~The indicator] [A steadily] [N>A ~up ~to ~and ~through ~the crash]]',
  '{V &not &only &but ^. +[V repairs {N &and +[N clocks [J old]] +[N radios]}] ' +
    '+[V sells [A also] [N them] [N>A ~at ~the market]] [N Anna]}',
  '[V ~did say ^? [N ~What beans] [N Mary] [V>N ~that ate [N John]]]',
  '[V carries ^. [N ~The ferry [J old]] {N &and +[N cars] +[N bicycles]} [N>A ~across ~the lake]]',
];

const trees = readFileSync('test/fixtures/examples.mrg', 'utf8')
  .trim()
  .split('\n')
  .map(readBrackets);

describe('the sentences of the papers', () => {
  for (const [i, tree] of trees.entries())
    it(`converts “${sentenceText(convert(tree))}”, with function tags or without`, () => {
      expect(notate(convert(tree))).toBe(EXPECTED[i]);
      expect(notate(convert(withoutFunctionTags(tree)))).toBe(EXPECTED[i]);
    });

  it('labels a block with the highest phrase that it comes from', () => {
    const labels = convert(trees[6]).blocks.map((block) => block.label);
    expect(labels).toEqual(['S', 'NP-SBJ', 'NP', 'SBAR-TMP', 'NP-SBJ']);
  });
});
