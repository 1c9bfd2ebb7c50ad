import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { createConlluReader } from '../../src/formats/conllu/reader.ts';
import { createJsonReader } from '../../src/formats/json.ts';
import { createXmlReader } from '../../src/formats/xml.ts';
import { useCommand } from '../cli/support.ts';
import { readWith, sentenceOf, write } from '../formats/support.ts';
import { corpusPath, corpusText, corpusTrees, SPLIT } from '../support/corpora.ts';

const { bin, stemma } = useCommand();

function evaluate(gold: string, test: string) {
  const { status, stdout } = stemma(['eval', corpusPath(gold), corpusPath(test), '--json']);
  expect(status).toBe(0);
  return JSON.parse(stdout);
}

it('eval gives the known figures for the pair of reference files', () => {
  expect(
    evaluate('reference/metrics-gold.tds.xml.gz', 'reference/metrics-test.tds.xml.gz'),
  ).toEqual({ F: null, UAS: 90.36, BDS: 93.43, BAS: 85.71, JDS: 65.4 });
});

it(`eval gives the known F of the parser’s first choices on ${SPLIT}`, () => {
  const { F } = evaluate(`treebanks/${SPLIT}.mrg`, `kbest/${SPLIT}.50best.gz`);
  expect(F).toBe({ dev: 84.1, test: 84.92 }[SPLIT]);
});

it.each(['masc', 'craft'])('the original’s XML of %s is written again as it was', (name) => {
  const original = corpusText(`reference/${name}.tds.xml.gz`);
  const sentences = readWith(createXmlReader(name), original);
  expect(sentences.filter(({ problem, note }) => problem || note)).toEqual([]);
  const unescaped = (xml: string) =>
    xml
      .replace(/Word="-([LR])([RS])B-"/g, (_, side, shape) => {
        return `Word="${{ LR: '(', RR: ')', LS: '[', RS: ']' }[side + shape]}"`;
      })
      .replace(/&(quot|lt|gt|amp);/g, (_, key) => ({ quot: '"', lt: '<', gt: '>', amp: '&' })[key]);
  // Stemma orders sister blocks by their first content word, so the lines are compared as a bag.
  const lines = (xml: string) => unescaped(xml).trim().split('\n').slice(2).sort().join('\n');
  expect(lines(write('xml', sentences)) === lines(original)).toBe(true);
});

it.each([
  ['json', createJsonReader],
  ['xml', createXmlReader],
  ['conllu', createConlluReader],
] as const)('every structure of dev survives %s', (format, createReader) => {
  const structures = corpusTrees('treebanks/dev.mrg').map((tree) => convert(tree));
  const sentences = structures.map((tds) => sentenceOf(tds));
  const read = readWith(createReader('dev'), write(format, sentences));
  expect(read.map(({ tds }) => tds)).toEqual(structures);
});

it('converts ten copies of train-craft in under 300 MB', () => {
  const report = 'process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const files = Array(10).fill(corpusPath('treebanks/train-craft.mrg'));
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${report}`, bin, 'convert', ...files, '--to', 'json'],
    { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' },
  );
  expect(status).toBe(0);
  expect(Number(stderr)).toBeLessThan(300 * 1024);
});
