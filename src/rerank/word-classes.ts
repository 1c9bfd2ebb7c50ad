// What can be told of a word that training never saw.
import { KeyTable } from '../learn/key-table.ts';
import { symbolOf, wordSymbol } from '../base/symbols.ts';

const ENDING =
  /(?<=..)(?:ing|ed|ly|ion|er|est|al|ity|y|ic|ive|ble|ous|ful|less|ment|ness|[ae]n[ct]e?|i[sz]e|ate|en|ss|us|s)$/;

/** Bounds the cache, as users' files may hold any number of words. */
const MAX_CACHED = 100_000;
let shapes = new KeyTable(1);

/** A word's class by its digits, hyphens and ending, whatever its capitals. */
export function shapeOf(form: string): number {
  if (shapes.size >= MAX_CACHED) shapes = new KeyTable(1);
  const at = shapes.claim(wordSymbol(form));
  return (shapes.cells[at] ||= symbolOf(classify(form.toLowerCase())));
}

function classify(word: string): string {
  const digits = /\d/.test(word) ? '9' : '';
  if (!/\p{L}/u.test(word)) return digits || '.';
  return `${digits}${word.includes('-') ? '-' : ''}a${ENDING.exec(word)?.[0] ?? ''}`;
}

/** 0 for no capital at the start, 1 for one, 2 for two or more. */
export function capitalsOf(form: string): number {
  if (!isCapital(form, 0)) return 0;
  return isCapital(form, 1) ? 2 : 1;
}

function isCapital(form: string, index: number): boolean {
  if (index >= form.length) return false;
  const code = form.charCodeAt(index);
  return code < 128 ? code >= 65 && code <= 90 : form[index] !== form[index].toLowerCase();
}
