// Reads the measuring sets of data/everyday. Under a `# kind` heading, each line is a text and,
// after tabs, one or more right structures in the notation of test/support/notation.ts:
//
//   Il parle du film.	du=de+le [V parle [N il] [N>A ~de ~le film]]
//
// A structure has no punctuation. `du=de+le` gives the words of a typed token that is not one word.
// The first word has a capital in the structure only if it would have one anywhere.
import { readFileSync } from 'node:fs';
import type { Tds } from '../../../src/tds/tds.ts';
import { build } from '../../../test/support/notation.ts';

export const SETS_FOLDER = 'data/everyday';

export interface Example {
  readonly kind: string;
  readonly text: string;
  /** The text without its opening capital and its final stop. */
  readonly bare: string;
  readonly readings: readonly Tds[];
}

export function readSet(language: string, set: string): Example[] {
  const path = `${SETS_FOLDER}/${language}-${set}.txt`;
  return examplesOf(readFileSync(path, 'utf8'), path);
}

export function examplesOf(content: string, path: string): Example[] {
  let kind = '';
  return content.split('\n').flatMap((line, i) => {
    if (line.startsWith('# ')) kind = line.slice(2);
    if (line === '' || line.startsWith('# ')) return [];
    try {
      return exampleOf(kind, line);
    } catch (cause) {
      throw new Error(`${path}:${i + 1}: ${(cause as Error).message}`, { cause });
    }
  });
}

function exampleOf(kind: string, line: string): Example {
  const [text, ...columns] = line.split('\t');
  if (columns.length === 0) throw new Error('the text has no structure');
  const unstopped = text.replace(/[¿¡]|\s*[.?!]$/g, '');
  const lowered = unstopped[0].toLowerCase() + unstopped.slice(1);
  const named = columns[0].split(/[\s~&=\]}]/).includes(tokensOf(unstopped)[0]);
  const bare = named ? unstopped : lowered;
  return { kind, text, bare, readings: columns.map((column) => readingOf(bare, column)) };
}

function tokensOf(text: string): string[] {
  return text.split(/[\s,;:]+/);
}

function readingOf(bare: string, column: string): Tds {
  const start = column.search(/[[{]/);
  const splits = column.slice(0, start).matchAll(/(\S+)=(\S+)/g);
  const parts = new Map(Array.from(splits, ([, token, words]) => [token, words.split('+')]));
  const words = tokensOf(bare).flatMap((token) => parts.get(token) ?? token);
  return build(words.join(' '), column.slice(start));
}
