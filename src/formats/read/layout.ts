// Makes sense of the lines between trees: headings, scores, comments and parsers' messages.
import { FAILURE, whyNoTree } from './brackets/found.ts';
import { detached } from './brackets/plain.ts';
import type { Grouper, Item } from './group.ts';
import { BLLIP, idInMarkup, readMargins } from './margins.ts';
import { bareScore, findNamedScore, isBareScore, NUMBER, scoreOfLine } from './scores.ts';
import type { ParserScore } from './scores.ts';
import { Table, type Margins } from './table.ts';
import type { Located } from './window.ts';

const LIST_HEADER = /^(\d{1,6})([ \t]+)(\S+)$/;
const STANFORD_PARSE = new RegExp(`^Parse (\\d+) with score (${NUMBER})`);
const ID_COMMENT = /^(?:::id\s+|(?:sent(?:ence)?[_ ]?)?id\s*[=:]\s*)(\S.*)$/i;
/** A bare number, or an id that is named as YAML and logs do. */
const ID_LINE = /^(?:(?=\d+$)|(?:- )?(?:sent(?:ence)?[_ ]?)?id\s*[=:]\s*['"]?)([^\s'"]+)['"]?$/i;
const SENTENCE_HEADINGS: readonly (readonly [pattern: RegExp, layout?: string])[] = [
  [/^Sentence #\d+ \(\d+ tokens/, 'CoreNLP text output'],
  [/^Parsing \[sent\. \d+/, 'Stanford parser output'],
  [/^\W*sentence #?\d+\W*$|^sentence #?\d+:/i],
];
/** CoreNLP prints further trees of the same sentence under these. */
const OTHER_TREE = /^(Binary Constituency parse|Sentiment-annotated binary tree)/;

/** BLLIP's heading: so many candidates of the sentence with this id follow. */
interface List {
  readonly id?: string;
  readonly count: number;
  readonly line: number;
  readonly text: string;
  /** Its form leaves no doubt. Otherwise it counts only if a score follows. */
  readonly certain: boolean;
  seen: number;
}

export class Layout {
  private readonly file: string;
  private readonly grouper: Grouper;
  private readonly table = new Table();
  private blankLines = 0;
  private list: List | null = null;
  /** The last tree, to which the next line may still give a score. */
  private held: Item | null = null;
  private scoresTrail = false;
  /** What has been said of the next tree. */
  private next: { id?: string; score?: ParserScore | null; rank?: number; unwanted?: true } = {};
  private readonly comments: string[] = [];

  constructor(file: string, grouper: Grouper) {
    this.file = file;
    this.grouper = grouper;
  }

  tree(item: Located, before: string, after: string): void {
    const { summary } = this.grouper;
    const { found, padded, lines } = item;
    const line = lines[0];
    if (this.next.unwanted) return void (this.next.unwanted = undefined);
    if (before) summary.pass(line, before);
    const margins = before + after === '' ? {} : readMargins(before, after, this.table.header);
    if (summary.trees === 0)
      for (const row of this.table.confirm(margins.column)) this.takeEmptyRow(...row);
    // The Berkeley parser prints no line for a tree with no likelihood, and so an empty list.
    if (padded && margins.score && margins.id === undefined && before.endsWith('\t'))
      for (let n = this.blankLines - Math.sign(line - 1 - this.blankLines); n > 0; n--)
        this.fail('', line - n);
    this.blankLines = 0;
    summary.add(found);
    summary.layout ??= margins.layout;
    if (found.comments) this.comments.push(...found.comments);
    if (!found.tree && !found.fault) return;
    const { next } = this;
    const score = margins.score ?? next.score;
    // S1 is BLLIP's own root. The Berkeley parser can mimic its layout, but not its base.
    const isOwn = score?.scale === 'unknown' && found.wrapper === 'S1' && score.value < 0;
    next.score = isOwn ? { value: score.value, scale: padded ? 'natural' : 'log2' } : score;
    next.id = found.id ?? margins.id ?? next.id;
    this.emit(item, margins);
  }

  comment(text: string, line: number): void {
    const { next, grouper } = this;
    const parse = STANFORD_PARSE.exec(text);
    const id = ID_COMMENT.exec(text.trim())?.[1];
    const score = /^\w+\s*[=:]\s*\S+$/.test(text) ? findNamedScore(text) : null;
    if (/^[([].*[([]/.test(text)) grouper.summary.pass(line, text);
    if (parse) [next.rank, next.score] = [Number(parse[1]), bareScore(parse[2])];
    else if (id !== undefined) next.id = id;
    else if (score) next.score = score;
    else if (!/^(\s*|end document\s*)$/.test(text)) this.comments.push(text);
  }

  line(raw: string, line: number): void {
    const { summary } = this.grouper;
    const text = raw.trim();
    this.blankLines = text === '' ? this.blankLines + 1 : 0;
    if (text === '') return this.blankLine();
    if (isBareScore(text)) return this.takeScore(bareScore(text));
    if (FAILURE.test(text)) return this.fail(text, line, { id: idInMarkup(text) });
    if (summary.trees === 0) this.table.expect(raw, line);
    if (this.takeEmptyRow(raw, line) || this.takeListHeader(text, line)) return;
    const score = scoreOfLine(text);
    const element = idInMarkup(text);
    if (score && element === undefined) return this.takeScore(score);
    this.endList();
    const { next } = this;
    const heading = SENTENCE_HEADINGS.find(([pattern]) => pattern.test(text));
    next.id = ID_LINE.exec(text)?.[1] ?? element ?? next.id;
    if (score) [next.score, next.rank] = [score, Number(/\sn="(\d+)"/.exec(text)?.[1] ?? 0)];
    else if (heading) {
      this.release();
      this.grouper.closed = true;
      summary.layout ??= heading[1];
    } else if (OTHER_TREE.test(text)) next.unwanted = true;
    else summary.pass(line, raw);
  }

  end(): void {
    this.endList();
    this.release();
    this.grouper.end(this.comments.map(detached));
  }

  private blankLine(): void {
    if (this.list?.count === 0) this.endList();
    this.release();
    this.grouper.afterBlank = true;
  }

  private takeScore(score: ParserScore): void {
    this.scoresTrail ||= this.grouper.summary.trees === 1 && !!this.held && !this.held.score;
    if (this.scoresTrail && this.held) this.held = { ...this.held, score };
    else this.next.score = score;
  }

  private takeListHeader(text: string, line: number): boolean {
    const [, count, space, name] = LIST_HEADER.exec(text) ?? [];
    if (name === undefined || (isBareScore(name) && /^[-−]/.test(name))) return false;
    this.endList();
    // “x” is what BLLIP prints when it was given no id.
    const id = name === 'x' ? undefined : name;
    const certain = space === '\t' || !id || this.grouper.summary.layout === BLLIP;
    this.list = { id, count: Number(count), line, text, certain, seen: 0 };
    return true;
  }

  /** A heading with no candidates is a failure. */
  private endList(): void {
    const { list } = this;
    if (list?.certain && list.seen === 0)
      if (list.count === 0 || this.grouper.summary.layout === BLLIP)
        this.fail(list.text, list.line);
    this.list = null;
  }

  /** A row whose tree is missing keeps its place. */
  private takeEmptyRow(raw: string, line: number): boolean {
    const row = this.table.rowOf(raw, this.grouper.summary.trees > 0);
    if (row) this.fail(raw, line, row, row.cell);
    return row !== null;
  }

  /** `cell` is what stands in the tree's place. */
  private fail(text: string, line: number, margins: Margins = {}, cell = ''): void {
    // Words such as “None” are failures only among trees.
    if (this.grouper.summary.trees === 0 && /^\W*(null|none|fail\w*)\W*$/i.test(text)) return;
    const { file, next } = this;
    [next.id, next.score] = [margins.id ?? next.id, margins.score ?? next.score];
    const problem = { ...whyNoTree(cell), file, line, column: 1, text: detached(text) };
    this.emit({ tree: null, words: [], problem, file, lines: [line, line] }, margins);
  }

  private emit({ tree, tds, words, problem, file, lines }: Item, margins: Margins): void {
    this.release();
    const { next, comments } = this;
    if (margins.comments) comments.push(...margins.comments);
    let { score } = next;
    const list = this.list && (score || this.list.certain) ? this.list : null;
    const id = list?.id ?? next.id;
    const rank = list ? ++list.seen : next.rank;
    if (list) this.grouper.summary.layout ??= BLLIP;
    else if (rank) this.grouper.summary.layout = 'Stanford k-best list';
    if (list && score?.scale === 'unknown') score = { value: score.value, scale: 'log2' };
    this.held = {
      tree,
      tds,
      words,
      problem,
      file,
      lines: list?.seen === 1 ? [list.line, lines[1]] : lines,
      id: id && detached(id),
      mayBeRank: margins.mayBeRank,
      score,
      comments: comments.length > 0 ? comments.splice(0).map(detached) : undefined,
      rank,
      mayBeCopy: next.rank === 1,
    };
    this.list = list && (list.seen < list.count || score) ? list : null;
    this.next = {};
  }

  private release(): void {
    if (this.held) this.grouper.add(this.held);
    this.held = null;
  }
}
