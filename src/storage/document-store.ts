import type { Sentence } from '../document/sentence.ts';
import { InputError } from '../base/input-error.ts';
import { remember } from '../base/tables.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import {
  complete,
  describeFailure,
  openDatabase,
  placesOf,
  STORES,
  type Database,
} from './database.ts';
import { OpenDocument } from './open-document.ts';
import type { DocumentStep } from './outline.ts';
import {
  newId,
  newKey,
  type Conflict,
  type DocumentInfo,
  type DoubtOrder,
  type StoredModel,
} from './records.ts';

export interface DocumentStoreState {
  /** Rises with each state, as they reach the page by several routes and so in any order. */
  readonly stamp: number;
  /** Most recently changed first. */
  readonly documents: readonly DocumentInfo[];
  readonly models: readonly Omit<StoredModel, 'bytes'>[];
  /** Whether the database has everything that memory has. */
  readonly saved: boolean;
  /** Why the last write failed. */
  readonly failure: string | null;
  readonly conflicts: readonly Conflict[];
  /** Those of each document in memory. */
  readonly steps: Readonly<Partial<Record<string, readonly DocumentStep[]>>>;
}

/** Another tab wrote to a document, and edited the sentences with these keys. */
export interface News {
  readonly document: string;
  readonly keys: readonly number[];
}

type InfoPatch = Partial<Pick<DocumentInfo, 'name' | 'exported' | 'deleted' | 'labels'>>;
type Write = (database: Database) => Promise<unknown>;

/**
 * All documents and models. Memory changes first and the database follows, so the store works
 * on when storage is full or missing, and says so.
 */
