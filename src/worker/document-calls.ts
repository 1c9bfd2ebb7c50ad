import { analyse, toParse } from '../document/entry.ts';
import { textOf, type Candidate, type Sentence, type Status } from '../document/sentence.ts';
import type { Library, LibraryState, News } from '../storage/library.ts';
import type { Change, SentenceRecord, StoredModel } from '../storage/records.ts';
import { sentenceText, type Tds } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';

/** A line of the sentence list. */
export interface Row {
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
  subscribe(listener: (state: LibraryState, news?: News) => void): LibraryState;
  /** The sentence nearest to `index`. Other documents may leave memory. */
  open(document: string, index: number): Promise<Opened>;
  records(document: string, indices: readonly number[]): Promise<SentenceRecord[]>;
  rows(document: string, indices: readonly number[]): Promise<Row[]>;
  /** The indices of the sentences that have a status. */
  withStatus(document: string, status: Status): Promise<number[]>;
  /** The indices of the sentences that could not be read. */
  problems(document: string): Promise<number[]>;
  structureOf(candidate: Candidate): Tds;
  /** Resolves when the write has ended: `stored` if the database now has the change. */
  save(change: Change): Promise<{ stored: boolean; state: LibraryState }>;
  /** Makes those changes whose sentences have not changed since they were seen, and counts them. */
  offer(changes: readonly Change[]): Promise<number>;
  retry(): Promise<void>;
  create(name: string, id?: string): string;
  /** Returns the index of the first sentence added. */
  append(document: string, sentences: readonly Sentence[]): Promise<number>;
  update(...call: Parameters<Library['update']>): Promise<void>;
  duplicate(document: string, name: string): Promise<void>;
  erase(document: string): Promise<void>;
  modelBytes(id: string): Uint8Array | null;
  putModel(model: StoredModel): Promise<void>;
  eraseModel(id: string): Promise<void>;
}

const ROW_LENGTH = 160;

function rowOf({ tds, problem, status, candidates, note }: Sentence, index: number): Row {
  const text = (tds ? sentenceText(tds) : (problem?.cause ?? '')).slice(0, ROW_LENGTH);
  return { index, text, status, candidates: candidates.length, problem: !tds, noted: !!note };
}

function structureOf(candidate: Candidate): Tds {
  return analyse(toParse(candidate)).tds;
}

export function documentCalls(library: Library): DocumentCalls {
  async function indicesWhere(
    id: string,
    test: (sentence: Sentence) => boolean,
  ): Promise<number[]> {
    const { sentences } = await library.open(id);
    return [...sentences.keys()].filter((index) => test(sentences[index]));
  }

  return {
    subscribe(listener) {
      library.onChange = listener;
      return library.state;
    },
    async open(id, wanted) {
      const document = await library.open(id);
      library.closeAllBut(id);
      if (document.sentences.length === 0) return { index: 0, record: null, automatic: null };
      const index = Math.max(0, Math.min(wanted, document.sentences.length - 1));
      const record = document.record(index);
      const candidate = record.sentence.candidates.at(record.sentence.chosen);
      return { index, record, automatic: candidate ? structureOf(candidate) : null };
    },
    async records(id, indices) {
      const document = await library.open(id);
      return indices.map((index) => document.record(index));
    },
    async rows(id, indices) {
      const { sentences } = await library.open(id);
      return indices.filter((i) => i < sentences.length).map((i) => rowOf(sentences[i], i));
    },
    withStatus: (id, wanted) => indicesWhere(id, ({ status }) => status === wanted),
    problems: (id) => indicesWhere(id, ({ tds }) => !tds),
    structureOf,
    async save(change) {
      const document = await library.open(change.document);
      const { sentence, revision } = document.record(change.index);
      const { over } = change;
      if (!sentence || (revision === '' && over !== undefined && over !== textOf(sentence)))
        throw new InputError('An edit belongs to a sentence that was never stored.');
      document.change(change);
      await library.flush();
      return { stored: document.isSaved(change.index), state: library.state };
    },
    async offer(changes) {
      let count = 0;
      for (const change of changes) {
        const document = await library.open(change.document);
        if (!change.seen.includes(document.record(change.index).revision)) continue;
        document.change(change);
        count++;
      }
      if (count > 0) void library.flush();
      return count;
    },
    retry: () => library.flush(),
    create(name, id) {
      const document = library.create(name, [], id);
      void library.flush();
      return document.id;
    },
    async append(id, sentences) {
      const document = await library.open(id);
      if (document.importing) throw new InputError('Wait until the document has been read.');
      const start = document.sentences.length;
      document.append(sentences);
      document.settle();
      void library.flush();
      return start;
    },
    update(id, patch) {
      library.update(id, patch);
      return library.flush();
    },
    async duplicate(id, name) {
      library.create(name, (await library.open(id)).sentences);
      await library.flush();
    },
    erase(id) {
      library.erase(id);
      return library.flush();
    },
    modelBytes: (id) => library.model(id)?.bytes ?? null,
    putModel(model) {
      library.putModel(model);
      return library.flush();
    },
    eraseModel(id) {
      library.eraseModel(id);
      return library.flush();
    },
  };
}
