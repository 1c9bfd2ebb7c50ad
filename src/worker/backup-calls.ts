import type { Sentence } from '../document/sentence.ts';
import type { History } from '../edit/history.ts';
import type { BackupRecord } from '../formats/backup.ts';
import type { Share } from '../formats/share.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import { newId, unusedName, type StoredModel } from '../storage/records.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import { pace, type Report } from './progress.ts';
import { sourceOf } from './sources.ts';

interface BackupCalls {
  /** `missing` names the documents that storage would not give up, which the backup lacks. */
  backUp(report: Report): Promise<{ blob: Blob; missing: string[] }>;
  isBackup(file: File): Promise<boolean>;
  /** Adds to the store and replaces nothing. Returns the ids of the documents. */
  restore(file: File, report: Report): Promise<{ documents: string[]; models: number }>;
  encodeShare(share: Share): Promise<string>;
  decodeShare(fragment: string): Promise<Share>;
}

interface Restored {
  readonly name: string;
  readonly labels?: FunctionLabels;
  readonly sentences: Sentence[];
  readonly histories: Map<number, History<Sentence>>;
}

/** Passes over a document that cannot be read: when storage fails, what is in memory matters most. */
async function* recordsOf(
  store: DocumentStore,
  report: Report,
  missing: Set<string>,
): AsyncGenerator<BackupRecord> {
  const { documents, models } = store.state;
  const kept = documents.filter((info) => !info.deleted);
  const total = kept.reduce((sum, info) => sum + info.size, 0);
  const tick = pace(report);
  let done = 0;
  for (const { id, name, labels } of kept) {
    const document = await store.open(id).catch(() => null);
    if (!document) {
      missing.add(id);
      continue;
    }
    yield { type: 'document', name, labels };
    for (const key of document.keys) {
      const { sentence, history, revision } = document.record(key);
      yield { type: 'sentence', sentence, ...(revision !== '' && { history }) };
      await tick({ done: done++, total });
    }
  }
  for (const { id, name, created } of models) {
    const bytes = store.model(id)?.bytes;
    if (bytes) yield { type: 'model', name, created, bytes };
  }
}

async function readWhole(file: File, report: Report): Promise<[Restored[], StoredModel[]]> {
  const { readBackup } = await import('../formats/backup.ts');
  const documents: Restored[] = [];
  const models: StoredModel[] = [];
  const tick = pace(report);
  let done = 0;
  for await (const record of readBackup(sourceOf(file, (count) => (done += count)))) {
    if (record.type === 'document')
      documents.push({ ...record, sentences: [], histories: new Map() });
    else if (record.type === 'model')
      models.push({ id: newId(), name: record.name, created: record.created, bytes: record.bytes });
    else {
      const { name, sentences, histories } = documents[documents.length - 1];
      if (record.history) histories.set(sentences.length, record.history);
      if (sentences.push(record.sentence) > LIMITS.sentences)
        throw new InputError(
          `${file.name}: “${name}” has more sentences than a document can hold.`,
        );
    }
    await tick({ done, total: file.size });
  }
  return [documents, models];
}

function add(store: DocumentStore, { name, labels, sentences, histories }: Restored): string {
  const taken = store.state.documents.filter((info) => !info.deleted).map((info) => info.name);
  const free = unusedName(taken.includes(name) ? `${name} (restored)` : name, taken);
  const document = store.create(free, sentences);
  store.addLabels(document.id, labels);
  for (const [index, history] of histories) {
    const record = { sentence: sentences[index], history, revision: newId() };
    document.change({ key: document.keys[index], record, seen: [] });
  }
  return document.id;
}

// The formats load on demand, as the first diagram needs none of them.
export function backupCalls(store: DocumentStore): BackupCalls {
  return {
    async backUp(report) {
      const { writeBackup } = await import('../formats/backup.ts');
      const pieces: BlobPart[] = [];
      const missing = new Set<string>();
      for await (const piece of writeBackup(recordsOf(store, report, missing))) pieces.push(piece);
      const { documents } = store.state;
      const exported = Date.now();
      for (const { id, deleted } of documents)
        if (!deleted && !missing.has(id)) store.update(id, { exported });
      void store.flush();
      return {
        blob: new Blob(pieces, { type: 'application/gzip' }),
        missing: documents.filter(({ id }) => missing.has(id)).map(({ name }) => name),
      };
    },
    isBackup: async (file) => (await import('../formats/backup.ts')).isBackup(sourceOf(file)),
    async restore(file, report) {
      const [restored, models] = await readWhole(file, report);
      const documents = restored.map((document) => add(store, document));
      for (const model of models) store.putModel(model);
      void store.flush();
      return { documents, models: models.length };
    },
    encodeShare: async (share) => (await import('../formats/share.ts')).encodeShare(share),
    decodeShare: async (fragment) => (await import('../formats/share.ts')).decodeShare(fragment),
  };
}