export class DocumentStore {
  private database: Database | null = null;
  private stamp = 0;
  private failure: string | null = null;
  private infos = new Map<string, DocumentInfo>();
  private models = new Map<string, StoredModel>();
  private readonly documents = new Map<string, OpenDocument>();
  /** Calls that wait for a document share one reading of it, and so go on in their order. */
  private readonly readings = new Map<string, Promise<unknown>>();
  /** Changes to the list of documents and models that the database still lacks. */
  private readonly writes: Write[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private readonly tabs = new BroadcastChannel('stemma');

  onChange: (state: DocumentStoreState, news?: News) => void = () => undefined;

  /** Resolves once the stored documents are listed, or storage has proved unavailable. */
  readonly ready = this.withDatabase((database) => this.readLists(database));

  constructor() {
    this.tabs.onmessage = ({ data }: MessageEvent<News | null>) => void this.hear(data);
  }

  get state(): DocumentStoreState {
    const open = [...this.documents.values()];
    return {
      stamp: ++this.stamp,
      documents: [...this.infos.values()]
        .map((info) => {
          const document = this.documents.get(info.id);
          const unfinished = document?.importing === undefined ? info.unfinished : undefined;
          return { ...info, ...document?.count(), unfinished };
        })
        .sort((a, b) => b.modified - a.modified),
      models: [...this.models.values()].map(({ id, name, created }) => ({ id, name, created })),
      saved: this.writes.length === 0 && open.every((document) => document.saved),
      failure: this.failure,
      conflicts: open.flatMap((document) => [...document.conflicts.values()]),
      steps: Object.fromEntries(open.map(({ id, outline }) => [id, outline.steps])),
    };
  }

  info(id: string): DocumentInfo {
    const info = this.infos.get(id);
    if (!info) throw new InputError('That document no longer exists.');
    return info;
  }

  create(name: string, sentences: readonly Sentence[] = [], fixedId?: string): OpenDocument {
    const id = fixedId ?? newId();
    // Two tabs may both create a document with a fixed id, and neither may count from zero.
    const document = new OpenDocument(id, fixedId ? newKey() : 0);
    document.append(sentences);
    document.settle();
    const info = { id, name, ...document.count(0), modified: Date.now() };
    this.infos.set(id, info);
    this.documents.set(id, document);
    this.writes.push(async (database) => {
      if (!(await database.getKey('documents', id))) await database.put('documents', info);
    });
    return document;
  }

  async open(id: string): Promise<OpenDocument> {
    await this.ready;
    this.info(id);
    if (!this.documents.has(id)) await remember(this.readings, id, () => this.read(id));
    const document = this.documents.get(id);
    if (!document) throw new InputError(`The document could not be read. ${this.failure}`);
    return document;
  }

  private async read(id: string): Promise<void> {
    await this.withDatabase(async (database) => {
      const document = this.documents.get(id) ?? new OpenDocument(id, newKey());
      await document.load(database);
      this.documents.set(id, document);
    });
    this.readings.delete(id);
    this.onChange(this.state);
  }

  /** Frees the memory of saved documents, apart from one. */
  closeAllBut(kept: string): void {
    if (this.failure || this.writes.length > 0) return;
    for (const [id, document] of this.documents) {
      if (!document.saved || document.importing !== undefined || id === kept) continue;
      this.infos.set(id, { ...this.info(id), ...document.count() });
      this.documents.delete(id);
    }
  }

  update(id: string, patch: InfoPatch): void {
    this.infos.set(id, { ...this.info(id), ...patch });
    this.writes.push((database) => {
      const transaction = database.transaction('documents', 'readwrite');
      return complete(transaction, async () => {
        const stored = await transaction.store.get(id);
        if (stored) await transaction.store.put({ ...stored, ...patch });
      });
    });
  }

  /** The names that the document already has stay. */
  addLabels(id: string, labels?: FunctionLabels): void {
    if (labels) this.update(id, { labels: { ...labels, ...this.info(id).labels } });
  }

  erase(id: string): void {
    this.infos.delete(id);
    this.documents.delete(id);
    this.eraseWith((database) => {
      const transaction = database.transaction(STORES, 'readwrite');
      return complete(transaction, () =>
        Promise.all([
          transaction.objectStore('documents').delete(id),
          transaction.objectStore('outlines').delete(id),
          transaction.objectStore('doubts').delete(id),
          transaction.objectStore('chunks').delete(placesOf(id)),
          transaction.objectStore('edits').delete(placesOf(id)),
        ]),
      );
    });
  }

  async doubtOrder(id: string): Promise<DoubtOrder | undefined> {
    let order: DoubtOrder | undefined;
    await this.withDatabase(async (database) => (order = await database.get('doubts', id)));
    return order;
  }

  /** Null forgets it. It can be worked out again, so a write that fails is not repeated. */
  async keepDoubtOrder(id: string, order: DoubtOrder | null): Promise<void> {
    await this.withDatabase((database) =>
      (order ? database.put('doubts', order, id) : database.delete('doubts', id)).catch(() => null),
    );
  }

  model(id: string): StoredModel | undefined {
    return this.models.get(id);
  }

  putModel(model: StoredModel): void {
    this.models.set(model.id, model);
    this.writes.push(async (database) => {
      if (this.models.has(model.id)) await database.put('models', model);
    });
  }

  eraseModel(id: string): void {
    this.models.delete(id);
    this.eraseWith((database) => database.delete('models', id));
  }

  /** Erasing goes ahead of waiting writes, as it may free the space they need, and again after them. */
  private eraseWith(write: Write): void {
    void this.withDatabase(write);
    this.writes.push(write);
  }

  /** Writes whatever the database lacks. Resolves when that is done or has failed. */
  async flush(): Promise<void> {
    this.onChange(this.state);
    await this.withDatabase(async (database) => {
      // A document that is created from here on is not listed yet, and waits for its own flush.
      const listed = [...this.documents.values()];
      const listsChange = this.writes.length > 0;
      for (; this.writes.length > 0; this.writes.shift()) await this.writes[0](database);
      if (listsChange) this.tabs.postMessage(null);
      // One document that cannot be written must not hold up the others.
      const errors: unknown[] = [];
      for (const document of listed)
        await this.write(database, document).catch((error: unknown) => errors.push(error));
      if (errors.length > 0) throw errors[0];
      if (this.failure) await this.catchUp(database);
      this.failure = null;
    });
    this.onChange(this.state);
  }

  private async write(database: Database, document: OpenDocument): Promise<void> {
    const erased = !this.infos.has(document.id);
    const keys = erased ? null : await document.flush(database);
    if (!keys) return;
    const info = this.infos.get(document.id);
    if (info) this.infos.set(info.id, { ...info, modified: Date.now(), unfinished: undefined });
    this.tabs.postMessage({ document: document.id, keys });
  }

  close(): void {
    this.tabs.close();
    this.database?.close();
  }

  private async hear(news: News | null): Promise<void> {
    await this.withDatabase(async (database) => {
      await this.readLists(database);
      if (news) await this.documents.get(news.document)?.load(database, news.keys);
    });
    this.onChange(this.state, news ?? undefined);
  }

  /** Storage is back, and may hold what this tab could neither read nor hear of. */
  private async catchUp(database: Database): Promise<void> {
    await this.readLists(database);
    for (const document of this.documents.values()) {
      await document.load(database);
      this.onChange(this.state, { document: document.id, keys: [] });
    }
  }

  private async readLists(database: Database): Promise<void> {
    const [infos, models] = await Promise.all([
      database.getAll('documents'),
      database.getAll('models'),
    ]);
    // What this tab has yet to write is newer than what it just read.
    if (this.writes.length > 0) return;
    const known = this.infos;
    this.infos = new Map(infos.map((info) => [info.id, info]));
    this.models = new Map(models.map((model) => [model.id, model]));
    for (const [id, document] of this.documents) {
      const info = known.get(id);
      if (this.infos.has(id)) continue;
      // Erased in another tab. Unsaved work stays here, where it can be downloaded.
      if (document.saved || !info) this.documents.delete(id);
      else this.infos.set(id, info);
    }
  }

  /** Runs work on the database, one piece at a time, and notes a failure instead of throwing it. */
  private withDatabase(work: Write): Promise<unknown> {
    this.queue = this.queue.then(async () => {
      try {
        this.database ??= await openDatabase();
        await work(this.database);
      } catch (error) {
        this.failure = describeFailure(error);
        // The browser may have closed the connection, and only a new one would ever work again.
        this.database?.close();
        this.database = null;
      }
    });
    return this.queue;
  }
}
