/** A pattern for whatever people type as an apostrophe. */
export const APOSTROPHE = "['’‘´`ʼ′]";
const APOSTROPHES = new RegExp(APOSTROPHE, 'g');

export const plainApostrophes = (text: string): string => text.replace(APOSTROPHES, "'");

/** A word as it is looked up: in lower case, composed, and with plain apostrophes. */
export function plainForm(form: string): string {
  return plainApostrophes(form.toLowerCase().normalize());
}
