import { analyse, toParse } from '../document/entry.ts';
import {
  originalOf,
  textOf,
  type Candidate,
  type Sentence,
  type Status,
} from '../document/sentence.ts';
import type { DocumentStore, DocumentStoreState, News } from '../storage/document-store.ts';
import type { OpenDocument } from '../storage/open-document.ts';
import type { StepName } from '../storage/outline.ts';
import type {
  Change,
  Deed,
  PlacedRecord,
  Replacement,
  SentenceRecord,
  StoredModel,
} from '../storage/records.ts';
import { isEditedSince, rearrange, replace, reverse, settle } from '../storage/steps.ts';
import { sentenceText, type Tds } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';

/** A line of the sentence list. */
export interface ListRow {
  readonly index: number;
  readonly text: string;
  readonly status: Status;
  readonly candidates: number;
  readonly problem: boolean;
  readonly noted: boolean;
}

interface Opened {
  readonly index: number;
  /** Null in an empty document. */
  readonly key: number | null;
  readonly record: SentenceRecord | null;
  readonly automatic: Tds | null;
}

interface DocumentCalls extends Pick<DocumentStore, 'doubtOrder' | 'keepDoubtOrder'> {
  subscribe(listener: (state: DocumentStoreState, news?: News) => void): DocumentStoreState;
  /** The sentence nearest to `key`, or else to `index`. Other documents may leave memory. */
  open(document: string, index: number, key?: number): Promise<Opened>;
  /** These four pass over sentences that the document no longer has. */
  keysAt(document: string, indices: readonly number[]): Promise<number[]>;
  indicesOf(document: string, keys: readonly number[]): Promise<number[]>;
  records(document: string, indices: readonly number[]): Promise<PlacedRecord[]>;
  recordsOf(document: string, keys: readonly number[]): Promise<PlacedRecord[]>;
  rows(document: string, indices: readonly number[]): Promise<ListRow[]>;
  /** The indices of the sentences that have a status. */
  withStatus(document: string, status: Status): Promise<number[]>;
  /** The indices of the sentences that could not be read. */
  problems(document: string): Promise<number[]>;
  structureOf(candidate: Candidate): Tds;
  /**
   * Resolves when the write has ended: `stored` if the database now has it. `left` counts the
   * sentences that an undo left alone, or is 1 for an edit of a sentence that is now deleted.
   */
  save(deed: Deed): Promise<{ stored: boolean; left: number; state: DocumentStoreState }>;
  /** Part of a bulk action, which is stored by the next write. Returns how many were taken. */
  replace(
    document: string,
    label: string,
    made: number,
    replacements: readonly Replacement[],
  ): Promise<number>;
  hasEditSince(document: string, time: number): Promise<boolean>;
  retry(): Promise<void>;
  create(name: string, id?: string): string;
  /** Returns the index of the first sentence added. */
  append(document: string, sentences: readonly Sentence[], step?: StepName): Promise<number>;
  update(...call: Parameters<DocumentStore['update']>): Promise<void>;
  duplicate(document: string, name: string): Promise<void>;
  erase(document: string): Promise<void>;
  modelBytes(id: string): Uint8Array | null;
  putModel(model: StoredModel): Promise<void>;
  eraseModel(id: string): Promise<void>;
}

const ROW_LENGTH = 160;

function rowOf({ tds, problem, status, candidates, note }: Sentence, index: number): ListRow {
  const text = (tds ? sentenceText(tds) : (problem?.words ?? problem?.cause ?? '')).slice(
    0,
    ROW_LENGTH,
  );
  return { index, text, status, candidates: candidates.length, problem: !tds, noted: !!note };
}

function structureOf(candidate: Candidate): Tds {
  return analyse(toParse(candidate)).tds;
}

function keysAt({ keys }: OpenDocument, indices: readonly number[]): number[] {
  return indices.flatMap((index) => keys[index] ?? []);
}

