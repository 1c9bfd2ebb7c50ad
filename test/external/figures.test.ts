// The exports, read by other people's programs. A program may be there without the fonts or TeX
// packages that it needs, so these run only if STEMMA_EXTERNAL is set. See docs/figures.md.
import { chromium } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { LAUNCH_OPTIONS } from '../../scripts/check/chromium.ts';
import { drawStructure } from '../../src/diagram/draw.ts';
import { exportFigures } from '../../src/formats/figures/export.ts';
import { fixture, flat, loadFont, SONG } from '../diagram/support.ts';

const folder = mkdtempSync(join(tmpdir(), 'stemma-figures-'));
afterAll(() => rmSync(folder, { recursive: true }));

const asked = Boolean(process.env.STEMMA_EXTERNAL);
const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: 'utf8' });

const [MARKUP] = fixture('inputs/odd-markup.txt');
const [SCRIPTS] = fixture('inputs/odd-scripts.txt');
const SIGNS = flat("office a--b ``x'' !` <<a>> ^^41 ~|$ −5 Łódź “so”");

async function write(name, format, structures, options = {}) {
  const pages = structures.map((tds) => ({ figure: drawStructure(tds, options) }));
  const { bytes, warnings } = await exportFigures(format, pages, { loadFont });
  expect(warnings).toEqual([]);
  writeFileSync(join(folder, name), bytes);
}

function expectWords(pdf, structures) {
  const pages = run('pdftotext', '-layout', pdf, '-').split('\f');
  for (const [i, { words }] of structures.entries())
    expect(words.map(({ form }) => form).filter((form) => !pages[i].includes(form))).toEqual([]);
}

describe.runIf(asked)('a PDF', () => {
  const structures = [
    SONG,
    MARKUP,
    SCRIPTS,
    SIGNS,
    flat('كتب الولد السلام'),
    flat('हिन्दी ภาษาไทย 한국어 ʃɪ̃p Việt'),
  ];

  it.each(['blocks', 'arcs'])('gives pdftotext every word, as %s', async (notation) => {
    await write('words.pdf', 'pdf', structures, { notation });
    expectWords('words.pdf', structures);
  });

  it('embeds every font', async () => {
    await write('fonts.pdf', 'pdf', [SCRIPTS], { notation: 'stemma' });
    const fonts = run('pdffonts', 'fonts.pdf').trim().split('\n').slice(2);
    expect(fonts.length).toBeGreaterThan(3);
    for (const font of fonts) expect(font).toMatch(/yes yes yes/);
  });
});

for (const engine of ['pdflatex', 'lualatex'])
  it.runIf(asked)(`${engine} compiles the TikZ, and prints markup as text`, async () => {
    await write(`${engine}.tex`, 'tikz', [MARKUP, SIGNS, SCRIPTS], { tags: true });
    run(engine, '-interaction=nonstopmode', '-halt-on-error', `${engine}.tex`);
    expect(readFileSync(join(folder, `${engine}.log`), 'utf8')).not.toContain('Missing character');
    expectWords(`${engine}.pdf`, [MARKUP, SIGNS]);
  });

/** In the page: the share of the inked pixels of either image that have no like pixel near them in the other. */
async function unlikeness(sources: string[]) {
  const images = sources.map((src) => Object.assign(new Image(), { src }));
  await Promise.all(images.map((image) => image.decode()));
  const { width, height } = images[0];
  const [a, b] = images.map((image) => {
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, width, height).data;
  });
  const near = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => 4 * (row * width + column)));
  let [inked, unlike] = [0, 0];
  for (const [own, other] of [
    [a, b],
    [b, a],
  ])
    for (let i = 0; i < own.length; i += 4) {
      if (own[i + 2] > 200) continue;
      inked++;
      if (
        !near.some((step) =>
          [0, 1, 2].every((c) => Math.abs(own[i + c] - other[i + step + c]) < 100),
        )
      )
        unlike++;
    }
  return unlike / inked;
}

it.runIf(asked)('rsvg-convert draws the SVG as Chromium does', async () => {
  const browser = await chromium.launch(LAUNCH_OPTIONS);
  try {
    const page = await browser.newPage({ deviceScaleFactor: 2 });
    const drawings = [];
    for (const notation of ['blocks', 'stemma']) {
      await write(`${notation}.svg`, 'svg', [SONG, MARKUP], { notation, tags: true });
      await page.goto(`file://${join(folder, `${notation}.svg`)}`);
      await page.evaluate(() => document.fonts.ready);
      const own = await page.locator('svg').screenshot();
      const theirs = execFileSync('rsvg-convert', ['--zoom=2', `${notation}.svg`], { cwd: folder });
      drawings.push([own, theirs].map((png) => `data:image/png;base64,${png.toString('base64')}`));
    }
    await page.goto('about:blank');
    for (const pair of drawings) expect(await page.evaluate(unlikeness, pair)).toBeLessThan(0.02);
    expect(await page.evaluate(unlikeness, [drawings[0][0], drawings[1][1]])).toBeGreaterThan(0.5);
  } finally {
    await browser.close();
  }
});
