import { cancel, goOn, storeOf } from './support.ts';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { TEXT_FORMATS } from '../../src/formats/writers.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { exportCalls } from '../../src/worker/export-calls.ts';
import { clauses } from '../diagram/support.ts';

const DOGS = '(S (NP (NNS Dogs)) (VP (VBP bark)))\n';
const CATS = '(S (NP (NNS Cats)) (VP (VBP purr)))\n';
const THREE = `${DOGS}(())\n${CATS}`;
const ALL = { document: 'pets' };
const SVG = { format: 'svg', dpi: 300 } as const;

const callsOn = async (text) => exportCalls(await storeOf({ pets: text }));
const members = async ({ blob }) => unzipSync(new Uint8Array(await blob.arrayBuffer()));

test('a zip names each figure by its number, and counts the sentences that it leaves out', async () => {
  const file = await (await callsOn(THREE)).exportFigures(ALL, SVG, goOn);
  const files = await members(file);
  expect(Object.keys(files)).toEqual(['0001.svg', '0003.svg']);
  expect(strFromU8(files['0003.svg'])).toMatch(/@font-face.*>Cats</s);
  expect(file).toMatchObject({ extension: 'zip', warnings: [expect.stringMatching(/read: 1/)] });
});

test('one figure is one file, or a zip of its pages', async () => {
  const calls = await callsOn(DOGS);
  const analyses = [{ tds: convert(readBrackets(clauses(16))) }];
  const { blob } = await calls.exportFigure(analyses, SVG, goOn);
  expect(await blob.text()).toMatch(/^<svg.*>rained</s);
  const tex = await calls.exportFigure(analyses, { ...SVG, format: 'tikz' }, goOn);
  expect(await tex.blob.text()).toContain('{rained}');
  const slides = await calls.exportFigure(
    analyses,
    { ...SVG, page: 'slide', tags: true, layout: 'columns' },
    goOn,
  );
  expect(Object.keys(await members(slides)).slice(0, 2)).toEqual(['0001.svg', '0001_2.svg']);
});

test('many figures go without fonts, under names that sort', async () => {
  const calls = await callsOn((DOGS + CATS).repeat(5_000));
  const indices = [...Array(200).keys(), 9_999];
  const files = await members(await calls.exportFigures({ ...ALL, indices }, SVG, goOn));
  expect([Object.keys(files).at(0), Object.keys(files).at(-1)]).toEqual(['00001.svg', '10000.svg']);
  expect(strFromU8(files['10000.svg'])).not.toContain('@font-face');
});

test('TikZ has a picture for each selected sentence, in the order of the selection', async () => {
  const calls = await callsOn(THREE);
  const file = await calls.exportFigures({ ...ALL, indices: [2, 0] }, { format: 'tikz' }, goOn);
  expect(await file.blob.text()).toMatch(/Cats.*Dogs/s);
  expect(file).toMatchObject({ extension: 'tex', warnings: [] });
});

test.each(['svg', 'tikz'])('%s of no readable sentence is refused', async (format) => {
  const calls = await callsOn(THREE);
  await expect(calls.exportFigures({ ...ALL, indices: [1] }, { format }, goOn)).rejects.toThrow(
    'no sentence to draw',
  );
});

test.each(TEXT_FORMATS)('the preview of %s is the start of its file', async (format) => {
  const calls = await callsOn((DOGS + CATS).repeat(100));
  for (const [selection, whole] of [
    [ALL, false],
    [{ ...ALL, indices: [1] }, true],
  ]) {
    const text = await (await calls.exportData(selection, { format }, goOn)).blob.text();
    expect(text).toContain('Cats');
    const preview = await calls.previewData(selection, { format });
    expect(preview).toBe(whole ? text : `${text.slice(0, 4_000)}…`);
  }
});

test('a cancelled export gives no file', async () => {
  const calls = await callsOn(THREE);
  await expect(calls.exportData(ALL, { format: 'json' }, cancel)).rejects.toThrow('Cancelled');
  await expect(calls.exportFigures(ALL, SVG, cancel)).rejects.toThrow('Cancelled');
});
