// Gathers trees into sentences: a run of trees with the same words may be one sentence's candidates.
import type { Entry, Parse } from '../../document/entry.ts';
import type { Problem } from '../../document/problem.ts';
import { writeBrackets } from '../../tree/brackets.ts';
import { LIMITS, REFUSALS } from '../../base/limits.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Tree } from '../../tree/tree.ts';
import type { Repeats } from './reading.ts';
import type { ParserScore } from './scores.ts';

export interface Item {
  readonly tree: Tree | null;
  readonly tds?: Tds;
  readonly words: readonly string[];
  readonly problem?: Problem;
  readonly lines: readonly [number, number];
  readonly id?: string;
  readonly mayBeRank?: boolean;
  readonly score?: ParserScore | null;
  readonly comments: readonly string[];
  /** The layout says that it is a further candidate of the sentence before. */
  readonly continues?: boolean;
}

const MAX_BAD_CANDIDATES = 1_000;

function sameWords(a: Item, b: Item): boolean {
  const { words } = a;
  return (
    words.length > 0 &&
    words.length === b.words.length &&
    words.every((word, i) => word === b.words[i])
  );
}

function sameTree({ tree: a }: Item, { tree: b }: Item): boolean {
  return a !== null && b !== null && writeBrackets(a) === writeBrackets(b);
}

export class Grouper {
  /** How unscored repeats have been taken. */
  repeats: Repeats | null = null;
  readonly badCandidates: Problem[] = [];
  readonly scales = new Set<ParserScore['scale']>();
  hasLists = false;
  private readonly file: string;
  private readonly mode: Repeats | 'guess';
  private entries: Entry[] = [];
  private run: Item[] = [];
  private closed = false;
  private afterBlank = false;
  /** Some run had trees on neighbouring lines, so a blank line ends a list in this file. */
  private blankEndsList = false;
  private overflowed = false;

  constructor(file: string, mode: Repeats | 'guess') {
    this.file = file;
    this.mode = mode;
  }

  add(item: Item): void {
    if (!this.joins(item)) this.flush();
    else if (!this.afterBlank) this.blankEndsList = true;
    if (this.run.length === LIMITS.candidates && !this.overflowed && !this.isList()) this.flush();
    if (this.run.length < LIMITS.candidates) this.run.push(item);
    else this.overflowed = true;
    this.closed = this.afterBlank = false;
  }

  blankLine(): void {
    this.afterBlank = true;
  }

  /** The next tree is another sentence's, whatever its words. */
  close(): void {
    this.closed = true;
  }

  /** Takes back the last tree if it is the best parse that Stanford's parser prints before its list. */
  dropCopyOf(item: Item): Item | undefined {
    const last = this.run.at(-1);
    const isCopy = last && (!last.score || (last.id !== undefined && last.id === item.id));
    return isCopy && !this.closed && sameWords(last, item) ? this.run.pop() : undefined;
  }

  /** The finished entries. The last sentence is held back, as more of it may follow. */
  take(): Entry[] {
    const { entries } = this;
    this.entries = [];
    return entries;
  }

  /** `comments` are those after the last tree. */
  end(comments: readonly string[]): Entry[] {
    const last = this.run.pop();
    if (last) this.run.push({ ...last, comments: [...last.comments, ...comments] });
    this.flush();
    return this.take();
  }

  private joins(item: Item): boolean {
    if (this.run.length === 0 || this.closed) return false;
    const first = this.run.find(({ tree }) => tree) ?? this.run[0];
    if (item.continues) return !item.tree || !first.tree || sameWords(first, item);
    if (
      item.id !== undefined &&
      item.id === first.id &&
      item.score &&
      (item.problem || first.problem)
    )
      return true;
    if (!sameWords(first, item)) return false;
    if (this.afterBlank && this.blankEndsList) return false;
    if (item.id !== undefined && item.id === first.id) return true;
    if (!item.score !== !first.score) return false;
    if (item.id !== undefined && !(item.score && item.mayBeRank)) return false;
    // With nothing between the lists, the best parse coming again shows that the sentence has.
    return !item.score || item.score.value !== first.score?.value || !sameTree(first, item);
  }

  private isList(): boolean {
    const { run, mode } = this;
    if (run.length < 2) return false;
    if (run[0].score || run[1].score) return true;
    const sound = run.filter(({ tree }) => tree);
    const asCandidates = mode === 'guess' ? this.seemsList(sound) : mode === 'candidates';
    if (this.repeats !== 'candidates' && sound.length > 1)
      this.repeats = asCandidates ? 'candidates' : 'sentences';
    return asCandidates;
  }

  /** Equal trees are sentences, unless the file's earlier lists show that these are one more. */
  private seemsList(sound: readonly Item[]): boolean {
    if (sound.some((item) => !sameTree(sound[0], item))) return true;
    const setOff = this.blankEndsList && this.afterBlank;
    return this.repeats === 'candidates' && (setOff || sound.length < this.run.length);
  }

  private flush(): void {
    if (this.overflowed || this.isList()) {
      this.hasLists = true;
      this.entries.push(this.entryOf(this.run));
    } else for (const item of this.run) this.entries.push(this.entryOf([item]));
    this.run = [];
    this.overflowed = false;
  }

  private entryOf(items: readonly Item[]): Entry {
    const [first] = items;
    const last = items[items.length - 1];
    const lines = first === last ? first.lines : ([first.lines[0], last.lines[1]] as const);
    const comments =
      first === last ? first.comments : [...new Set(items.flatMap((item) => item.comments))];
    const parses = this.overflowed ? [] : this.parsesOf(items);
    const entry = { comments, parses, lines };
    // Numbers that differ within a list are ranks.
    const id = last.id === undefined || last.id === first.id ? first.id : undefined;
    const problem = this.problemOf(items, parses.length > 0);
    if (id === undefined && !problem) return entry;
    return { ...(id !== undefined && { id }), ...entry, ...(problem && { problem }) };
  }

  private problemOf(items: readonly Item[], hasParses: boolean): Problem | undefined {
    if (this.overflowed) {
      const line = items[0].lines[0];
      const text = items[0].words.join(' ');
      return {
        kind: 'malformed',
        cause: REFUSALS.candidates,
        file: this.file,
        line,
        column: 1,
        text,
      };
    }
    let own: Problem | undefined;
    for (const { problem } of items) {
      if (!hasParses && !own) own = problem;
      else if (problem?.kind === 'malformed' && this.badCandidates.length < MAX_BAD_CANDIDATES)
        this.badCandidates.push(problem);
    }
    return own;
  }

  private parsesOf(items: readonly Item[]): Parse[] {
    const areProbabilities = items.every(
      ({ score }) => score?.scale === 'unknown' && score.value > 0 && score.value <= 1,
    );
    const parses: Parse[] = [];
    for (const { tree, tds, score } of items) {
      if (!tree) continue;
      if (!score || !Number.isFinite(score.value)) parses.push(tds ? { tree, tds } : { tree });
      else {
        const { value, scale } = score;
        this.scales.add(areProbabilities ? 'probability' : scale);
        const natural = areProbabilities
          ? Math.log(value)
          : value * (scale === 'log2' ? Math.LN2 : 1);
        parses.push(tds ? { tree, tds, score: natural } : { tree, score: natural });
      }
    }
    return parses;
  }
}
