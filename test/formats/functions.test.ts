import { expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { readText } from '../../src/formats/read/read.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { sentenceOf, write } from './support.ts';

const OWN = 'a "b" <c> & d|e=f %20';
const converted = convert(
  readBrackets(
    '(S (NP (NN tea) (CC and) (NN jam)) (VP (VBP are) (ADJP (JJ good)) (ADVP (RB now))))',
  ),
);
const blocks = converted.blocks.map((block) =>
  block.function === 'circumstant' ? { ...block, function: OWN, degree: 2 } : block,
);
const text = (format) => write(format, [sentenceOf({ ...converted, blocks })]);

it.each(['json', 'xml', 'conllu'])('functions come back from %s', (format) => {
  const [{ tds }] = readText(text(format), 'in').entries;
  expect(tds!.blocks).toStrictEqual(blocks);
});

it('in XML a function follows the three attributes that the original reads by place', () => {
  expect(text('xml')).toContain(
    '<JunctionBox OrigNodeLabel="NP" OrigCat="2" DerivedCat="2" Function="first" >\n',
  );
});
