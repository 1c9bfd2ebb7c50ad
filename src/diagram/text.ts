import { ADVANCES } from './advances.ts';
import type { FontStyle } from './figure.ts';

const advances = new Map<number, number>();
for (const [first, ...widths] of ADVANCES)
  for (const [i, width] of widths.entries()) advances.set(first + i, width / 100);

/** Widths in ems of what the table lacks, on the generous side. The first match counts. */
const ESTIMATES: readonly (readonly [RegExp, number])[] = [
  [/[\p{Mn}\p{Me}\p{Cf}]/u, 0],
  [/\p{Extended_Pictographic}/u, 1.3],
  [/[\u0622\u0623\u0625\u0627]/u, 0.3],
  [/[\u0633-\u0636]/u, 0.95],
  [/\p{sc=Arabic}/u, 0.56],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Devanagari}\p{sc=Bengali}]/u, 0.68],
  [/[\p{sc=Tamil}\p{sc=Malayalam}\p{sc=Myanmar}]/u, 1.2],
];

function advanceOf(character: string): number {
  const known = advances.get(character.codePointAt(0) ?? 0);
  return known ?? ESTIMATES.find(([pattern]) => pattern.test(character))?.[1] ?? 1;
}

const BOLD_WIDENING = 1.07;

/** The width of text in the bundled face. It needs no DOM, and so is the same everywhere. */
export function textWidth(text: string, size: number, style: FontStyle = 'regular'): number {
  let ems = 0;
  for (const character of text) ems += advanceOf(character);
  return ems * size * (style === 'bold' ? BOLD_WIDENING : 1);
}

/** Italic and bold are bundled for Latin letters alone; other text stays regular. */
export function availableStyle(text: string, style: FontStyle): FontStyle {
  return style === 'regular' || /^[ -~\u00a0-\u017f]*$/.test(text) ? style : 'regular';
}

export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Whether the first letter is of a right-to-left script; null if there is no letter. */
export function startsRightToLeft(text: string): boolean | null {
  const letter = /\p{L}/u.exec(text);
  return letter && RIGHT_TO_LEFT.test(letter[0]);
}

/** A sentence runs as most of its words do, so that one quoted word does not turn it round. */
export function runsRightToLeft(forms: readonly string[]): boolean {
  // Names have no vote. A capital at the start counts if words in small letters follow.
  const hasSmall = forms.some((form) => /^\p{Ll}/u.test(form));
  const votes = forms
    .filter((form, w) => !/^\p{Lu}/u.test(form) || (w === 0 && hasSmall))
    .map(startsRightToLeft)
    .filter((vote) => vote !== null);
  const lead = 2 * votes.filter(Boolean).length - votes.length;
  return lead === 0 ? (votes[0] ?? false) : lead > 0;
}

/** For HTML, whose own guess goes by the first letter alone. */
export function directionOf(text: string): 'rtl' | 'ltr' {
  return runsRightToLeft(text.split(' ')) ? 'rtl' : 'ltr';
}

/** Control characters and lone surrogates have no glyph, and XML and TeX refuse them. */
export function printable(text: string): string {
  return text
    .replace(/[\t\n\r\u2028\u2029]/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}
