import type { Sentence } from '../document/sentence.ts';
import { emptyHistory } from '../edit/history.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { packChunk, unpackChunk } from './chunk.ts';
import { complete, placesOf, type Database } from './database.ts';
import type { Change, Conflict, DocumentInfo, SentenceRecord } from './records.ts';

type Counts = Pick<DocumentInfo, 'size' | 'counts'>;

/**
 * A document in memory. It changes at once, and remembers what the database still lacks, so that
 * a failed write loses nothing and can be tried again.
 */
export class OpenDocument {
  /** Each sentence as it now stands. */
  readonly sentences: Sentence[] = [];
  readonly conflicts = new Map<number, Conflict>();
  private readonly edits = new Map<number, SentenceRecord>();
  /** For each unsaved edit, the stored revisions that it may replace. */
  private readonly unsaved = new Map<number, Set<string>>();
  /** How many sentences the database has. */
  private stored = 0;
  /** Sentences from here on belong to an import that may yet be refused. */
  private settled = 0;

  /** An import is adding to it, so it must stay in memory and take no other additions. */
  importing = false;
  readonly id: string;

  constructor(id: string) {
    this.id = id;
  }

  get saved(): boolean {
    return this.stored === this.sentences.length && this.unsaved.size === 0;
  }

  isSaved(index: number): boolean {
    return index < this.stored && !this.unsaved.has(index);
  }

  count(end = this.sentences.length): Counts {
    const counts = { untouched: 0, edited: 0, accepted: 0, flagged: 0 };
    for (let i = 0; i < end; i++) counts[this.sentences[i].status]++;
    return { size: end, counts };
  }

  record(index: number): SentenceRecord {
    const sentence = this.sentences[index];
    return this.edits.get(index) ?? { sentence, history: emptyHistory(), revision: '' };
  }

  /** Adds sentences on trial; `settle` keeps them and `withdraw` takes them back. */
  append(sentences: readonly Sentence[]): void {
    if (this.sentences.length + sentences.length > LIMITS.sentences) {
      const limit = LIMITS.sentences.toLocaleString('en');
      throw new InputError(`A document holds at most ${limit} sentences. Split the input.`);
    }
    for (const sentence of sentences) this.sentences.push(sentence);
  }

  settle(): void {
    this.settled = this.sentences.length;
  }

  withdraw(): void {
    this.sentences.length = this.settled;
    for (const index of this.edits.keys()) {
      if (index < this.settled) continue;
      this.edits.delete(index);
      this.unsaved.delete(index);
    }
  }

  change({ index, record, seen }: Change): void {
    this.unsaved.set(index, new Set([...(this.unsaved.get(index) ?? []), ...seen]));
    this.conflicts.delete(index);
    this.take(index, record);
  }

  private take(index: number, record: SentenceRecord): void {
    this.edits.set(index, record);
    this.sentences[index] = record.sentence;
  }

  /** Reads the sentences that the database has and memory lacks, with their edits. */
  async load(database: Database): Promise<void> {
    if (this.stored < this.sentences.length) return;
    const places = placesOf(this.id, this.stored);
    const transaction = database.transaction(['chunks', 'edits']);
    const [chunks, edited, records] = await Promise.all([
      transaction.objectStore('chunks').getAll(places),
      transaction.objectStore('edits').getAllKeys(places),
      transaction.objectStore('edits').getAll(places),
    ]);
    if (this.stored < this.sentences.length) return;
    for (const chunk of chunks) this.sentences.push(...unpackChunk(chunk));
    edited.forEach(([, index], i) => this.take(index, records[i]));
    this.stored = this.settled = this.sentences.length;
  }

  /** Takes in another tab's edits, except where this tab has an unsaved one of its own. */
  async reload(database: Database, indices: readonly number[]): Promise<void> {
    for (const index of indices) {
      const record = await database.get('edits', [this.id, index]);
      if (record && this.isSaved(index)) this.take(index, record);
    }
  }

  /** Writes all that is settled. Returns the indices of the edits written, or null if nothing was. */
  async flush(database: Database): Promise<number[] | null> {
    const grows = this.stored < this.settled;
    while (this.stored < this.settled) await this.writeChunk(database);
    const due = [...this.unsaved.keys()].filter((i) => i < this.stored && !this.conflicts.has(i));
    if (due.length > 0) return this.writeEdits(database, due);
    return grows ? [] : null;
  }

  private async writeChunk(database: Database): Promise<void> {
    const { text, length } = packChunk(this.sentences, this.stored, this.settled);
    const transaction = database.transaction(['documents', 'chunks'], 'readwrite');
    await complete(transaction, async () => {
      // The counts go first, so that nothing is written for a document that is gone.
      await this.writeCounts(transaction.objectStore('documents'), this.stored + length);
      // Unlike put, add fails if another tab has written here.
      await transaction.objectStore('chunks').add(text, [this.id, this.stored]);
    });
    this.stored += length;
  }

  private async writeEdits(database: Database, indices: readonly number[]): Promise<number[]> {
    const transaction = database.transaction(['documents', 'edits'], 'readwrite', {
      durability: 'strict',
    });
    const edits = transaction.objectStore('edits');
    const written = new Map<number, SentenceRecord>();
    const write = async (index: number): Promise<void> => {
      const theirs = await edits.get([this.id, index]);
      const mine = this.record(index);
      const unseen = theirs && !this.unsaved.get(index)?.has(theirs.revision);
      if (unseen && theirs.revision !== mine.revision) {
        this.conflicts.set(index, { document: this.id, index, mine, theirs });
      } else {
        written.set(index, mine);
        await edits.put(mine, [this.id, index]);
      }
    };
    await complete(transaction, async () => {
      await this.writeCounts(transaction.objectStore('documents'), this.stored);
      await Promise.all(indices.map(write));
    });
    // An edit that came during the write is still unsaved.
    for (const [index, record] of written)
      if (this.edits.get(index) === record) this.unsaved.delete(index);
    return [...written.keys()];
  }

  private async writeCounts(documents: InfoStore, size: number): Promise<void> {
    const info = await documents.get(this.id);
    if (!info) throw new Error('the document was deleted in another tab');
    const counts = size >= info.size ? this.count(size) : {};
    await documents.put({ ...info, ...counts, modified: Date.now() });
  }
}

interface InfoStore {
  get(id: string): Promise<DocumentInfo | undefined>;
  put(info: DocumentInfo): Promise<unknown>;
}
