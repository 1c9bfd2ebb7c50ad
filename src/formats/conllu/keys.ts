// Stemma's keys in MISC, among a source's. Where a sentence has a key of the same name as one of
// ours, all of ours take the prefix `Tds`, as often as is needed.
import { ROLES } from '../../tds/tds.ts';
import { EMPTY, MISC } from './rows.ts';

export type Keys = Map<string, string>;

const NAMES =
  'Block|Role|OrigCat|DerivedCat|Governor|ConjunctOf|Label|Function|Degree|Transferrer|Tag|Given';
const FIELD = new RegExp(`^((?:Tds)*)((?:${NAMES})(?:\\[\\d+\\])?)=(.*)$`, 's');
const MENTION = new RegExp(`(?:${NAMES})[[=]`);
const PLACE = new RegExp(
  `(?:^|[\\s|])((?:Tds)*)Block=\\d+\\|\\1Role=(?:${ROLES.join('|')})\\b`,
  'g',
);
/** Editors that sort MISC part the two. */
const ROOT = /(?:^|[\s|])((?:Tds)*)(?:OrigCat|DerivedCat)=[VNJA]\b/g;

/** The prefix of our keys in some MISC columns, or in a text with such. Null if it has none. */
export function prefixIn(text: string): string | null {
  const found = [PLACE, ROOT].flatMap((pattern) => [...text.matchAll(pattern)]);
  if (found.length === 0 || !/Block=\d/.test(text)) return null;
  return found.reduce((longest, [, prefix]) => (prefix > longest ? prefix : longest), '');
}

/** A prefix that sets our keys apart from all in these columns. */
export function prefixBeside(columns: readonly (string | undefined)[]): string {
  let free = '';
  for (const misc of columns)
    for (const field of misc && MENTION.test(misc) ? misc.split('|') : []) {
      const prefix = FIELD.exec(field)?.[1];
      if (prefix !== undefined && prefix >= free) free = `${prefix}Tds`;
    }
  return free;
}

export function writeKeys(keys: Keys, prefix: string): string {
  let text = '';
  for (const [key, value] of keys)
    text += `${text && '|'}${prefix}${key}=${value.replace(/[%|=\s]/g, encodeURIComponent)}`;
  return text;
}

/** Takes our keys out of a row's MISC. */
export function takeKeys(cells: string[], prefix: string): Keys {
  const keys: Keys = new Map();
  const others = cells[MISC].split('|').filter((field) => {
    const match = FIELD.exec(field);
    if (match?.[1] !== prefix) return true;
    keys.set(match[2], unescaped(match[3]));
    return false;
  });
  cells[MISC] = others.join('|') || EMPTY;
  return keys;
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** On the first word of a further analysis of the sentence before. It needs no blocks beside it. */
export const CONTINUES = 'TdsCandidate=Yes';
