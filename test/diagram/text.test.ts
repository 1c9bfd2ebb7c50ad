import { describe, expect, it } from 'vitest';
import { label } from '../../src/diagram/shapes.ts';
import { paletteOf } from '../../src/diagram/palette.ts';
import { Typesetter } from '../../src/formats/figures/typesetter.ts';
import { loadFont } from './support.ts';

const shapeOf = (text) => label(text, [0, 0], { size: 16, fill: 'ink' });
const typesetter = new Typesetter(loadFont);

async function excess(text) {
  const runs = await typesetter.runsOf(shapeOf(text));
  return shapeOf(text).width - 16 * runs.reduce((sum, { width }) => sum + width, 0);
}

describe('text', () => {
  it.each([
    'illicit',
    'mammoth',
    'Zoë',
    'λόγος',
    'ἀρχῇ',
    'слово',
    'ʃɪ̃p',
    'שָׁלוֹם',
    '语法',
    '한국어',
    'ภาษา',
  ])('measures “%s” as the font sets it', async (text) =>
    expect(Math.abs(await excess(text))).toBeLessThan(2),
  );

  it.each(['كتب', 'السلام', 'مستشفى', 'ك', 'ب', 'किताब', 'हिन्दी'])(
    'leaves “%s”, whose letters change shape, room in its box',
    async (text) => expect(await excess(text)).toBeGreaterThan(-5),
  );

  it('sets the parts of a word that runs both ways in their visual order', async () => {
    const runs = await typesetter.runsOf(shapeOf('ב-2020(א)'));
    expect(runs.map(({ text }) => text)).toEqual(['(', 'א', ')', '2020', '-', 'ב']);
  });
});

describe('the colours', () => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
      const value = parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
      return sum + weight * (value < 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);

  it.each([false, true])('give all text a contrast of 4.5 (monochrome: %s)', (monochrome) => {
    const palette = paletteOf({ monochrome });
    const pairs = [
      ...[...'VNJA'].map((category) => [category, `on-${category}`]),
      ...['ink', 'grey', 'conjunction', 'V', 'N', 'J'].map((text) => [text, 'junction-tint']),
    ];
    for (const pair of pairs) {
      const [dark, light] = pair.map((colour) => luminance(palette[colour])).sort();
      expect(light / dark, pair.join(' and ')).toBeGreaterThan(4.5);
    }
  });
});
