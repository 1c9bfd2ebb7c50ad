import { expect, it } from 'vitest';
import { withFunctions } from '../../src/convert/functions/functions.ts';
import { convert } from '../../src/convert/penn/convert.ts';
import { convertDependencies } from '../../src/convert/ud/convert.ts';
import { readText } from '../../src/formats/read/read.ts';
import { counterparts } from '../../src/tds/identity.ts';
import type { Tds } from '../../src/tds/tds.ts';
import { clean } from '../../src/tree/clean.ts';
import { corpusText, corpusTrees, SPLIT } from '../support/corpora.ts';
import { bareStructure } from '../support/notation.ts';
import { withoutFunctionTags } from '../support/trees.ts';

/** The percentage of the first structures' functions that the second ones have too. */
function agreement(name: string, pairs: Tds[][]) {
  const same = pairs.flatMap(([marked, guessed]) => {
    const twins = counterparts(marked, guessed);
    return marked.blocks.flatMap((block, b) =>
      block.function === undefined ? [] : [block.function === guessed.blocks[twins[b]]?.function],
    );
  });
  const share = (100 * same.filter(Boolean).length) / same.length;
  console.log(`${SPLIT} ${name}: ${share.toFixed(1)}% of ${same.length}`);
  return share;
}

it('functions stay the same without function tags and traces', () => {
  const pairs = corpusTrees(`treebanks/${SPLIT}.mrg`).map((tree) => [
    convert(tree),
    convert(withoutFunctionTags(clean(tree)!)),
  ]);
  expect(agreement('trees', pairs)).toBeGreaterThanOrEqual(95);
});

it.each(Object.entries({ en: 96, fr: 91, de: 90, it: 89, pt: 91, es: 89 }))(
  'shape restores the functions of relations in %s',
  (language, least) => {
    const text = corpusText(`ud/${language}/${SPLIT}.conllu.gz`);
    const pairs = readText(text, 'in', { repeats: 'sentences' }).entries.map(({ parses }) => {
      const tds = convertDependencies(parses[0].dependencies!);
      return [tds, withFunctions(bareStructure(tds))];
    });
    expect(agreement(language, pairs)).toBeGreaterThan(least);
  },
);
