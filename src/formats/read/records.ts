// Other programs' JSON: CoreNLP's, AllenNLP's, JSON Lines, notebooks. It is read as a stream of
// tokens, so a file of any size will do, and one cut line does not spoil the rest.
import { LIMITS } from '../../base/limits.ts';
import { findInLiteral, readAt } from './brackets/find.ts';
import { relocate, type Found } from './brackets/found.ts';
import { readLiteral } from './brackets/literal.ts';
import { detached } from './brackets/plain.ts';
import { matchAt } from './brackets/token.ts';
import { whyNoTree } from './failures.ts';
import type { Grouper, Item } from './group.ts';
import { IS_NUMBER, scoreNamed, type ParserScore } from './scores.ts';
import type { Summary } from './summary.ts';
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
}

export class RecordScanner {
  private readonly window: TextWindow;
  private readonly grouper: Grouper;
  private readonly summary: Summary;
  private readonly open: OpenRecord[] = [];

  constructor(window: TextWindow, grouper: Grouper, summary: Summary) {
    this.window = window;
    this.grouper = grouper;
    this.summary = summary;
    summary.layout = 'trees in JSON';
  }

  run(): void {
    while (this.window.at < this.window.horizon && this.step());
  }

  end(): void {
    while (this.open.length > 0) this.close();
  }

  /** False if it must wait for more text. */
  private step(): boolean {
    const { window } = this;
    const [whole, string, closed, colon, bare] = matchAt(TOKEN, window.text, window.at) ?? [''];
    let end = window.at + whole.length;
    if (window.mustWait(end + (matchAt(/[\s,]*/y, window.text, end)?.[0].length ?? 0)))
      return false;
    const record = this.open.at(-1);
    if (colon && record) record.key = string.slice(1);
    else if (string) {
      this.takeString(string, end - string.length - closed.length - (colon?.length ?? 0));
      if (!closed) this.end();
    } else if (bare) this.takeValue(bare, end - bare.length, end);
    else if (whole.endsWith('{') && this.open.length < MAX_DEPTH)
      this.open.push({ key: '', scores: [], items: [] });
    else if (whole.endsWith('}')) this.close();
    else if (whole.endsWith('[') && matchAt(/\[\s*"[^"]*"\s*,\s*(\[|$)/y, window.text, end - 1)) {
      const { found, next, reach } = readAt(window.text, end - 1, 'quoted', '[');
      if (window.mustWait(reach)) return false;
      for (const tree of found) this.add(tree);
      if (found.length > 0) end = next;
    }
    window.advance(end);
    return true;
  }

  private takeString(source: string, start: number): void {
    const key = this.open.at(-1)?.key ?? '';
    if (OTHER_TREE_KEY.test(key)) return;
    // What stands between a notebook's lines is blanked, so that every line keeps its offset.
    const joined = source.replace(/\\n",\s*"/g, (joint) => '\\n'.padStart(joint.length));
    const literal = readLiteral(`${joined}"`, 0);
    if (!literal) return;
    const found = /[([]/.test(source) ? findInLiteral(literal) : [];
    // A token “(” is no broken tree.
    const wanted = found.filter(
      ({ tree, words }) => tree || words.length > 1 || TREE_KEY.test(key),
    );
    for (const tree of wanted) this.add(relocate(tree, (offset) => start + offset));
    if (found.length === 0) this.takeValue(literal.value, start, start + source.length);
  }

  private takeValue(value: string, start: number, end: number): void {
    const record = this.open.at(-1);
    if (!record) return;
    const score = IS_NUMBER.test(value) ? scoreNamed(record.key, value) : null;
    if (ID_NAME.test(record.key)) record.id ??= detached(value);
    else if (score) {
      if (record.scores.length <= LIMITS.candidates) record.scores.push(score);
    } else if (TREE_KEY.test(record.key) && !/^(\d+|true|false)$/.test(value)) {
      const fault = { ...whyNoTree(value), at: start };
      this.add({ start, end, notation: '', tree: null, words: [], fault });
    }
  }

  private add(found: Found): void {
    const { lines, problem } = this.window.pass(found);
    const { tree, tds, words, id, comments = [] } = found;
    this.summary.add(found);
    if (tree || problem)
      this.keep([{ tree, tds, words, id, comments, lines, problem }], this.open.at(-1));
  }

  private keep(items: readonly Item[], record: OpenRecord | undefined): void {
    for (const item of items) {
      if (record) record.items.push(item);
      else this.grouper.add(item);
    }
    // So many are a whole treebank, and not one sentence's candidates.
    if (record && record.items.length > LIMITS.candidates)
      this.keep(record.items.splice(0), undefined);
  }

  private close(): void {
    const record = this.open.pop();
    if (!record || record.items.length === 0) return;
    const { id, scores } = record;
    const scored = scores.length === record.items.length || record.items.length === 1;
    const items = record.items.map((item, i) => ({
      ...item,
      id: id ?? item.id,
      score: item.score ?? (scored ? scores[i] : null),
    }));
    const parent = this.open.at(-1);
    const waits = parent && (LIST_KEY.test(parent.key) || parent.items.length > 0);
    if (!waits && items.length > 1) this.grouper.close();
    this.keep(items, waits ? parent : undefined);
  }
}
