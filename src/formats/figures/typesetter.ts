import { create, type Font } from 'fontkit';
import { FACES, facesFor, lettersOf, type Face } from '../../diagram/faces.ts';
import type { FontStyle, TextShape } from '../../diagram/figure.ts';
import { bidi } from '../../diagram/line-order.ts';
import type { FontLoader } from './options.ts';

/** A stretch of text in one font and one direction. */
export interface Run {
  readonly font: Font;
  /** In the order in which the font must be given it. */
  readonly text: string;
  /** In ems. */
  readonly width: number;
}

interface Stretch {
  text: string;
  readonly font: Font;
  /** Its depth in the Unicode bidirectional algorithm. Odd levels run from right to left. */
  readonly level: number;
}

/** Shown for a letter that no face has. */
export const STAND_IN = '\ufffd';

const MOST_NAMED = 12;
/** These steer the layout or choose a variant, and are not drawn. Joiners go with their letter. */
const INVISIBLE = /(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/gu;

/** Does for PDF and TikZ what a browser does for SVG: chooses fonts, and puts runs in order. */
export class Typesetter {
  private readonly loadFont: FontLoader;
  private readonly fonts = new Map<Face, Font>();
  private readonly missing = new Set<string>();

  constructor(loadFont: FontLoader) {
    this.loadFont = loadFont;
  }

  private async open(face: Face): Promise<Font> {
    const font = this.fonts.get(face) ?? (create(await this.loadFont(face.file)) as Font);
    this.fonts.set(face, font);
    return font;
  }

  private async fontFor(letter: string, style: FontStyle): Promise<Font | null> {
    const visible = letter.replace(/[\u200c\u200d]/g, '');
    for (const face of facesFor(visible, style)) {
      const font = await this.open(face);
      if ([...visible].every((c) => font.hasGlyphForCodePoint(c.codePointAt(0) ?? 0))) return font;
    }
    return null;
  }

  /** From left to right. A letter that no face has gives a warning. */
  async runsOf(shape: TextShape): Promise<Run[]> {
    const text = shape.text.replace(INVISIBLE, '');
    const { levels } = bidi.getEmbeddingLevels(text, shape.rtl ? 'rtl' : 'ltr');
    const stretches: Stretch[] = [];
    let offset = 0;
    for (const letter of lettersOf(text)) {
      const level = levels[offset];
      offset += letter.length;
      const wanted = (level % 2 === 1 && bidi.getMirroredCharacter(letter)) || letter;
      const found = await this.fontFor(wanted, shape.style);
      if (!found) this.missing.add(shape.text);
      const font = found ?? (await this.open(FACES[0]));
      const drawn = found ? wanted : STAND_IN;
      const last = stretches.at(-1);
      if (last?.font === font && last.level === level) last.text += drawn;
      else stretches.push({ text: drawn, font, level });
    }
    return inVisualOrder(stretches).map(runOf);
  }

  warnings(): string[] {
    if (this.missing.size === 0) return [];
    const named = [...this.missing].slice(0, MOST_NAMED).map((word) => `“${word}”`);
    const more =
      this.missing.size > MOST_NAMED ? ` and ${this.missing.size - MOST_NAMED} more` : '';
    return [
      `The bundled fonts lack letters of ${named.join(', ')}${more}, which are shown as ${STAND_IN}. ` +
        'SVG and PNG can use the fonts of your system.',
    ];
  }
}

/** Rule L2 of the bidirectional algorithm: from the deepest level up, reverse all that is as deep. */
function inVisualOrder(stretches: readonly Stretch[]): Stretch[] {
  const ordered = [...stretches];
  const deepest = ordered.reduce((most, { level }) => Math.max(most, level), 0);
  for (let level = deepest; level > 0; level--)
    for (let start = 0, end = 0; start < ordered.length; start = ++end) {
      while (end < ordered.length && ordered[end].level >= level) end++;
      ordered.splice(start, end - start, ...ordered.slice(start, end).reverse());
    }
  return ordered;
}

/** A font sets a run in its script's direction, which for digits and signs may be the wrong one. */
function runOf({ text, font, level }: Stretch): Run {
  const { direction, advanceWidth } = font.layout(text);
  const agrees = (direction === 'rtl') === (level % 2 === 1);
  const width = advanceWidth / font.unitsPerEm;
  return { font, width, text: agrees ? text : lettersOf(text).reverse().join('') };
}

/** Where each run starts, for text that is centred on the shape's `x`. */
export function startsOf(runs: readonly Run[], { x, size }: TextShape): number[] {
  let end = x - (size * runs.reduce((sum, run) => sum + run.width, 0)) / 2;
  return runs.map(({ width }) => (end += width * size) - width * size);
}
