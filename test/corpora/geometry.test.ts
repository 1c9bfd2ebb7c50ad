import { describe, expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { drawStructure } from '../../src/diagram/draw.ts';
import { LINK_STYLES } from '../../src/diagram/figure.ts';
import { layoutPhraseTree } from '../../src/diagram/phrase-tree.ts';
import { blockFaults, textFaults } from '../diagram/faults.ts';
import { corpusTrees } from '../support/corpora.ts';

describe('every sentence of train-masc.mrg', () => {
  const trees = corpusTrees('treebanks/train-masc.mrg');
  const structures = trees.map((tree) => convert(tree));
  const faultsOf = (items, check) =>
    items.flatMap((item, i) => check(item).map((fault) => `${i + 1}: ${fault}`));

  it.each(LINK_STYLES)('is drawn in blocks without a fault, with %s links', (links) => {
    const options = { links, tags: links === 'orthogonal' };
    expect(structures).toHaveLength(4243);
    expect(faultsOf(structures, (tds) => blockFaults(tds, drawStructure(tds, options)))).toEqual(
      [],
    );
  });

  it.each(['stemma', 'arcs'] as const)('is drawn as %s with all its text clear', (notation) => {
    const draw = (tds) => drawStructure(tds, { notation, functions: tds.words.length % 2 === 0 });
    expect(faultsOf(structures, (tds) => textFaults(draw(tds)))).toEqual([]);
  });

  it('is drawn as a tree with all its text clear', () => {
    expect(faultsOf(trees, (tree) => textFaults(layoutPhraseTree(tree)))).toEqual([]);
  });
});
