// Reads the lines of one analysis: Stemma's own, with its blocks, or anyone else's.
import { compact } from '../../base/compact.ts';
import { InputError } from '../../base/input-error.ts';
import { withColumns } from '../../document/carry.ts';
import { analyse, type Entry, type Parse } from '../../document/entry.ts';
import { wordsOf } from '../../document/pairs.ts';
import type { Problem } from '../../document/problem.ts';
import { hasHeads, headFaultOf } from '../../tds/dependency.ts';
import { flatStructure } from '../../tds/flat.ts';
import { withSpacingOf } from '../../tds/spacing.ts';
import { sentenceText, type Token } from '../../tds/tds.ts';
import { readExtras, type Extras } from '../extras.ts';
import { readTrees } from '../read/trees.ts';
import { readBlocks } from './blocks.ts';
import { commentValue, findComment, readComment, valueAmong } from './comments.ts';
import { CONTINUES, prefixIn, takeKeys, type Keys } from './keys.ts';
import { EMPTY, ID, isComment, MISC, readRow, type Row } from './rows.ts';
import { TokenBuilder, type Given } from './tokens.ts';

const NOTES = {
  headless: 'Sentences with no heads were given a flat structure, to be annotated.',
  flat: 'The sentences were given a flat structure, to be annotated. Their columns are kept.',
  otherWords: 'Constituency trees with other words than their sentence’s were not used.',
};

/** The lines of one analysis, and where they stand. */
interface Passage {
  readonly lines: readonly string[];
  readonly file: string;
  readonly firstLine: number;
  readonly columns: readonly string[];
}

interface PassageOptions {
  readonly flat: boolean;
  /** What the user should know is added to these. */
  readonly notes: Set<string>;
}

/** `continues`: Stemma wrote it as a further candidate of the sentence before. */
export type PassageEntry = Entry & { readonly continues?: true };

class LineError extends InputError {
  readonly index: number;
  readonly words: string | undefined;

  constructor(index: number, cause: string, words?: string) {
    super(cause);
    this.index = index;
    this.words = words;
  }
}

function atLine<T>(index: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new LineError(index, error.message) : error;
  }
}

