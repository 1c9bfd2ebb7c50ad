import type { Figure, FontStyle } from './figure.ts';

/** One file of the family “Stemma Serif”, which scripts/build/fonts.ts cuts from the Noto fonts. */
export interface Face {
  /** In public/fonts. */
  readonly file: string;
  readonly style: FontStyle;
  /** The code points that it is asked for, in hexadecimal. */
  readonly ranges: string;
}

const LATIN = '20-7e a0-17f 2010-2027 2030-203a 20ac 2122 2212 fffd';
const JOINERS = '200c-200d 25cc';

/** In the order in which they are tried. */
export const FACES = [
  { file: 'latin.woff', style: 'regular', ranges: LATIN },
  { file: 'latin-italic.woff', style: 'italic', ranges: LATIN },
  { file: 'latin-bold.woff', style: 'bold', ranges: LATIN },
  // It repeats the Latin letters, as an accent can only be placed on a letter of its own file.
  { file: 'extended.woff', style: 'regular', ranges: '20-7e a0-52f 1d00-218f 2c60-2c7f fb00-fb06' },
  { file: 'hebrew.woff', style: 'regular', ranges: '590-5ff fb1d-fb4f' },
  { file: 'arabic.woff', style: 'regular', ranges: `600-6ff 750-77f fe70-fefc ${JOINERS}` },
  { file: 'armenian.woff', style: 'regular', ranges: '530-58f' },
  { file: 'georgian.woff', style: 'regular', ranges: '10a0-10ff' },
  { file: 'devanagari.woff', style: 'regular', ranges: `900-97f ${JOINERS}` },
  { file: 'thai.woff', style: 'regular', ranges: 'e00-e7f' },
  { file: 'symbols.woff', style: 'regular', ranges: '2190-22ff 25a0-25ff 27e6-27eb' },
  { file: 'hangul.woff', style: 'regular', ranges: '3130-318f ac00-d7af' },
  { file: 'han.woff', style: 'regular', ranges: '3000-30ff 4e00-9fff ff00-ff9f' },
] as const satisfies readonly Face[];

export function rangesOf(face: Face): [first: number, last: number][] {
  return face.ranges.split(' ').map((range) => {
    const [first, last = first] = range.split('-').map((hex) => parseInt(hex, 16));
    return [first, last];
  });
}

export const FAMILY = 'Stemma Serif';

export function descriptorsOf(face: Face): Record<'style' | 'weight' | 'unicodeRange', string> {
  return {
    style: face.style === 'italic' ? 'italic' : 'normal',
    weight: face.style === 'bold' ? '700' : '400',
    unicodeRange: `U+${face.ranges.replaceAll(' ', ', U+')}`,
  };
}

/** The CSS that declares a face. Of two rules that claim a letter, the later one is tried first. */
export function fontRule(face: Face, url: string): string {
  const { style, weight, unicodeRange } = descriptorsOf(face);
  return `@font-face {
  font-family: '${FAMILY}';
  font-style: ${style};
  font-weight: ${weight};
  font-display: swap;
  src: url('${url}') format('woff');
  unicode-range: ${unicodeRange};
}\n`;
}

const ranges = new Map<Face, [number, number][]>(FACES.map((face) => [face, rangesOf(face)]));

/** The faces that are asked, in order, for a letter and its accents. */
export function facesFor(letter: string, style: FontStyle): Face[] {
  const codes = Array.from(letter, (character) => character.codePointAt(0) ?? 0);
  const claims = (face: Face, code: number): boolean =>
    ranges.get(face)?.some(([first, last]) => first <= code && code <= last) ?? false;
  return FACES.filter((face) => face.style === style && codes.every((code) => claims(face, code)));
}

/** Letters with the accents and joiners that follow them. */
export function lettersOf(text: string): string[] {
  return text.match(/.[\p{M}\u200c\u200d]*/gsu) ?? [];
}

/** The faces that a figure's text is set in, in the order of FACES. */
export function facesOf({ shapes }: Figure): Face[] {
  const used = new Set<Face | undefined>();
  for (const shape of shapes)
    if (shape.kind === 'text')
      for (const letter of lettersOf(shape.text)) used.add(facesFor(letter, shape.style).at(0));
  return FACES.filter((face) => used.has(face));
}
