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
}

/** A sentence with its own undo history. */
export interface SentenceRecord {
  readonly sentence: Sentence;
  readonly history: History<Sentence>;
  /** Names this version of the sentence. Empty for one that was never edited. */
  readonly revision: string;
}

/** A new version of a sentence. It may replace only a version that its author has seen. */
export interface Change {
  readonly document: string;
  readonly index: number;
  readonly record: SentenceRecord;
  readonly seen: readonly string[];
  /** On a first edit, the words that were edited: another tab may since have filled that place. */
  readonly over?: string;
}

/** Two tabs changed one sentence. Theirs is stored; mine waits in memory for the user's choice. */
export interface Conflict {
  readonly document: string;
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
