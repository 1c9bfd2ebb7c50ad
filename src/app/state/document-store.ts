import { proxy, wrap } from 'comlink';
import { create } from 'zustand';
import type { DocumentStoreState, News } from '../../storage/document-store.ts';
import type { DocumentInfo } from '../../storage/records.ts';
import type { DocumentStoreCalls } from '../../worker/documents.worker.ts';
import { notify } from './notices.ts';

const worker = new Worker(new URL('../../worker/documents.worker.ts', import.meta.url), {
  type: 'module',
});

// Its calls would otherwise just never answer.
worker.onerror = () =>
  notify({
    text: 'Stemma could not start. Check the connection, and reload.',
    tone: 'error',
    action: { label: 'Reload', run: () => location.reload() },
  });

export const documentStore = wrap<DocumentStoreCalls>(worker);

interface Mirror extends DocumentStoreState {
  /** Edits on their way to the worker and the database. */
  readonly writing: number;
}

/** The worker's list of documents and models, and whether all is saved. */
export const useDocuments = create<Mirror>(() => ({
  stamp: 0,
  documents: [],
  models: [],
  saved: false,
  failure: null,
  conflicts: [],
  steps: {},
  writing: 0,
}));

export function mirror(state: DocumentStoreState): void {
  if (state.stamp > useDocuments.getState().stamp) useDocuments.setState(state);
}

export async function connectDocuments(onNews: (news: News) => void): Promise<void> {
  const listener = (state: DocumentStoreState, news?: News): void => {
    mirror(state);
    if (news) onNews(news);
  };
  listener(await documentStore.subscribe(proxy(listener)));
}

export function infoOf(
  id: string | null,
  state = useDocuments.getState(),
): DocumentInfo | undefined {
  return state.documents.find((info) => info.id === id);
}

export function isAllSaved({ saved, writing }: Mirror): boolean {
  return saved && writing === 0;
}
