import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { clauses } from '../diagram/support.ts';
import { useCommand } from './support.ts';

const { stemma, folder } = useCommand();
const DOGS = '(S (NP (NNS Dogs)) (VP (VBP bark)))\n';
const THREE = `${DOGS}(())\n(S (NP (NNS Cats)) (VP (VBP purr)))\n`;

function textsOf(svg: string) {
  new SaxesParser().write(svg).close();
  return Array.from(svg.matchAll(/>([^<]*)<\/text>/g), ([, text]) => text);
}

describe('stemma convert, to figures', () => {
  it('draws one sentence with no caption, in the notation asked for', () => {
    const blocks = textsOf(stemma('convert - --to svg', DOGS).stdout);
    expect(new Set(blocks)).toEqual(new Set(['Dogs', 'bark', 'N', 'V']));
    const classical = stemma('convert - --to svg --notation stemma --tags', DOGS).stdout;
    expect(textsOf(classical)).toEqual(expect.arrayContaining(['Dogs', 'O', 'NNS']));
  });

  it('names functions as the flags say, or else as the JSON does', () => {
    const drawn = (flags, input) => textsOf(stemma(`convert - --to svg ${flags}`, input).stdout);
    expect(drawn('--functions', DOGS)).toContain('1st actant');
    const json = stemma('convert - --to json --label first=soggetto', DOGS).stdout;
    expect(drawn('--functions', json)).toContain('soggetto');
    expect(drawn('--functions --label first=Subjekt', json)).toContain('Subjekt');
    expect(stemma('convert - --to svg --label first', DOGS).stderr).toContain('first=soggetto');
    const damaged = stemma('convert - --to svg', json.replace('"soggetto"', '""'));
    expect(damaged.stderr).toContain('labels.first: a label is empty');
  });

  it('puts several sentences in one SVG, under their numbers in the input', () => {
    const texts = textsOf(stemma('convert - --to svg', THREE).stdout);
    expect(texts.filter((text) => /^(\d|Dogs|Cats)$/.test(text))).toEqual([
      '1',
      'Dogs',
      '3',
      'Cats',
    ]);
  });

  it('gives each sentence a page of a PDF', () => {
    expect(stemma('convert - --to pdf -o three.pdf', THREE).status).toBe(0);
    const pdf = readFileSync(join(folder, 'three.pdf'), 'latin1');
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(2);
  });

  it('fits a long sentence to pages of A4, and names a folder’s files by sentence and page', () => {
    expect(stemma('convert - --to pdf --page a4 -o long.pdf', clauses(30)).stderr).not.toMatch(
      /point/,
    );
    const sizes = readFileSync(join(folder, 'long.pdf'), 'latin1').match(/MediaBox \[.*\]/g)!;
    expect(sizes.length).toBeGreaterThan(1);
    expect(new Set(sizes)).toEqual(new Set(['MediaBox [0 0 595.28 841.89]']));
    stemma('convert - --to svg --page a4 -o sheets/', `${clauses(30)}\n${DOGS}`);
    const names = readdirSync(join(folder, 'sheets'));
    expect([names[0], names[1], names.at(-1)]).toEqual(['0001.svg', '0001_2.svg', '0002.svg']);
  });

  it('gives a slide larger words, unless a size is asked for', () => {
    const widthOf = (flags) =>
      Number(/width="([\d.]+)pt"/.exec(stemma(`convert - --to svg${flags}`, DOGS).stdout)![1]);
    expect(widthOf(' --page slide')).toBe(2 * widthOf(''));
    expect(widthOf(' --page slide --font-size 12')).toBe(widthOf(''));
  });

  it('draws the phrase tree under a caption, and says if a sentence has none', () => {
    const { stdout } = stemma('convert - --to svg --notation tree --caption', DOGS);
    expect(textsOf(stdout)).toEqual(['Dogs bark', 'S', 'NP', 'NNS', 'Dogs', 'VP', 'VBP', 'bark']);
    const conllu = '1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_\n\n';
    const { status, stderr } = stemma('convert - --to svg --notation tree', conllu);
    expect(status).not.toBe(0);
    expect(stderr).toContain('no sentence with a phrase-structure tree');
  });

  it('gives each sentence a file in a folder or a zip', () => {
    stemma('convert - --to tikz -o figures/', THREE);
    expect(readdirSync(join(folder, 'figures'))).toEqual(['0001.tex', '0003.tex']);
    stemma('convert - --to svg -o figures.zip', THREE);
    const files = unzipSync(readFileSync(join(folder, 'figures.zip')));
    expect(textsOf(Buffer.from(files['0003.svg']).toString())).toContain('Cats');
  });

  it('refuses to draw nothing, or at an impossible size', () => {
    expect(stemma('convert - --to svg', '(())')).toMatchObject({ status: 1, stdout: '' });
    expect(stemma('convert - --to svg --font-size 0', DOGS).status).toBe(2);
  });
});
