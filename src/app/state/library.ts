import { proxy, wrap } from 'comlink';
import { create } from 'zustand';
import type { LibraryState, News } from '../../storage/library.ts';
import type { DocumentInfo } from '../../storage/records.ts';
import type { LibraryCalls } from '../../worker/library.worker.ts';
import { notify } from './notices.ts';

const worker = new Worker(new URL('../../worker/library.worker.ts', import.meta.url), {
  type: 'module',
});

// Its calls would otherwise just never answer.
worker.onerror = () =>
  notify({
    text: 'Stemma could not start. Check the connection, and reload.',
    tone: 'error',
    action: { label: 'Reload', run: () => location.reload() },
  });

export const library = wrap<LibraryCalls>(worker);

interface Mirror extends LibraryState {
  /** Edits on their way to the worker and the database. */
  readonly writing: number;
}

/** The worker's list of documents and models, and whether all is saved. */
export const useLibrary = create<Mirror>(() => ({
  stamp: 0,
  documents: [],
  models: [],
  saved: false,
  failure: null,
  conflicts: [],
  writing: 0,
}));

export function mirror(state: LibraryState): void {
  if (state.stamp > useLibrary.getState().stamp) useLibrary.setState(state);
}

export async function connectLibrary(onNews: (news: News) => void): Promise<void> {
  const listener = (state: LibraryState, news?: News): void => {
    mirror(state);
    if (news) onNews(news);
  };
  listener(await library.subscribe(proxy(listener)));
}

export function infoOf(id: string | null, state = useLibrary.getState()): DocumentInfo | undefined {
  return state.documents.find((info) => info.id === id);
}

export function isAllSaved({ saved, writing }: Mirror): boolean {
  return saved && writing === 0;
}
