import { create } from 'zustand';
import type { Sentence } from '../../document/sentence.ts';
import { diff } from '../../edit/patch.ts';
import type { Match } from '../../search/match.ts';
import type { Query } from '../../search/query.ts';
import type { News } from '../../storage/document-store.ts';
import type { SentenceRecord } from '../../storage/records.ts';
import type { Tds } from '../../tds/tds.ts';
import { infoOf, documentStore, useDocuments } from './document-store.ts';
import { announce, attempt, notify } from './notices.ts';
import { prefer } from './preferences.ts';

/** Some of a document's sentences, in some order: a search's hits, or the most doubtful first. */
export interface Listing {
  /** Says what is listed: "12 hits for V>J". */
  readonly label: string;
  readonly indices: readonly number[];
  /** What to light in the diagram of a listed sentence. */
  readonly lit?: (sentence: Sentence) => Match;
  /** If a search made it. */
  readonly query?: Query;
  /** Its label once it has so many sentences, if that says how many. */
  readonly labelFor?: (count: number) => string;
  /** It only orders the sentences, so new ones join its end. */
  readonly whole?: boolean;
}

interface Workspace {
  /** Null until the first document is open. */
  readonly document: string | null;
  readonly index: number;
  /** Names the sentence wherever it moves. Null in an empty document, as is the record. */
  readonly key: number | null;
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
  key: null,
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

/** Makes keys wait for the work, which is no longer wanted once another sentence is asked for. */
export async function hold(work: (wanted: () => boolean) => Promise<unknown>): Promise<void> {
  const request: Promise<unknown> = attempt(() => work(() => opening === request)).finally(() => {
    if (opening === request) opening = null;
  });
  opening = request;
  await request;
}

/** Opens the sentence that has `key`, or else the one nearest to `index`. */
export function openSentence(document: string, index: number, key?: number): Promise<void> {
  return hold(async (wanted) => {
    const found = await documentStore.open(document, index, key);
    if (!wanted()) return;
    useWorkspace.setState((state) => ({
      ...found,
      document,
      listing: document === state.document ? state.listing : null,
      visit: state.visit + 1,
    }));
    prefer({ place: { document, index: found.index } });
  });
}

/** Once a document has been changed, opens `key` or the same sentence again, if it is on show. */
export function reopenAfter(
  changed: string,
  change: Promise<unknown>,
  key?: number,
): Promise<void> {
  return hold(async () => {
    const before = useWorkspace.getState();
    await change;
    await relist();
    if (useWorkspace.getState().document === changed) await reopen(changed, before, key);
  });
}

/** In a listing, a sentence that was removed gives way to the next that is listed. */
async function reopen(document: string, before: Workspace, asked?: number): Promise<void> {
  const { index, key: open, listing } = useWorkspace.getState();
  const key = asked ?? open ?? undefined;
  const place = key === before.key ? (before.listing?.indices.indexOf(before.index) ?? -1) : -1;
  const next = place < 0 ? undefined : (listing?.indices.at(place) ?? listing?.indices.at(-1));
  if (next === undefined || key === undefined) return openSentence(document, index, key);
  const [still = next] = await documentStore.indicesOf(document, [key]);
  await openSentence(document, still);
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

/** The listing's keys, with those of deleted sentences, which an undo may bring back. */
let listed = { keys: Promise.resolve<number[]>([]), inOrder: true };

/** Shows a listing, and opens its first sentence unless `stay` is set. */
export function setListing(listing: Listing | null, stay = false): void {
  const { document } = useWorkspace.getState();
  if (listing && document !== null) {
    const { indices } = listing;
    const inOrder = indices.every((index, i) => i === 0 || indices[i - 1] < index);
    listed = { keys: documentStore.keysAt(document, indices).catch(() => []), inOrder };
  }
  useWorkspace.setState({ listing });
  if (!stay) void goTo(listing?.indices[0]);
}

/** Sentences that are made of a listed one are listed with it. */
export function listBeside(source: number, ...added: number[]): void {
  listed.keys = listed.keys.then((keys) =>
    keys.flatMap((key) => (key === source ? [key, ...added] : key)),
  );
}

/** Finds the listed sentences again, after their order may have changed. */
async function relist(): Promise<void> {
  const [{ document, listing: first }, asked] = [useWorkspace.getState(), listed];
  if (document === null || !first) return;
  const found = await documentStore.indicesOf(document, await asked.keys);
  const { listing } = useWorkspace.getState();
  if (!listing || listed !== asked) return;
  if (asked.inOrder) found.sort((a, b) => a - b);
  const indices = listing.whole ? withTheRest(document, found) : found;
  const label = listing.labelFor?.(indices.length) ?? listing.label;
  if (diff(indices, listing.indices))
    useWorkspace.setState({ listing: { ...listing, indices, label } });
}

/** These sentences, and then all the others. */
export function withTheRest(document: string, indices: readonly number[]): number[] {
  return [...new Set([...indices, ...Array(infoOf(document)?.size ?? 0).keys()])];
}

useDocuments.subscribe((now, before) => {
  const { document, listing } = useWorkspace.getState();
  const [is, was] = [now, before].map((state) => infoOf(document, state)?.size ?? 0);
  if (listing?.whole && is > was) whenOpen(relist);
});

/** Opens a sentence that was just appended, and closes a listing that would hide it. */
export function openAppended(document: string, index: number): Promise<void> {
  if (!useWorkspace.getState().listing?.whole) useWorkspace.setState({ listing: null });
  return openSentence(document, index);
}

export function hearNews(news: News): void {
  whenOpen(async () => {
    const before = useWorkspace.getState();
    const { document, key, visit } = before;
    if (document !== news.document) return;
    await relist();
    if (key === null) return openSentence(document, 0);
    const index = (await documentStore.indicesOf(document, [key])).at(0);
    if (opening || useWorkspace.getState().visit !== visit) return hearNews(news);
    if (index !== undefined && !news.keys.includes(key)) return useWorkspace.setState({ index });
    const happened =
      index === undefined ? 'The open sentence was removed' : 'This sentence was just changed';
    notify({ text: `${happened} in another tab.` });
    await reopen(document, before);
  });
}
