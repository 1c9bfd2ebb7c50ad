// Reads CoNLL-U: Stemma's own, with its blocks, and anyone else's, as tagged words.
import type { Entry } from '../document/entry.ts';
import { flatStructure } from '../tds/flat.ts';
import { sentenceText, type Token } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS, REFUSALS } from '../base/limits.ts';
import { holdsBlocks, readMisc } from './conllu-misc.ts';
import { readExtras, type Extras } from './extras.ts';
import { readTrees } from './read/trees.ts';
import type { StructureReader } from './reader.ts';

const COLUMNS = 10;

const NOT_KEPT = 'Lemmas, features and dependency relations from other programs are not kept.';
const FLAT = 'Sentences with no blocks and no tree were given a flat structure, to be annotated.';

/** The lines of one sentence, and where they stand. */
interface Passage {
  readonly lines: readonly string[];
  readonly file: string;
  readonly firstLine: number;
}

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
  const notes = new Set<string>();
  const finish = (): Entry[] => {
    const entries = hasWords ? [readSentence({ lines, file, firstLine }, notes)] : [];
    [lines, hasWords] = [[], false];
    return entries;
  };
  return {
    notes,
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

function readSentence(passage: Passage, notes: Set<string>): Entry {
  const { lines, file, firstLine } = passage;
  const all = lines.filter((line) => line.startsWith('#')).map((line) => line.replace(/^#\s?/, ''));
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
    const content = extras.problem ? {} : readRows(rows, passage, notes);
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
  if (rows.push(row) > LIMITS.words) throw new InputError(REFUSALS.words);
}

function readRows(rows: readonly string[][], passage: Passage, notes: Set<string>): Partial<Entry> {
  if (rows.length === 0) throw new InputError('the sentence has no words');
  const misc = rows.map((row) => row[COLUMNS - 1]);
  const ours = misc.some(holdsBlocks);
  const tokens = rows.map(([, form, lemma, upos, xpos, features, head]): Token => {
    if (lemma !== '_' || features !== '_' || (!ours && head !== '_')) notes.add(NOT_KEPT);
    return { form, tag: ours || upos === '_' ? xpos : upos };
  });
  if (ours) return { tds: readMisc(tokens, misc) };
  const index = passage.lines.findIndex((line) => /^#\s*constituency\s*=/.test(line));
  if (index >= 0) return readTreeComment(passage, index, notes);
  notes.add(FLAT);
  return { tds: flatStructure(tokens) };
}

/** Stanza's tree is read like any other, with the same mapping of labels and the same repairs. */
function readTreeComment(
  { lines, file, firstLine }: Passage,
  index: number,
  notes: Set<string>,
): Partial<Entry> {
  const { entries, reading } = readTrees(lines[index], file, firstLine + index);
  if (entries.length === 0) throw new InputError('the constituency comment holds no tree');
  for (const note of reading.notes) notes.add(note);
  const [{ parses, problem }] = entries;
  return { parses, ...(problem && { problem: { ...problem, text: lines.join('\n') } }) };
}
