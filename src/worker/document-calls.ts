import { analyse, toParse } from '../document/entry.ts';
import {
  originalOf,
  textOf,
  type Candidate,
  type Sentence,
  type Status,
} from '../document/sentence.ts';
import type { DocumentStore, DocumentStoreState, News } from '../storage/document-store.ts';
import type { Change, SentenceRecord, StoredModel } from '../storage/records.ts';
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
  readonly record: SentenceRecord | null;
  readonly automatic: Tds | null;
}

interface DocumentCalls {
  subscribe(listener: (state: DocumentStoreState, news?: News) => void): DocumentStoreState;
  /** The sentence nearest to `index`. Other documents may leave memory. */
  open(document: string, index: number): Promise<Opened>;
  records(document: string, indices: readonly number[]): Promise<SentenceRecord[]>;
  rows(document: string, indices: readonly number[]): Promise<ListRow[]>;
  /** The indices of the sentences that have a status. */
  withStatus(document: string, status: Status): Promise<number[]>;
  /** The indices of the sentences that could not be read. */
  problems(document: string): Promise<number[]>;
  structureOf(candidate: Candidate): Tds;
  /** Resolves when the write has ended: `stored` if the database now has the change. */
  save(change: Change): Promise<{ stored: boolean; state: DocumentStoreState }>;
  /** Makes those changes whose sentences have not changed since they were seen, and counts them. */
  offer(changes: readonly Change[]): Promise<number>;
  retry(): Promise<void>;
  create(name: string, id?: string): string;
  /** Returns the index of the first sentence added. */
  append(document: string, sentences: readonly Sentence[]): Promise<number>;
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
    async open(id, wanted) {
      const document = await store.open(id);
      store.closeAllBut(id);
      if (document.sentences.length === 0) return { index: 0, record: null, automatic: null };
      const index = Math.max(0, Math.min(wanted, document.sentences.length - 1));
      const record = document.record(index);
      const candidate = record.sentence.candidates.at(record.sentence.chosen);
      const automatic = candidate ? structureOf(candidate) : originalOf(record.sentence);
      return { index, record, automatic };
    },
    async records(id, indices) {
      const document = await store.open(id);
      return indices.map((index) => document.record(index));
    },
    async rows(id, indices) {
      const { sentences } = await store.open(id);
      return indices.filter((i) => i < sentences.length).map((i) => rowOf(sentences[i], i));
    },
    withStatus: (id, wanted) => indicesWhere(id, ({ status }) => status === wanted),
    problems: (id) => indicesWhere(id, ({ tds }) => !tds),
    structureOf,
    async save(change) {
      const document = await store.open(change.document);
      const { sentence, revision } = document.record(change.index);
      const { over } = change;
      if (!sentence || (revision === '' && over !== undefined && over !== textOf(sentence)))
        throw new InputError('An edit belongs to a sentence that was never stored.');
      document.change(change);
      await store.flush();
      return { stored: document.isSaved(change.index), state: store.state };
    },
    async offer(changes) {
      let count = 0;
      for (const change of changes) {
        const document = await store.open(change.document);
        if (!change.seen.includes(document.record(change.index).revision)) continue;
        document.change(change);
        count++;
      }
      if (count > 0) void store.flush();
      return count;
    },
    retry: () => store.flush(),
    create(name, id) {
      const document = store.create(name, [], id);
      void store.flush();
      return document.id;
    },
    async append(id, sentences) {
      const document = await store.open(id);
      if (document.importing) throw new InputError('Wait until the document has been read.');
      const start = document.sentences.length;
      document.append(sentences);
      document.settle();
      void store.flush();
      return start;
    },
    update: (id, patch) => stored(() => store.update(id, patch)),
    async duplicate(id, name) {
      const copy = store.create(name, (await store.open(id)).sentences);
      store.addLabels(copy.id, store.info(id).labels);
      await store.flush();
    },
    erase: (id) => stored(() => store.erase(id)),
    modelBytes: (id) => store.model(id)?.bytes ?? null,
    putModel: (model) => stored(() => store.putModel(model)),
    eraseModel: (id) => stored(() => store.eraseModel(id)),
  };
}
