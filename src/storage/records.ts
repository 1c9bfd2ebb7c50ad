import type { Sentence, Status } from '../document/sentence.ts';
import type { History } from '../edit/history.ts';
import type { FunctionLabels } from '../tds/labels.ts';

/** Times are milliseconds since 1970. */
export interface DocumentInfo {
  readonly id: string;
  readonly name: string;
  readonly size: number;
  readonly counts: Readonly<Record<Status, number>>;
  readonly modified: number;
  readonly exported?: number;
  readonly labels?: FunctionLabels;
  /** Set while the document is in the bin, from which it can be restored. */
  readonly deleted?: number;
  /** Names an import that had not ended when the document was last written. */
  readonly unfinished?: string;
}

/** The keys of a document's sentences, the most doubtful first, and what the list is called. */
export interface DoubtOrder {
  readonly label: string;
  readonly keys: readonly number[];
}

/** A sentence with its own undo history. */
export interface SentenceRecord {
  readonly sentence: Sentence;
  readonly history: History<Sentence>;
  /** Names this version of the sentence. Empty for one that was never edited. */
  readonly revision: string;
}

/** A key names a sentence for good. Its index is where it now stands. */
export interface PlacedRecord extends SentenceRecord {
  readonly key: number;
  readonly index: number;
}

/** A new version of a sentence. It may replace only a version that its author has seen. */
export interface Change {
  readonly document: string;
  readonly key: number;
  readonly record: SentenceRecord;
  readonly seen: readonly string[];
  /** In a journal of version 1, whose keys could be given twice: the words that were edited. */
  readonly over?: string;
}

/** Part of a bulk action. It is passed over unless the sentence still has the revision `seen`. */
export interface Replacement {
  readonly key: number;
  readonly seen: string;
  readonly sentence: Sentence;
}

/** A change to the order of sentences, at the one whose key is `at`. */
export interface Rearrangement {
  readonly document: string;
  readonly label: string;
  readonly time: number;
  readonly at: number;
  readonly remove?: readonly Omit<Replacement, 'sentence'>[];
  /** They follow that sentence, with keys from `key` on. */
  readonly add?: { readonly key: number; readonly sentences: readonly Sentence[] };
  /** The index to which it moves, in place of all else. */
  readonly to?: number;
}

/** Undoes or redoes the step that was `made` at that time. */
export interface Reversal {
  readonly document: string;
  readonly made: number;
  readonly undone: boolean;
  readonly time: number;
}

/** What the journal holds. Doing one twice is the same as doing it once. */
export type Deed = Change | Rearrangement | Reversal;

/** Two tabs changed one sentence. Theirs is stored; mine waits in memory for the user's choice. */
export interface Conflict {
  readonly document: string;
  readonly key: number;
  readonly index: number;
  readonly mine: SentenceRecord;
  readonly theirs: SentenceRecord;
}

/** A model, grammar or nucleus parser that the user trained or imported. */
export interface StoredModel {
  readonly id: string;
  readonly name: string;
  readonly created: number;
  /** The model file, which carries its own version. */
  readonly bytes: Uint8Array;
}

/** crypto.randomUUID is missing on plain http, where the site may well be served. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join('');
}

/** `name`, numbered if it is taken. */
export function unusedName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let n = 2; taken.includes(free); n++) free = `${name} ${n}`;
  return free;
}

/** The start of a range of keys, which is too unlikely to meet one that another tab has taken. */
export function newKey(): number {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return (1 + (high >>> 13)) * 2 ** 32 + low;
}

let latest = 0;

/** The time, but later than `after` even if the clock was set back. The fraction keeps tabs apart. */
export function timestamp(after = 0): number {
  return (latest = Math.max(Date.now(), Math.floor(Math.max(latest, after)) + 1) + Math.random());
}
