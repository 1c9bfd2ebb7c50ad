import { expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { frameName } from '../../src/search/frames.ts';
import { withLabels } from '../../src/search/labels.ts';
import { compileQuery, locate } from '../../src/search/match.ts';
import { parseQuery } from '../../src/search/parse.ts';
import { statisticsOf } from '../../src/search/statistics.ts';
import { stemOf } from '../../src/search/stems.ts';
import { blockText } from '../../src/tds/outline.ts';
import { readBrackets } from '../../src/tree/brackets.ts';

const SENTENCES = [
  '(S (NP (NNP Mary)) (VP (VBZ gives) (NP (DT the) (JJ red) (NN book)) (PP (TO to) (NP (NNP Charles)))) (. .))',
  '(S (NP (PRP We)) (VP (VP (VBD gave) (NP (PRP him)) (NP (NN tea) (CC and) (NN jam))) (CC and) (VP (VBD left))))',
  '(S (NP (NN Tea)) (VP (VBD was) (VP (VBN given) (PP (IN by) (NP (NNP Ann))) (ADVP (RB daily)))))',
].map((text) => ({ status: 'untouched' as const, tds: convert(readBrackets(text)) }));

function found(text: string, labels = {}, sentences = SENTENCES) {
  const match = compileQuery(withLabels(parseQuery(text), labels));
  return sentences.flatMap((one) => match(one)?.blocks.map((b) => blockText(one.tds, b)) ?? []);
}

it.each([
  ['function:third', ['to Charles', 'him']],
  ['function:3|circumstant', ['to Charles', 'him', 'daily']],
  ['jam function:second', ['jam']],
  ['function:2 -is:conjunct', ['the … book', 'tea and jam', 'by Ann']],
  ['verb:give', ['gives', 'gave', 'was given']],
  ['verb:gave frame:3+1+2', ['gives', 'gave']],
  ['frame:first', ['left']],
  ['frame:*passive', ['was given']],
  ['verb:le*', ['left']],
  ['func:to', ['to Charles']],
  ['function:to', ['to Charles']],
])('%s finds its blocks', (query, blocks) => expect(found(query)).toEqual(blocks));

it('a function answers to the name that its document gives it', () => {
  expect(found('function:Dativ*', { third: 'Dativobjekt' })).toEqual(['to Charles', 'him']);
  expect(found('dep:(function:termine)', { third: 'termine' })).toEqual(['gives', 'gave']);
  expect(frameName('first+third+passive', { first: 'soggetto' })).toBe(
    'soggetto + 3rd actant (passive)',
  );
});

it('structures that were stored without functions are searched and counted alike', () => {
  const old = SENTENCES.map(({ status, tds: { words, blocks } }) => ({
    status,
    tds: { words, blocks: blocks.map((block) => ({ ...block, function: undefined })) },
  }));
  expect(found('function:third', {}, old)).toEqual(['to Charles', 'him']);
  expect(statisticsOf(old)).toEqual(statisticsOf(SENTENCES));
});

it('a verb’s frames are counted over its forms, with examples and queries', () => {
  const { verbs, functions } = statisticsOf([{ tds: null }, ...SENTENCES]);
  expect(functions.map(({ label, count }) => `${label} ${count}`).join()).toBe(
    'first 3,second 3,third 2,circumstant 1',
  );
  expect(verbs).toMatchObject([
    {
      verb: 'give',
      count: 3,
      frames: [
        { frame: 'first+second+third', count: 2 },
        { frame: 'first+second+passive', count: 1 },
      ],
    },
    { verb: 'leave', frames: [{ frame: 'first' }] },
  ]);
  expect(verbs[0].frames[0].examples[0]).toEqual({
    sentence: 1,
    pieces: [
      { text: 'Mary', function: 'first' },
      { text: 'gives', verb: true },
      { text: 'the red book', function: 'second' },
      { text: 'to Charles', function: 'third' },
      { text: '.' },
    ],
  });
  for (const { count, query } of verbs.flatMap(({ frames }) => frames))
    expect(locate(SENTENCES, parseQuery(query)).blocks).toBe(count);
});

it('a contracted “has” makes no passive, and a repeated sentence is one example', () => {
  const tds = convert(readBrackets("(S (NP (PRP He)) (VP (VBZ 's) (VP (VBN eaten))))"));
  expect(statisticsOf([{ tds }, { tds }]).verbs[0].frames).toMatchObject([
    { frame: 'first', count: 2, examples: [{ sentence: 0 }] },
  ]);
});

it('each English verb has one stem, and no two have the same', () => {
  const stems = `hope hopes hoped hoping, hop hops hopped hopping, try tries tried trying, use uses
    used using, pass passes passed, add adds added, need needs needed, see sees saw seeing, be is being,
    agree agrees agreed agreeing, travel travelled traveling, call called, visit visited, open opened,
    focus focuses focused, play plays played, make making made, sing singing, bring bringing,
    go goes going, do doing, fix fixes fixed, argue argued, quit quitting, write writing, eat eating,
    create created, have having, give giving gives, come coming, shine shining`
    .split(',')
    .map((forms) => [...new Set(forms.trim().split(/\s+/).map(stemOf))]);
  expect(stems.filter(({ length }) => length > 1)).toEqual([]);
  expect(new Set(stems.flat()).size).toBe(stems.length);
});
