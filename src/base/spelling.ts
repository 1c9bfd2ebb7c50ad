/** A pattern for whatever people type as an apostrophe. */
export const APOSTROPHE = "['’‘´`ʼ′]";
const APOSTROPHES = new RegExp(APOSTROPHE, 'g');

/** A word as it is looked up: in lower case, composed, and with plain apostrophes. */
export function plainForm(form: string): string {
  return form.toLowerCase().normalize().replace(APOSTROPHES, "'");
}
