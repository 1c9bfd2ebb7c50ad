import { readdirSync, readFileSync } from 'node:fs';
import type { Entry } from '../../../src/document/entry.ts';
import type { Repair } from '../../../src/document/problem.ts';
import { readSource, readText, type ReaderOptions } from '../../../src/formats/read/read.ts';
import { writeBrackets } from '../../../src/tree/brackets.ts';
import { leavesOf } from '../../../src/tree/tree.ts';

const FOLDER = new URL('../../fixtures/inputs/', import.meta.url);
export const FIXTURES = readdirSync(FOLDER).filter((name) => name !== 'README.md');
export const fixture = (name: string) => readFileSync(new URL(name, FOLDER), 'utf8');

export const DOGS = '(S (NP (NNS Dogs)) (VP (VBP bark)) (. .))';
export const OWLS = '(S (NP (NNS Owls)) (VP (VBP hoot)) (. .))';
/** Another parse of the words of DOGS. */
export const DOGS2 = '(NP (NNS Dogs) (NN bark) (. .))';

export const entriesOf = (text: string, options?: ReaderOptions) =>
  readText(text, 'in', options).entries;

/** An entry's trees, or the kind of its problem. */
export const shown = (entry: Entry) =>
  entry.problem?.kind ?? entry.parses.map(({ tree }) => writeBrackets(tree!)).join(' | ');
export const treesOf = (text: string, options?: ReaderOptions) =>
  entriesOf(text, options).map(shown);
export const wordsOf = (entry: Entry) =>
  leavesOf(entry.parses[0].tree!)
    .map(({ word }) => word)
    .join(' ');
export const scoresOf = (entries: Entry[]) =>
  entries.map(({ parses }) => parses.map(({ score }) => score && Number(score.toFixed(3))));

export function sourceOf(content: string | Uint8Array, size = 65_536, name = 'in') {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  async function* chunks() {
    for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
  }
  return { name, chunks: chunks() };
}

export async function streamed(
  content: string | Uint8Array,
  size?: number,
  options?: ReaderOptions,
) {
  const entries: Entry[] = [];
  for await (const entry of readSource(sourceOf(content, size), options)) entries.push(entry);
  return entries;
}

export function repaired(text: string, { line, column, remove, insert }: Repair) {
  const lines = text.split('\n');
  const old = lines[line - 1];
  lines[line - 1] = old.slice(0, column - 1) + insert + old.slice(column - 1 + remove);
  return lines.join('\n');
}
