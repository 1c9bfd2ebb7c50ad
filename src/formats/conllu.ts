// Reads CoNLL-U: Stemma's own, with its blocks, and anyone else's, as tagged words.
import type { Entry } from '../document/entry.ts';
import { flatStructure } from '../tds/flat.ts';
import { sentenceText, type Token } from '../tds/tds.ts';
import { readBrackets } from '../tree/brackets.ts';
import { unwrap } from '../tree/clean.ts';
import { InputError } from '../tree/input-error.ts';
import { LIMITS } from '../tree/limits.ts';
import { holdsBlocks, readMisc } from './conllu-misc.ts';
import { readExtras, type Extras } from './extras.ts';
import type { StructureReader } from './reader.ts';
import { treeRefusalOf } from './schema.ts';

const COLUMNS = 10;

export function looksLikeConllu(head: string): boolean {
  const first = head.split(/\r\n?|\n/).find((line) => line.trim() !== '' && !line.startsWith('#'));
  if (first === undefined) return /^#\s*sent_id\s*=/m.test(head);
  return /^\d+([-.]\d+)?\t/.test(first) && first.trimEnd().split('\t').length === COLUMNS;
}

export function createConlluReader(file: string): StructureReader {
  let lines: string[] = [];
  let hasWords = false;
  let firstLine = 1;
  let lineNumber = 0;
  const finish = (): Entry[] => {
    const entries = hasWords ? [readSentence(lines, file, firstLine)] : [];
    [lines, hasWords] = [[], false];
    return entries;
  };
  return {
    push(line) {
      lineNumber++;
      const blank = line.trim() === '';
      // Comments with no words after them go to the next sentence.
      if (blank && hasWords) return finish();
      if (lines.length === 0) firstLine = lineNumber;
      if (!blank || lines.length > 0) lines.push(line);
      hasWords ||= !blank && !line.startsWith('#');
      return [];
    },
    end() {
      // A file that stops after a sentence's id has lost that sentence.
      hasWords ||= lines.some((line) => /^#\s*sent_id\s*=/.test(line));
      return finish();
    },
  };
}

/** The value of a comment such as `sent_id = 4`, or undefined if it has another key. */
export function commentValue(comment: string, key: string): string | undefined {
  return comment.startsWith(key)
    ? /^\s*=\s*(.*)$/s.exec(comment.slice(key.length))?.[1]
    : undefined;
}

function readSentence(lines: readonly string[], file: string, firstLine: number): Entry {
  const all = lines.filter((line) => line.startsWith('#')).map((line) => line.replace(/^# ?/, ''));
  const valueOf = (key: string): string | undefined =>
    all.map((comment) => commentValue(comment, key)).find((value) => value !== undefined);
  const id = valueOf('sent_id')?.trim();
  const comments = all.filter((comment) => commentValue(comment, 'stemma') === undefined);
  // The writer puts the id first unless a comment says where it stood.
  if (id !== undefined && commentValue(comments[0], 'sent_id') !== undefined) comments.shift();
  const span = [firstLine, firstLine + lines.length - 1] as const;
  const base = { ...(id !== undefined && { id }), comments, parses: [], lines: span };

  let line = firstLine;
  try {
    const rows: string[][] = [];
    for (const [i, text] of lines.entries()) {
      line = firstLine + i;
      if (!text.startsWith('#') && text.trim() !== '') addRow(rows, text);
    }
    line = firstLine;
    const extras: Extras = readExtras(valueOf('stemma') ?? '{}');
    const content = extras.problem ? {} : readRows(rows, valueOf('constituency'));
    // The writer makes this one again, and from the words as they are then.
    if (comments[0] === `text = ${content.tds ? sentenceText(content.tds) : '_'}`) comments.shift();
    return { ...base, ...content, ...extras };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [cause, text] = [error.message, lines.join('\n')];
    return { ...base, problem: { kind: 'malformed', cause, file, line, column: 1, text } };
  }
}

function addRow(rows: string[][], line: string): void {
  const row = line.trimEnd().split('\t');
  if (row.length !== COLUMNS)
    throw new InputError(`the line has ${row.length} tab-separated columns, not ${COLUMNS}`);
  // Multiword tokens and empty nodes are not words of the basic tree.
  if (/^\d+[-.]\d+$/.test(row[0])) return;
  if (row[0] !== String(rows.length + 1))
    throw new InputError(`word ${rows.length + 1} is numbered “${row[0]}”`);
  if (row[1] === '') throw new InputError(`word ${row[0]} is empty`);
  if (rows.push(row) > LIMITS.words)
    throw new InputError(`the sentence has more than ${LIMITS.words} words`);
}

function readRows(rows: readonly string[][], tree: string | undefined): Partial<Entry> {
  if (rows.length === 0) throw new InputError('the sentence has no words');
  const misc = rows.map((row) => row[COLUMNS - 1]);
  const ours = misc.some(holdsBlocks);
  const tokens = rows.map(([, form, , upos, xpos]): Token => {
    const tag = ours || upos === '_' ? xpos : upos;
    return { form, tag: tag === '_' ? '' : tag };
  });
  if (ours) return { tds: readMisc(tokens, misc) };
  if (tree === undefined) return { tds: flatStructure(tokens) };
  const refusal = treeRefusalOf(tree);
  if (refusal !== null) throw new InputError(`the constituency comment is broken: ${refusal}`);
  return { parses: [{ tree: unwrap(readBrackets(tree)) }] };
}
