// Gathers trees into sentences: a run of trees with the same words may be one sentence's candidates.
import { LIMITS, REFUSALS } from '../../base/limits.ts';
import type { Entry, Parse } from '../../document/entry.ts';
import type { Problem } from '../../document/problem.ts';
import { writeBrackets } from '../../tree/brackets.ts';
import type { Found } from './brackets/found.ts';
import type { Repeats } from './reading.ts';
import { inNaturalLogs } from './scores.ts';
import { Summary } from './summary.ts';
import type { Margins } from './table.ts';

/** A tree, or the problem in its place, with what the text around it says of it. */
export interface Item extends Pick<Found, 'tree' | 'tds' | 'words'>, Margins {
  readonly file: string;
  readonly lines: readonly [number, number];
  readonly problem?: Problem;
  /** Its place in a list, from 1, where the layout gives it. */
  readonly rank?: number;
  /** Stanford's parser prints the best parse once before its list. */
  readonly mayBeCopy?: boolean;
}

const MAX_BAD_CANDIDATES = 1_000;

const sameWords = ({ words: a }: Item, { words: b }: Item): boolean =>
  a.length > 0 && a.length === b.length && a.every((word, i) => word === b[i]);

const sameTree = ({ tree: a }: Item, { tree: b }: Item): boolean =>
  a !== null && b !== null && writeBrackets(a) === writeBrackets(b);

const sameId = (a: Item, b: Item): boolean => a.id !== undefined && a.id === b.id;

export class Grouper {
  readonly summary = new Summary();
  /** The finished sentences. The last is held back, as more of it may follow. */
  readonly entries: Entry[] = [];
  /** The next tree is another sentence's, whatever its words. */
  closed = false;
  afterBlank = false;
  private readonly mode: Repeats | 'guess';
  private run: Item[] = [];
  /** Some run had trees on neighbouring lines, so a blank line ends a list in this file. */
  private blankEndsList = false;

  constructor(mode: Repeats | 'guess') {
    this.mode = mode;
  }

  add(next: Item): void {
    const item = next.mayBeCopy ? this.inPlaceOfCopy(next) : next;
    if (!this.joins(item)) this.flush();
    else if (!this.afterBlank) this.blankEndsList = true;
    if (this.run.length === LIMITS.candidates && !this.isList()) this.flush();
    if (this.run.length <= LIMITS.candidates) this.run.push(item);
    this.closed = this.afterBlank = false;
  }

  /** `comments` are those after the last tree. */
  end(comments: readonly string[] = []): void {
    const last = this.run.pop();
    if (last) this.run.push({ ...last, comments: [...(last.comments ?? []), ...comments] });
    this.flush();
  }

  private inPlaceOfCopy(item: Item): Item {
    const last = this.run.at(-1);
    if (!last || this.closed || !sameWords(last, item) || (last.score && !sameId(last, item)))
      return item;
    this.run.pop();
    const comments = [last, item].flatMap((each) => each.comments ?? []);
    return { ...item, id: last.id, comments, lines: [last.lines[0], item.lines[1]] };
  }

  private joins(item: Item): boolean {
    if (this.run.length === 0 || this.closed || item.rank === 1) return false;
    const first = this.run.find(({ tree }) => tree) ?? this.run[0];
    if (item.rank) return !item.tree || !first.tree || sameWords(first, item);
    if (sameId(item, first) && item.score && (item.problem || first.problem)) return true;
    if (!sameWords(first, item) || (this.afterBlank && this.blankEndsList)) return false;
    if (sameId(item, first)) return true;
    if (!item.score !== !first.score) return false;
    if (item.id !== undefined && !(item.score && item.mayBeRank)) return false;
    // With nothing between the lists, the best parse coming again shows that the sentence has.
    return !item.score || item.score.value !== first.score?.value || !sameTree(first, item);
  }

  private isList(): boolean {
    const { run, mode, summary } = this;
    if (run.length < 2) return false;
    if (run[0].score || run[1].score) return true;
    const sound = run.filter(({ tree }) => tree);
    const asCandidates = mode === 'guess' ? this.seemsList(sound) : mode === 'candidates';
    if (summary.repeats !== 'candidates' && sound.length > 1)
      summary.repeats = asCandidates ? 'candidates' : 'sentences';
    return asCandidates;
  }

  /** Equal trees are sentences, unless the file's earlier lists show that these are one more. */
  private seemsList(sound: readonly Item[]): boolean {
    if (sound.some((item) => !sameTree(sound[0], item))) return true;
    const setOff = this.blankEndsList && this.afterBlank;
    return this.summary.repeats === 'candidates' && (setOff || sound.length < this.run.length);
  }

  private flush(): void {
    const isList = this.isList();
    this.summary.hasLists ||= isList;
    if (isList) this.entries.push(this.entryOf(this.run));
    else for (const item of this.run) this.entries.push(this.entryOf([item]));
    this.run = [];
  }

  private entryOf(items: readonly Item[]): Entry {
    const [first, last] = [items[0], items[items.length - 1]];
    const lines = [first.lines[0], last.lines[1]] as const;
    const comments =
      first === last ? first.comments : [...new Set(items.flatMap((item) => item.comments ?? []))];
    const tooMany = items.length > LIMITS.candidates;
    const parses = tooMany || !items.some(({ tree }) => tree) ? [] : this.parsesOf(items);
    const problem = tooMany ? overflowOf(first) : parses.length > 0 ? undefined : first.problem;
    const { badCandidates } = this.summary;
    for (const { problem: bad } of items)
      if (bad?.kind === 'malformed' && bad !== problem && badCandidates.length < MAX_BAD_CANDIDATES)
        badCandidates.push(bad);
    // Numbers that differ within a list are ranks.
    const id = last.id === undefined || last.id === first.id ? first.id : undefined;
    const entry = { comments: comments ?? [], parses, lines };
    if (id === undefined && !problem) return entry;
    return { ...(id !== undefined && { id }), ...entry, ...(problem && { problem }) };
  }

  private parsesOf(items: readonly Item[]): Parse[] {
    const scores = inNaturalLogs(items, this.summary.notes);
    const parses: Parse[] = [];
    for (const [i, { tree, tds }] of items.entries()) {
      const score = scores[i];
      if (!tree) continue;
      const parse = Number.isFinite(score) ? { tree, score } : { tree };
      parses.push(tds ? { ...parse, tds } : parse);
    }
    return parses;
  }
}

function overflowOf({ file, lines: [line], words }: Item): Problem {
  const text = words.join(' ');
  return { kind: 'malformed', cause: REFUSALS.candidates, file, line, column: 1, text };
}
