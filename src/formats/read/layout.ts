// Makes sense of the lines between trees: headings, scores, comments and parsers' messages.
import { isClause } from './brackets/labels.ts';
import { detached } from './brackets/plain.ts';
import { FAILURE, whyNoTree } from './failures.ts';
import type { Grouper, Item } from './group.ts';
import { idInMarkup, isQuotation, readMargins } from './margins.ts';
import { Table, type Margins, type TreelessRow } from './table.ts';
import {
  bareScore,
  findNamedScore,
  isBareScore,
  NUMBER,
  scoreOfLine,
  type ParserScore,
} from './scores.ts';
import type { Summary } from './summary.ts';
import type { Located } from './window.ts';

const BLLIP = 'BLLIP k-best list';
const STANFORD = 'Stanford k-best list';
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
const NO_MARGINS: Margins = {};
const NO_COMMENTS: readonly string[] = [];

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
  private readonly summary: Summary;
  /** Whether to take phrases that are quoted in running text too. */
  private readonly eager: boolean;
  private readonly table = new Table();
  private blankLines = 0;
  private list: List | null = null;
  /** The last tree, to which the next line may still give a score. */
  private held: Item | null = null;
  private scoresTrail = false;
  // What has been said of the next tree.
  private comments: string[] = [];
  private id: string | undefined;
  private score: ParserScore | null = null;
  private rank = 0;
  private unwanted = false;

  constructor(file: string, grouper: Grouper, summary: Summary, eager: boolean) {
    this.file = file;
    this.grouper = grouper;
    this.summary = summary;
    this.eager = eager;
  }

  tree({ found, lines, problem, padded }: Located, before: string, after: string): void {
    const bare = before === '' && after === '';
    const isPhrase = !bare && !found.wrapper && !(found.tree && isClause(found.tree.label));
    if (!bare) this.summary.pass(before, lines[0]);
    if (isPhrase && !problem && !this.eager && isQuotation(before, after))
      this.summary.quotations++;
    else if (!this.unwanted) {
      const margins = bare ? NO_MARGINS : readMargins(before, after, this.table.header);
      if (this.summary.trees === 0)
        for (const row of this.table.confirm(margins.column)) this.takeEmptyRow(...row);
      // The Berkeley parser prints no line for a tree with no likelihood, and so an empty list.
      if (padded && margins.score && margins.id === undefined && before.endsWith('\t'))
        for (let n = this.blankLines - (this.summary.trees > 0 ? 1 : 0); n > 0; n--)
          this.failure('', lines[0] - n);
      this.summary.add(found);
      this.summary.layout ??= margins.layout;
      for (const text of [...(found.comments ?? []), ...(margins.comments ?? [])])
        this.comments.push(detached(text));
      if (!found.tree && !problem) return;
      this.id = found.id ?? margins.id ?? this.id;
      this.score = margins.score ?? this.score;
      // S1 is BLLIP's own root. The Berkeley parser can mimic its layout, but not its base.
      if (this.score?.scale === 'unknown' && found.wrapper === 'S1' && this.score.value < 0)
        this.score = { ...this.score, scale: padded ? 'natural' : 'log2' };
      const { tree, tds, words } = found;
      this.emit({ tree, tds, words, problem, lines }, margins.mayBeRank);
    }
    this.unwanted = false;
    this.blankLines = 0;
  }

  comment(text: string, line: number): void {
    const parse = STANFORD_PARSE.exec(text);
    const id = ID_COMMENT.exec(text.trim())?.[1];
    const score = /^\w+\s*[=:]\s*\S+$/.test(text) ? findNamedScore(text) : null;
    if (/^[([].*[([]/.test(text)) this.summary.pass(text, line);
    if (parse) {
      this.summary.layout = STANFORD;
      [this.rank, this.score] = [Number(parse[1]), bareScore(parse[2])];
    } else if (id !== undefined) this.id = id;
    else if (score) this.score = score;
    else if (!/^(\s*|end document\s*)$/.test(text)) this.comments.push(detached(text));
  }

  line(raw: string, line: number): void {
    const text = raw.trim();
    if (text === '') return this.blankLine();
    this.blankLines = 0;
    if (isBareScore(text)) return this.takeScore(bareScore(text));
    if (FAILURE.test(text)) return this.failure(text, line);
    if (this.summary.trees === 0) this.table.expect(raw, line);
    if (this.takeEmptyRow(raw, line) || this.takeListHeader(text, line)) return;
    const score = scoreOfLine(text);
    const element = idInMarkup(text);
    if (score && element === undefined) return this.takeScore(score);
    this.endList();
    const heading = SENTENCE_HEADINGS.find(([pattern]) => pattern.test(text));
    this.id = ID_LINE.exec(text)?.[1] ?? element ?? this.id;
    if (score) {
      [this.score, this.rank] = [score, Number(/\sn="(\d+)"/.exec(text)?.[1] ?? 0)];
      if (this.rank > 0) this.summary.layout = STANFORD;
    } else if (heading) {
      this.release();
      this.grouper.close();
      this.summary.layout ??= heading[1];
    } else if (OTHER_TREE.test(text)) this.unwanted = true;
    else this.summary.pass(raw, line);
  }

  /** Returns the comments that no tree followed. */
  end(): readonly string[] {
    this.endList();
    this.release();
    return this.comments;
  }

  private blankLine(): void {
    if (this.list?.count === 0) this.endList();
    this.blankLines++;
    this.release();
    this.grouper.blankLine();
  }

  private takeScore(score: ParserScore): void {
    this.scoresTrail ||= this.summary.trees === 1 && this.held !== null && !this.held.score;
    if (this.scoresTrail && this.held) this.held = { ...this.held, score };
    else this.score = score;
  }

  private takeListHeader(text: string, line: number): boolean {
    const [, count, space, id] = LIST_HEADER.exec(text) ?? [];
    if (id === undefined || (isBareScore(id) && /^[-−]/.test(id))) return false;
    this.endList();
    const certain = space === '\t' || id === 'x' || this.summary.layout === BLLIP;
    // “x” is what BLLIP prints when it was given no id.
    this.list = {
      id: id === 'x' ? undefined : id,
      count: Number(count),
      line,
      text,
      certain,
      seen: 0,
    };
    return true;
  }

  private endList(): void {
    const { list } = this;
    this.list = null;
    if (!list?.certain || list.seen > 0 || (list.count > 0 && this.summary.layout !== BLLIP))
      return;
    this.summary.layout ??= BLLIP;
    this.id = list.id;
    this.failure(list.text, list.line);
  }

  /** A row whose tree is missing keeps its place. */
  private takeEmptyRow(raw: string, line: number): boolean {
    const [, id, cell] = (this.summary.trees > 0 && /^(\S+)\t(.*)$/.exec(raw)) || [];
    const failed = id !== undefined && whyNoTree(cell).kind === 'failed';
    const row: TreelessRow | null = this.table.rowOf(raw) ?? (failed ? { id, cell } : null);
    if (!row) return false;
    this.id = row.id;
    for (const comment of row.comments ?? []) this.comments.push(detached(comment));
    this.score = row.score ?? null;
    this.failure(raw, line, row.cell);
    return true;
  }

  /** `cell` is what stands in the tree's place. */
  private failure(text: string, line: number, cell = ''): void {
    const problem = { ...whyNoTree(cell), file: this.file, line, column: 1, text: detached(text) };
    // Words such as “None” are failures only among trees.
    if (this.summary.trees === 0 && /^\W*(null|none|fail\w*)\W*$/i.test(text)) return;
    this.emit({ tree: null, words: [], problem, lines: [line, line] });
  }

  private emit(
    base: Pick<Item, 'tree' | 'tds' | 'words' | 'problem' | 'lines'>,
    mayBeRank?: boolean,
  ): void {
    this.release();
    const list = this.list && (this.score || this.list.certain) ? this.list : null;
    const id = list?.id ?? this.id;
    let item: Item = {
      tree: base.tree,
      tds: base.tds,
      words: base.words,
      problem: base.problem,
      lines: list?.seen === 0 ? [list.line, base.lines[1]] : base.lines,
      id: id === undefined ? id : detached(id),
      mayBeRank,
      score:
        list && this.score?.scale === 'unknown'
          ? { value: this.score.value, scale: 'log2' }
          : this.score,
      comments: this.comments.length > 0 ? this.comments.splice(0) : NO_COMMENTS,
      continues: list ? list.seen > 0 : this.rank > 1,
    };
    if (this.rank === 1) {
      const copy = this.grouper.dropCopyOf(item);
      if (copy)
        item = {
          ...item,
          id: copy.id,
          comments: [...copy.comments, ...item.comments],
          lines: [copy.lines[0], item.lines[1]],
        };
    }
    if (this.rank === 1 || list?.seen === 0) this.grouper.close();
    if (list) {
      list.seen++;
      this.summary.layout ??= BLLIP;
    }
    this.list = list && (list.seen < list.count || this.score) ? list : null;
    this.held = item;
    this.id = undefined;
    this.score = null;
    this.rank = 0;
  }

  private release(): void {
    if (this.held) this.grouper.add(this.held);
    this.held = null;
  }
}
