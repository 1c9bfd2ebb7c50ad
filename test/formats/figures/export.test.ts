import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { emphasise, stack } from '../../../src/diagram/compose.ts';
import { layoutBlocks } from '../../../src/diagram/layout.ts';
import { rasterOf } from '../../../src/diagram/raster.ts';
import { toSvg } from '../../../src/diagram/svg.ts';
import { exportFigures } from '../../../src/formats/figures/export.ts';
import { escapeTex } from '../../../src/formats/figures/tex-text.ts';
import { zipFiles } from '../../../src/formats/figures/zip.ts';
import { textFaults } from '../../diagram/faults.ts';
import { deep, fixture, flat, loadFont, SONG, texts } from '../../diagram/support.ts';

const figure = layoutBlocks(SONG);

async function exported(format, ...structures) {
  const pages = structures.map((tds) => ({ figure: layoutBlocks(tds) }));
  const { bytes, warnings } = await exportFigures(format, pages, { loadFont });
  return { text: strFromU8(bytes, format === 'pdf'), warnings };
}

function parse(svg) {
  const found = { texts: [], attributes: new Set() };
  const parser = new SaxesParser();
  parser.on('text', (text) => found.texts.push(text));
  parser.on('attribute', ({ name }) => found.attributes.add(name));
  parser.write(svg).close();
  return found;
}

describe('an SVG', () => {
  it('keeps markup and control characters as text, in well-formed XML', () => {
    const [markup] = fixture('inputs/odd-markup.txt');
    expect(parse(toSvg(layoutBlocks(markup))).texts).toEqual(
      expect.arrayContaining(markup.words.map(({ form }) => form)),
    );
    expect(parse(toSvg(layoutBlocks(flat('a\0b \ud800')))).texts).toContain('a\ufffdb');
  });

  it('has no ids, classes or CSS that a program could misread', () => {
    const svg = toSvg(figure);
    expect(['id', 'class', 'style'].filter((name) => parse(svg).attributes.has(name))).toEqual([]);
    expect(svg).not.toMatch(/var\(|currentColor/);
  });

  it('has only greys in monochrome', () => {
    const colours = toSvg(figure, { monochrome: true }).match(/#\w{6}/g)!;
    expect(colours.filter((colour) => !/#(..)\1\1/.test(colour))).toEqual([]);
  });

  it('is sized so that its words have the font size that was asked for', () => {
    expect(toSvg(figure, { fontSize: 8 })).toContain(`width="${figure.width / 2}pt"`);
  });

  it('embeds just the faces that it uses', async () => {
    const count = async (text) =>
      (await exported('svg', flat(text))).text.match(/@font-face/g)!.length;
    expect([await count('word'), await count('word שלום')]).toEqual([2, 3]);
  });
});

describe.each(['pdf', 'tikz'])('%s', (format) => {
  it('has a page for each figure', async () => {
    const { text } = await exported(format, SONG, SONG, SONG);
    expect(text.match(/\/Type \/Page\n|\\begin\{tikzpicture\}/g)).toHaveLength(3);
  });

  it('shows Greek, Cyrillic, Hebrew and Chinese, and names the words that it cannot show', async () => {
    expect((await exported(format, ...fixture('inputs/odd-scripts.txt'))).warnings).toEqual([]);
    expect((await exported(format, flat('a தமிழ் word'))).warnings).toEqual([
      expect.stringContaining('“தமிழ்”'),
    ]);
  });

  it('scales down a figure that no page could hold, and says so', async () => {
    expect((await exported(format, deep(400, false))).warnings).toEqual([
      expect.stringContaining('scaled down'),
    ]);
  });
});

it('TeX is given no command and no ligature by a word', () => {
  expect(escapeTex('\\input{a}%--')).toBe('\\textbackslash{}input\\{a\\}\\%-\\kern0pt -');
});

it('stacked figures and their wrapped captions do not meet', () => {
  const caption = 'a long caption '.repeat(12).trim();
  const stacked = stack([
    { figure, caption },
    { figure, caption: 'second' },
  ]);
  const lines = texts(stacked).filter(({ text }) => text.includes('long'));
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.map(({ text }) => text).join(' ')).toBe(caption);
  expect(textFaults(stacked)).toEqual([]);
});

it('a difference is marked by dashes, which show in monochrome too', () => {
  const marked = emphasise(figure, { blocks: [2], links: [1] }).shapes.filter(
    (shape) => shape.stroke === 'accent',
  );
  expect(marked).toMatchObject([
    { link: 1, dash: [5, 4] },
    { kind: 'rect', dash: [5, 4] },
  ]);
});

it('a PNG has the resolution that was asked for, unless it could then not be opened', () => {
  expect(rasterOf({ ...figure, width: 960 }, { fontSize: 12 }, 600)).toMatchObject({
    width: 6000,
    dpi: 600,
  });
  const { width, height } = rasterOf(layoutBlocks(deep(400, false)), {}, 600);
  expect(width * height).toBeLessThan(151e6);
});

it('a zip gives back its files', async () => {
  async function* files() {
    yield { name: '1.svg', bytes: Uint8Array.of(1, 2) };
    yield { name: '2.svg', bytes: Uint8Array.of(3) };
  }
  const pieces = [];
  for await (const piece of zipFiles(files())) pieces.push(piece);
  expect(
    Object.entries(unzipSync(Buffer.concat(pieces))).map(([name, bytes]) => [name, ...bytes]),
  ).toEqual([
    ['1.svg', 1, 2],
    ['2.svg', 3],
  ]);
});
