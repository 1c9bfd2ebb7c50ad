import { create } from 'zustand';
import type { Sentence } from '../../document/sentence.ts';
import type { Match } from '../../search/match.ts';
import type { News } from '../../storage/document-store.ts';
import type { SentenceRecord } from '../../storage/records.ts';
import type { Tds } from '../../tds/tds.ts';
import { infoOf, documentStore } from './document-store.ts';
import { announce, attempt, notify } from './notices.ts';
import { prefer } from './preferences.ts';

/** Some of a document's sentences, in some order: a search's hits, or the most doubtful first. */
export interface Listing {
  /** Says what is listed: "12 hits for V>J". */
  readonly label: string;
  readonly indices: readonly number[];
  /** What to light in the diagram of a listed sentence. */
  readonly lit?: (sentence: Sentence) => Match;
}

interface Workspace {
  /** Null until the first document is open. */
  readonly document: string | null;
  readonly index: number;
  /** Null in an empty document. */
  readonly record: SentenceRecord | null;
  /** The chosen candidate's structure, without corrections. */
  readonly automatic: Tds | null;
  /** Null lists every sentence in order. */
  readonly listing: Listing | null;
  /** Rises each time a sentence is opened, and not when it is edited. */
  readonly visit: number;
}

export const useWorkspace = create<Workspace>(() => ({
  document: null,
  index: 0,
  record: null,
  automatic: null,
  listing: null,
  visit: 0,
}));

export function currentSentence(state = useWorkspace.getState()): Sentence | null {
  return state.record?.sentence ?? null;
}

export function currentTds(state = useWorkspace.getState()): Tds | null {
  return state.record?.sentence.tds ?? null;
}

let opening: Promise<unknown> | null = null;

/** Runs `action` on the sentence that is about to be shown, so that keys typed ahead reach it. */
export function whenOpen(action: () => unknown): void {
  if (opening) void opening.then(() => whenOpen(action));
  else void attempt(action);
}

/** Resolves when no sentence is on its way to the page. */
export async function opened(): Promise<void> {
  while (opening) await opening;
}

export async function openSentence(document: string, index: number): Promise<void> {
  const request = attempt(async () => {
    const found = await documentStore.open(document, index);
    if (opening !== request) return;
    useWorkspace.setState((state) => ({
      ...found,
      document,
      listing: document === state.document ? state.listing : null,
      visit: state.visit + 1,
    }));
    prefer({ place: { document, index: found.index } });
  }).finally(() => {
    if (opening === request) opening = null;
  });
  opening = request;
  await request;
}

/** The index of the sentence so many places on in the list, if there is one. */
export function neighbour(offset: 1 | -1): number | undefined {
  const { document, index, listing } = useWorkspace.getState();
  if (listing) return listing.indices[listing.indices.indexOf(index) + offset];
  const next = index + offset;
  return next >= 0 && next < (infoOf(document)?.size ?? 0) ? next : undefined;
}

export async function goTo(index: number | undefined): Promise<void> {
  const { document } = useWorkspace.getState();
  if (document === null || index === undefined) return;
  await openSentence(document, index);
  announce(`Sentence ${index + 1}.`);
}

/** Shows a listing, and opens its first sentence unless `stay` is set. */
export function setListing(listing: Listing | null, stay = false): void {
  useWorkspace.setState({ listing });
  if (!stay) void goTo(listing?.indices[0]);
}

export function hearNews({ document, indices }: News): void {
  const state = useWorkspace.getState();
  if (document !== state.document || (state.record && !indices.includes(state.index))) return;
  if (state.record) notify({ text: 'This sentence was just changed in another tab.' });
  void openSentence(document, state.index);
}