function recordsOf(document: OpenDocument, keys: readonly number[]): PlacedRecord[] {
  return keys.flatMap((key) => {
    const index = document.indices.get(key);
    return index === undefined ? [] : { ...document.record(key), key, index };
  });
}

function edit(document: OpenDocument, change: Change): number {
  const { sentence, revision } = document.record(change.key);
  if (revision === '' && change.over !== undefined && change.over !== textOf(sentence))
    throw new InputError('An edit belongs to a sentence that was never stored.');
  document.change(change);
  return document.indices.has(change.key) ? 0 : 1;
}

export function documentCalls(store: DocumentStore): DocumentCalls {
  async function indicesWhere(
    id: string,
    test: (sentence: Sentence) => boolean,
  ): Promise<number[]> {
    const { sentences } = await store.open(id);
    return [...sentences.keys()].filter((index) => test(sentences[index]));
  }

  function stored(change: () => void): Promise<void> {
    change();
    return store.flush();
  }

  return {
    subscribe(listener) {
      store.onChange = listener;
      return store.state;
    },
    async open(id, near, named) {
      const document = await store.open(id);
      store.closeAllBut(id);
      const { keys } = document;
      if (keys.length === 0) return { index: 0, key: null, record: null, automatic: null };
      const wanted = named === undefined ? near : (document.indexNear(named) ?? near);
      const index = Math.max(0, Math.min(wanted, keys.length - 1));
      const record = document.record(keys[index]);
      const candidate = record.sentence.candidates.at(record.sentence.chosen);
      const automatic = candidate ? structureOf(candidate) : originalOf(record.sentence);
      return { index, key: keys[index], record, automatic };
    },
    keysAt: async (id, indices) => keysAt(await store.open(id), indices),
    async indicesOf(id, keys) {
      const { indices } = await store.open(id);
      return keys.flatMap((key) => indices.get(key) ?? []);
    },
    async records(id, indices) {
      const document = await store.open(id);
      return recordsOf(document, keysAt(document, indices));
    },
    recordsOf: async (id, keys) => recordsOf(await store.open(id), keys),
    async rows(id, indices) {
      const { sentences } = await store.open(id);
      return indices.filter((i) => i < sentences.length).map((i) => rowOf(sentences[i], i));
    },
    withStatus: (id, wanted) => indicesWhere(id, ({ status }) => status === wanted),
    problems: (id) => indicesWhere(id, ({ tds }) => !tds),
    structureOf,
    async save(deed) {
      const document = await store.open(deed.document);
      let left = 0;
      if ('at' in deed) rearrange(document, deed);
      else left = 'record' in deed ? edit(document, deed) : reverse(document, deed);
      await store.flush();
      const stored = document.isSaved('record' in deed ? deed.key : undefined);
      return { stored, left, state: store.state };
    },
    replace: async (id, ...part) => replace(await store.open(id), ...part),
    async hasEditSince(id, time) {
      const document = await store.open(id);
      return document.keys.some((key) => isEditedSince(document, key, time));
    },
    retry: () => store.flush(),
    create(name, id) {
      const document = store.create(name, [], id);
      void store.flush();
      return document.id;
    },
    async append(id, sentences, step) {
      const document = await store.open(id);
      document.makeSureIsRead();
      const start = document.sentences.length;
      document.append(sentences);
      settle(document, step);
      void store.flush();
      return start;
    },
    update: (id, patch) => stored(() => store.update(id, patch)),
    async duplicate(id, name) {
      const copy = store.create(name, (await store.open(id)).sentences);
      store.addLabels(copy.id, store.info(id).labels);
      await store.flush();
    },
    doubtOrder: (id) => store.doubtOrder(id),
    keepDoubtOrder: (id, order) => store.keepDoubtOrder(id, order),
    erase: (id) => stored(() => store.erase(id)),
    modelBytes: (id) => store.model(id)?.bytes ?? null,
    putModel: (model) => stored(() => store.putModel(model)),
    eraseModel: (id) => stored(() => store.eraseModel(id)),
  };
}
