// A write to IndexedDB takes some milliseconds, and a tab can die within them. So each edit is
// first noted in localStorage, which is synchronous, and struck out once the database has it.
import { newId, timestamp, type Change, type Deed } from '../../storage/records.ts';
import { isAllSaved, documentStore, mirror, useDocuments } from './document-store.ts';
import { localKeys, readLocal, writeLocal } from './local-storage.ts';
import { attempt, notify } from './notices.ts';

const PREFIX = 'stemma.journal.';
const OWN = `${PREFIX}2.${newId()}`;

/** In version 1 an entry is a change with no time, and a sentence's key is called its index. */
type Entry = Deed & { readonly time?: number; readonly index?: number };

/** What the database lacks, by its name in the journal. */
const pending = new Map<string, Entry>();
let askedToPersist = false;

/** Only a sentence's latest version is kept. */
export function saveChange(change: Change): void {
  const name = `${OWN}.${change.document}.${change.key}`;
  const earlier = pending.get(name);
  const seen = earlier && 'seen' in earlier ? [...earlier.seen, ...change.seen] : change.seen;
  void attempt(() => save({ ...change, seen, time: timestamp() }, name));
}

/** Resolves to the number of sentences that it left alone, as they were edited since. */
export function save(entry: Entry, name = `${OWN}.${entry.time}`): Promise<number> {
  writeLocal(name, entry);
  if (!askedToPersist) void navigator.storage?.persist?.();
  askedToPersist = true;
  return send(name, entry);
}

async function send(name: string, entry: Entry): Promise<number> {
  pending.set(name, entry);
  useDocuments.setState(({ writing }) => ({ writing: writing + 1 }));
  try {
    const { stored, left, state } = await documentStore.save(entry);
    mirror(state);
    if (stored && pending.get(name) === entry) strike(name);
    if (left > 0 && 'record' in entry)
      notify({
        text: 'Another tab removed a sentence that you edited. Undo that to get it back, with your edit.',
        tone: 'error',
      });
    return left;
  } catch (error) {
    // The worker does not hold it, so “all saved” must not strike it out.
    if (pending.get(name) === entry) pending.delete(name);
    // A step that was refused must not happen on the next visit.
    if (!('record' in entry) && !useDocuments.getState().failure) strike(name);
    throw error;
  } finally {
    useDocuments.setState(({ writing }) => ({ writing: writing - 1 }));
  }
}

function strike(name: string): void {
  pending.delete(name);
  writeLocal(name, null);
}

/** Saves what a closed tab left behind, in its order. `rescue` takes edits that have no place to go. */
export async function replayJournal(rescue: (change: Change) => Promise<void>): Promise<void> {
  const entries = localKeys(PREFIX).flatMap((name): [string, Entry][] => {
    const entry = readLocal<Entry>(name);
    if (!entry) return [];
    return [[name, entry.index === undefined ? entry : { ...entry, key: entry.index }]];
  });
  for (const [name, entry] of entries.sort(([, a], [, b]) => (a.time ?? 0) - (b.time ?? 0))) {
    try {
      await send(name, entry);
    } catch {
      // Its sentence was never stored or is gone, unless storage itself is out of reach for now.
      if (useDocuments.getState().failure) continue;
      if ('record' in entry) await attempt(() => rescue(entry));
      strike(name);
    }
  }
}

// A write that failed or met a conflict ends later, and not through `send`.
useDocuments.subscribe((state) => {
  if (isAllSaved(state)) for (const name of pending.keys()) strike(name);
});
