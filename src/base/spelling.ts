/** A pattern for whatever people type as an apostrophe. */
export const APOSTROPHE = "['’‘´`ʼ′]";
const APOSTROPHES = new RegExp(APOSTROPHE, 'g');

export const plainApostrophes = (text: string): string => text.replace(APOSTROPHES, "'");

/** A word as it is looked up: in lower case, composed, and with plain apostrophes. */
export function plainForm(form: string): string {
  return plainApostrophes(form.toLowerCase().normalize());
}

/** A word's runs of capitals, small letters and digits: `Aa`, `9-a`. Model files hold these. */
export function letterPattern(form: string): string {
  return form
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/[\p{Ll}\p{Lo}\p{Lm}\p{M}]+/gu, 'a')
    .replace(/\p{N}+/gu, '9');
}