export function readPassage(passage: Passage, options: PassageOptions): PassageEntry {
  const { lines, file, firstLine } = passage;
  const all = lines.filter(isComment).map((line) => readComment(line.trimStart()));
  const comments = all.filter((comment) => commentValue(comment, 'stemma') === undefined);
  const id = valueAmong(comments, 'sent_id');
  const span = [firstLine, firstLine + lines.length - 1] as const;
  let extras: Extras = {};
  let content: Omit<PassageEntry, 'comments'> = { parses: [] };
  let text = EMPTY;
  try {
    extras = readExtras(valueAmong(all, 'stemma') ?? '{}');
    if (!extras.problem) [content, text] = readContent(passage, comments, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { index = 0, words } = error instanceof LineError ? error : {};
    const place = { file, line: firstLine + index, column: 1, text: lines.join('\n'), words };
    const problem = compact<Problem>({ kind: 'malformed', cause: error.message, ...place });
    content = { parses: [], problem };
  }
  // The writer makes these two again in their usual places, and from the words as they are then.
  const idAt = findComment(comments, 'sent_id');
  if (comments[idAt + 1] === `text = ${text}`) comments.splice(idAt + 1, 1);
  if (comments[0] === `sent_id = ${id}`) comments.shift();
  const { status, note, language, problem = content.problem, chosen } = extras;
  const about = { id: extras.id ?? id, comments, lines: span, status, note, problem, chosen };
  return compact({ ...content, ...about, language });
}

/** Also gives the text of the words. */
function readContent(
  passage: Passage,
  comments: readonly string[],
  { flat, notes }: PassageOptions,
): [Omit<PassageEntry, 'comments'>, string] {
  const { tokens: bare, keys, continues } = readTokens(passage);
  const tokens = withSpacingOf(valueAmong(comments, 'text'), bare) ?? bare;
  const text = sentenceText({ words: tokens });
  const more = continues && { continues };
  if (flat && !keys) {
    notes.add(NOTES.flat);
    return [{ parses: [], tds: flatStructure(tokens) }, text];
  }
  const dependencies = hasHeads(tokens) ? tokens : undefined;
  const tree = keys && !dependencies ? undefined : readTree(passage, tokens.length, notes);
  if (tree?.problem) return [{ parses: [], problem: tree.problem }, text];
  const parse: Parse = compact({ ...tree?.parses[0], dependencies });
  const parses = dependencies || tree ? [parse] : [];
  if (keys) return [{ parses, tds: readBlocks(tokens, keys), ...more }, text];
  if (dependencies) return [{ parses, ...more }, text];
  if (tree) return [{ parses, tds: withColumns(analyse(parse).tds, tokens) }, text];
  notes.add(NOTES.headless);
  return [{ parses, tds: flatStructure(tokens) }, text];
}

function readRows({ lines, columns }: Passage): (Row & { index: number })[] {
  const rows: (Row & { index: number })[] = [];
  let width: number | undefined;
  for (const [index, line] of lines.entries()) {
    if (isComment(line) || line.trim() === '') continue;
    const row = atLine(index, () => readRow(line, columns, width));
    width = row.width;
    if (!columns.includes('ID')) row.cells[ID] = String(rows.length + 1);
    rows.push({ cells: row.cells, extra: row.extra, index });
  }
  return rows;
}

/** `keys` are Stemma's in each word's MISC, if the sentence has blocks. */
function readTokens(passage: Passage): { tokens: Token[]; keys?: Keys[]; continues?: true } {
  if (!passage.columns.includes('FORM'))
    throw new InputError('the columns that global.columns names include no FORM');
  const rows = readRows(passage);
  const words = rows.filter(({ cells }) => !/[-.]/.test(cells[ID]));
  const opening = words.at(0)?.cells ?? [];
  const fields = opening.at(MISC)?.split('|') ?? [];
  const continues = fields.includes(CONTINUES) || undefined;
  if (continues) opening[MISC] = fields.filter((field) => field !== CONTINUES).join('|') || EMPTY;
  const prefix = prefixIn(words.map(({ cells }) => cells[MISC]).join('\n'));
  const keys = prefix === null ? undefined : words.map(({ cells }) => takeKeys(cells, prefix));
  const builder = new TokenBuilder(keys ? givenIn(keys) : 'all');
  for (const row of rows) atLine(row.index, () => builder.add(row));
  const tokens = builder.finish();
  const fault = faultInHeads(tokens);
  if (fault)
    throw new LineError(words[fault.word].index, fault.cause, sentenceText({ words: tokens }));
  return { tokens, keys, continues };
}

function givenIn(keys: readonly Keys[]): Given {
  const given = keys.find((own) => own.has('Given'))?.get('Given');
  return given === 'all' || given === 'tags' ? given : 'nothing';
}

function faultInHeads(tokens: readonly Token[]): ReturnType<typeof headFaultOf> {
  if (tokens.every(({ source }) => source?.head === undefined)) return null;
  const word = tokens.findIndex(({ source }) => source?.head === undefined);
  if (word >= 0)
    return { word, cause: `“${tokens[word].form}” has no head, though other words have` };
  return hasHeads(tokens) ? headFaultOf(tokens) : null;
}

/** Stanza's tree is read like any other, with the same mapping of labels and the same repairs. */
function readTree(
  { lines, file, firstLine }: Passage,
  length: number,
  notes: Set<string>,
): Pick<Entry, 'parses' | 'problem'> | undefined {
  const index = lines.findIndex((line) => /^#\s*constituency\s*=/.test(line));
  if (index < 0) return undefined;
  const { entries, reading } = readTrees(lines[index], file, firstLine + index);
  if (entries.length === 0) throw new LineError(index, 'the constituency comment holds no tree');
  const [{ parses, problem }] = entries;
  if (problem) return { parses, problem: { ...problem, text: lines.join('\n') } };
  const fits = wordsOf({ parses }).length === length;
  for (const note of fits ? reading.notes : [NOTES.otherWords]) notes.add(note);
  return fits ? { parses } : undefined;
}
