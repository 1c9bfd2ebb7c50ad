import type { Sentence } from '../document/sentence.ts';
import { emptyHistory } from '../edit/history.ts';
import { diff } from '../edit/patch.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { packChunk, unpackChunk } from './chunk.ts';
import { complete, placesOf, STORES, type Database } from './database.ts';
import { amended, keysIn, plainOutline, sizeOf, type Amendment } from './outline.ts';
import type { Change, Conflict, DocumentInfo, SentenceRecord } from './records.ts';

/** With the sentences whose keys it places, if they are new. */
type Addition = Amendment & { readonly sentences?: readonly Sentence[] };

/**
 * A document in memory. It changes at once, and remembers what the database still lacks, so that
 * a failed write loses nothing and can be tried again.
 */
export class OpenDocument {
  /** Each sentence as it now stands, in order, and its key. */
  sentences: Sentence[] = [];
  keys: number[] = [];
  /** The index of each of those keys. */
  readonly indices = new Map<number, number>();
  outline = plainOutline(0);
  readonly conflicts = new Map<number, Conflict>();
  readonly edits = new Map<number, SentenceRecord>();
  /** Each sentence as it was added, the deleted ones too. */
  private readonly originals = new Map<number, Sentence>();
  /** For each unsaved edit, the stored revisions that it may replace. */
  private readonly unsaved = new Map<number, Set<string>>();
  /** What the stored outline lacks. */
  private readonly pending: Addition[] = [];
  /** The last sentences, which belong to an import that may yet be refused. */
  private readonly onTrial = new Set<number>();
  private nextKey: number;

  /** Names what is being imported. Meanwhile the document stays in memory and takes nothing else. */
  importing: string | undefined;
  readonly id: string;

  constructor(id: string, firstKey: number) {
    this.id = id;
    this.nextKey = firstKey;
  }

  get saved(): boolean {
    return this.pending.length + this.onTrial.size + this.unsaved.size === 0;
  }

  /** Whether the database has the outline, and this sentence's edit. */
  isSaved(key = -1): boolean {
    return this.pending.length === 0 && !this.unsaved.has(key);
  }

  count(end = this.sentences.length): Pick<DocumentInfo, 'size' | 'counts'> {
    const counts = { untouched: 0, edited: 0, accepted: 0, flagged: 0 };
    for (let i = 0; i < end; i++) counts[this.sentences[i].status]++;
    return { size: end, counts };
  }

  record(key: number): SentenceRecord {
    const edited = this.edits.get(key);
    if (edited) return edited;
    const sentence = this.originals.get(key);
    if (!sentence) throw new InputError('An edit belongs to a sentence that was never stored.');
    return { sentence, history: emptyHistory(), revision: '' };
  }

  /** The index of a sentence or, if it is deleted, of the next. */
  indexNear(key: number): number | undefined {
    if (!this.outline.hidden.includes(key)) return this.indices.get(key);
    const all = keysIn(this.outline.runs);
    return all.slice(0, all.indexOf(key)).filter((other) => this.indices.has(other)).length;
  }

  /** Throws unless so many more sentences can be added now. */
  makeSureOfRoom(count: number): void {
    if (this.sentences.length + count <= LIMITS.sentences) return;
    const limit = LIMITS.sentences.toLocaleString('en');
    throw new InputError(`A document holds at most ${limit} sentences. Split the input.`);
  }

  makeSureIsRead(): void {
    if (this.importing !== undefined)
      throw new InputError('Wait until the document has been read.');
  }

  /** It is stored, so that the next visit can tell of an import that never ended. */
  setImporting(name: string | undefined): void {
    this.importing = name;
    this.pending.push({});
  }

  /** Adds sentences on trial; `settle` keeps them and `withdraw` takes them back. */
  append(sentences: readonly Sentence[]): void {
    this.makeSureOfRoom(sentences.length);
    for (const sentence of sentences) {
      const key = this.nextKey++;
      this.originals.set(key, sentence);
      this.onTrial.add(key);
      this.list(key);
    }
  }

  /** Returns their keys. */
  settle(): number[] {
    const keys = [...this.onTrial];
    if (keys.length === 0) return keys;
    const sentences = keys.flatMap((key) => this.originals.get(key) ?? []);
    const addition = { place: { run: [keys[0], keys.length] as const }, sentences };
    this.onTrial.clear();
    this.pending.push(addition);
    this.outline = amended(this.outline, addition);
    return keys;
  }

  withdraw(): void {
    for (const key of this.onTrial)
      for (const map of [this.originals, this.edits, this.unsaved]) map.delete(key);
    this.onTrial.clear();
    this.arrange();
  }

  amend(addition: Addition): void {
    const { place, sentences, show, hide } = addition;
    if (place) sentences?.forEach((sentence, i) => this.originals.set(place.run[0] + i, sentence));
    this.pending.push(addition);
    this.outline = amended(this.outline, addition);
    if (place || show || hide) this.arrange();
  }

