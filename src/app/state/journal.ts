// A write to IndexedDB takes some milliseconds, and a tab can die within them. So each edit is
// first noted in localStorage, which is synchronous, and struck out once the database has it.
import { newId, type Change } from '../../storage/records.ts';
import { isAllSaved, documentStore, mirror, useDocuments } from './document-store.ts';
import { localKeys, readLocal, writeLocal } from './local-storage.ts';
import { attempt } from './notices.ts';

const PREFIX = 'stemma.journal.1.';
const TAB = newId();

/** Edits that the database lacks, by their keys in the journal. */
const pending = new Map<string, Change>();
let askedToPersist = false;

export function saveChange(change: Change): void {
  const key = `${PREFIX}${TAB}.${change.document}.${change.index}`;
  const { seen = [], over = change.over } = pending.get(key) ?? {};
  const noted = { ...change, seen: [...seen, ...change.seen], over };
  writeLocal(key, noted);
  void attempt(() => send(key, noted));
  if (!askedToPersist) void navigator.storage?.persist?.();
  askedToPersist = true;
}

async function send(key: string, change: Change): Promise<void> {
  pending.set(key, change);
  useDocuments.setState(({ writing }) => ({ writing: writing + 1 }));
  try {
    const { stored, state } = await documentStore.save(change);
    mirror(state);
    if (stored && pending.get(key) === change) strike(key);
  } finally {
    useDocuments.setState(({ writing }) => ({ writing: writing - 1 }));
  }
}

function strike(key: string): void {
  pending.delete(key);
  writeLocal(key, null);
}

/** Saves the edits that a closed tab left behind. `rescue` takes those that have no place to go. */
export async function replayJournal(rescue: (change: Change) => Promise<void>): Promise<void> {
  for (const key of localKeys(PREFIX)) {
    const change = readLocal<Change>(key);
    try {
      if (change) await send(key, change);
    } catch {
      // Its sentence was never stored or is gone, unless storage itself is out of reach for now.
      pending.delete(key);
      if (useDocuments.getState().failure) continue;
      if (change) await attempt(() => rescue(change));
      strike(key);
    }
  }
}

// A write that failed or met a conflict ends later, and not through `send`.
useDocuments.subscribe((state) => {
  if (isAllSaved(state)) for (const key of pending.keys()) strike(key);
});
