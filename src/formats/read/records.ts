// Other programs' JSON: CoreNLP's, AllenNLP's, JSON Lines, notebooks. It is read as a stream of
// tokens, so a file of any size will do, and one cut line does not spoil the rest.
import { LIMITS } from '../../base/limits.ts';
import { findInLiteral, readAt } from './brackets/find.ts';
import { whyNoTree, type Found } from './brackets/found.ts';
import { readLiteral } from './brackets/literal.ts';
import { detached } from './brackets/plain.ts';
import { matchAt, textAt } from './brackets/token.ts';
import type { Grouper, Item } from './group.ts';
import { scoreNamed, type ParserScore } from './scores.ts';
import { ID_NAME } from './table.ts';
import type { TextWindow } from './window.ts';

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*`;
/** A notebook keeps a text as a list of its lines, so such strings are taken together. */
const TOKEN = new RegExp(
  String.raw`[\s,]*(?:(${STRING}(?:(?<=\\n)",\s*(?!${STRING}"\s*:)${STRING})*)("?)(\s*:)?|([^\s,:"{}[\]]+)|[^])?`,
  'y',
);
const TREE_KEY = /^(trees?|parse|parse_?(tree|string)|constituency\w*)$/i;
const LIST_KEY = /cand|best|parses|trees|hyp|samples/i;
/** CoreNLP's further trees of the same sentence. */
const OTHER_TREE_KEY = /^(binaryParse|sentimentTree)$/;
const MAX_DEPTH = 4 * LIMITS.nesting;

export function looksLikeRecords(head: string): boolean {
  return /^\s*(\[\s*){0,2}\{\s*"/.test(head);
}

/** An open JSON object. Its trees wait for its end, as its id and score may come after them. */
interface OpenRecord {
  key: string;
  id?: string;
  readonly scores: ParserScore[];
  readonly items: Item[];
  /** The number of trees before it. */
  readonly trees: number;
}

/** Pauses whenever it needs more text. */
export function* scanRecords(window: TextWindow, grouper: Grouper): Generator<void> {
  const open: OpenRecord[] = [];

  function step(): boolean {
    const { text, at } = window;
    const [whole, string, closed, colon, bare] = matchAt(TOKEN, text, at) ?? [''];
    const end = at + whole.length;
    if (window.mustWait(end + textAt(/[\s,]*/y, text, end).length)) return false;
    const record = open.at(-1);
    if (colon && record) record.key = string.slice(1);
    else if (string) {
      takeString(string, end - string.length - closed.length - (colon?.length ?? 0));
      while (!closed && open.length > 0) close();
    } else if (bare) takeValue(bare, end - bare.length, end);
    else if (whole.endsWith('{') && open.length < MAX_DEPTH)
      open.push({ key: '', scores: [], items: [], trees: grouper.summary.trees });
    else if (whole.endsWith('}')) close();
    else if (whole.endsWith('[') && matchAt(/\[\s*"[^"]*"\s*,\s*(\[|$)/y, text, end - 1)) {
      const { found, next, reach } = readAt(text, end - 1, 'quoted', '[');
      if (window.mustWait(reach)) return false;
      found.forEach(add);
      if (found.length > 0) return window.advance(next);
    }
    return window.advance(end);
  }

  function takeString(source: string, start: number): void {
    const key = open.at(-1)?.key ?? '';
    // What stands between a notebook's lines is blanked, so that every line keeps its offset.
    const joined = source.replace(/\\n",\s*"/g, (joint) => '\\n'.padStart(joint.length));
    const literal = OTHER_TREE_KEY.test(key) ? null : readLiteral(`${joined}"`, 0);
    if (!literal) return;
    const found = findInLiteral(literal, start);
    // A token “(” is no broken tree.
    found.filter(({ tree, words }) => tree || words.length > 1 || TREE_KEY.test(key)).forEach(add);
    if (found.length === 0) takeValue(literal.value, start, start + source.length);
  }

  function takeValue(value: string, start: number, end: number): void {
    const record = open.at(-1);
    if (!record) return;
    const score = scoreNamed(record.key, value);
    const fault = { ...whyNoTree(value), at: start };
    if (ID_NAME.test(record.key)) record.id ??= detached(value);
    else if (score && record.scores.length <= LIMITS.candidates) record.scores.push(score);
    else if (TREE_KEY.test(record.key) && !/^(\d+|true|false)$/.test(value))
      add({ start, end, notation: '', tree: null, words: [], fault });
  }

  function add(found: Found): void {
    grouper.summary.add(found);
    if (found.tree || found.fault) keep([window.pass(found)], open.at(-1));
  }

  function keep(items: readonly Item[], record?: OpenRecord): void {
    if (!record) return items.forEach((item) => grouper.add(item));
    // So many are a whole treebank, and not one sentence's candidates.
    if (record.items.push(...items) > LIMITS.candidates) keep(record.items.splice(0));
  }

  function close(): void {
    const { id, scores = [], items = [], trees } = open.pop() ?? {};
    if (open.length === 0 && trees === grouper.summary.trees)
      grouper.summary.notes.add('Records with no tree were passed over.');
    const scored = scores.length === items.length || items.length === 1;
    const named = items.map((item, i) => ({
      ...item,
      id: id ?? item.id,
      score: item.score ?? (scored ? scores[i] : null),
    }));
    const parent = open.at(-1);
    const waits = parent && (LIST_KEY.test(parent.key) || parent.items.length > 0);
    if (!waits && items.length > 1) grouper.closed = true;
    keep(named, waits ? parent : undefined);
  }

  grouper.summary.layout = 'trees in JSON';
  yield* window.walk(step);
  while (open.length > 0) close();
  grouper.end();
}