  change({ key, record, seen }: Omit<Change, 'document'>): void {
    this.unsaved.set(key, new Set([...(this.unsaved.get(key) ?? []), ...seen]));
    this.conflicts.delete(key);
    this.edits.set(key, record);
    const index = this.indices.get(key);
    if (index !== undefined) this.sentences[index] = record.sentence;
  }

  private list(key: number): void {
    this.indices.set(key, this.keys.length);
    this.keys.push(key);
    this.sentences.push(this.record(key).sentence);
  }

  /** Makes new arrays, so that an export which is under way keeps the order that it began with. */
  private arrange(): void {
    const hidden = new Set(this.outline.hidden);
    [this.keys, this.sentences] = [[], []];
    this.indices.clear();
    for (const key of [...keysIn(this.outline.runs), ...this.onTrial])
      if (!hidden.has(key)) this.list(key);
  }

  /** Catches up with the database: its outline, its new sentences, and these edits or else all. */
  async load(database: Database, changed?: readonly number[]): Promise<void> {
    const transaction = database.transaction(STORES);
    const [chunks, edits] = [transaction.objectStore('chunks'), transaction.objectStore('edits')];
    const places = placesOf(this.id);
    const [info, outline, starts, edited] = await Promise.all([
      transaction.objectStore('documents').get(this.id),
      transaction.objectStore('outlines').get(this.id),
      chunks.getAllKeys(places),
      changed ?? edits.getAllKeys(places).then((all) => all.map(([, key]) => key)),
    ]);
    if (!info) return;
    const lacking = starts.filter(([, first]) => !this.originals.has(first));
    const [texts, records] = await Promise.all([
      Promise.all(lacking.map((place) => chunks.get(place))),
      changed ? Promise.all(changed.map((key) => edits.get([this.id, key]))) : edits.getAll(places),
    ]);
    lacking.forEach(([, first], c) =>
      unpackChunk(texts[c] ?? '').forEach((sentence, i) => this.originals.set(first + i, sentence)),
    );
    records.forEach((record, i) => {
      if (record && !this.unsaved.has(edited[i])) this.edits.set(edited[i], record);
    });
    this.outline = this.pending.reduce(amended, outline ?? plainOutline(info.size));
    this.arrange();
  }

  /** Writes all that is settled, or none of it. Returns the keys of the edits; null if all was saved. */
  async flush(database: Database): Promise<number[] | null> {
    const { id, importing: unfinished } = this;
    const additions = [...this.pending];
    const due = [...this.unsaved.keys()]
      .filter((key) => !this.onTrial.has(key) && !this.conflicts.has(key))
      .map((key) => [key, this.record(key)] as const);
    if (additions.length + due.length === 0) return null;
    const { counts } = this.count(this.keys.length - this.onTrial.size);
    const transaction = database.transaction(STORES, 'readwrite', { durability: 'strict' });
    const documents = transaction.objectStore('documents');
    const outlines = transaction.objectStore('outlines');
    const edits = transaction.objectStore('edits');
    await complete(transaction, async () => {
      const [info, stored] = await Promise.all([documents.get(id), outlines.get(id)]);
      if (!info) throw new Error('the document was deleted in another tab');
      const outline = additions.reduce(amended, stored ?? plainOutline(info.size));
      for (const { place, sentences = [] } of additions) {
        for (let start = 0; place && start < sentences.length;) {
          const { text, length } = packChunk(sentences, start);
          await transaction.objectStore('chunks').put(text, [id, place.run[0] + start]);
          start += length;
        }
      }
      await Promise.all([
        additions.length > 0 && outlines.put(outline, id),
        documents.put({ ...info, size: sizeOf(outline), counts, unfinished, modified: Date.now() }),
        ...due.map(async ([key, mine]) => {
          if (!this.clashes(key, mine, await edits.get([id, key])))
            await edits.put(mine, [id, key]);
        }),
      ]);
    });
    this.pending.splice(0, additions.length);
    const written = due.filter(([key]) => !this.conflicts.has(key));
    // An edit that came during the write is still unsaved.
    for (const [key, record] of written)
      if (this.edits.get(key) === record) this.unsaved.delete(key);
    return written.map(([key]) => key);
  }

  /** Whether another tab has stored a different version unseen, which is then noted as a conflict. */
  private clashes(key: number, mine: SentenceRecord, theirs?: SentenceRecord): boolean {
    if (!theirs || this.unsaved.get(key)?.has(theirs.revision)) return false;
    if (!diff(theirs.sentence, mine.sentence)) return false;
    const index = this.indexNear(key) ?? 0;
    this.conflicts.set(key, { document: this.id, key, index, mine: this.record(key), theirs });
    return true;
  }
}
