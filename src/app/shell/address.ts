// The address and the title say where the user is: `#document=…&sentence=12&page=view`.
import { restoreDocument, SCRATCHPAD } from '../documents/documents.ts';
import { openSharedLink } from '../share/share.ts';
import { closeDialog } from '../state/dialogs.ts';
import { infoOf, useDocuments } from '../state/document-store.ts';
import { attempt, notify } from '../state/notices.ts';
import { PAGE_TITLES, prefer, usePreferences, type PageName } from '../state/preferences.ts';
import { openSentence, useWorkspace } from '../state/workspace.ts';

/** Safari refuses more than 100 changes of address in 30 s. Half may be at once, and half late. */
const LIMIT = { writes: 50, ms: 30_000 };

/** How many addresses are being opened. The first is opened by `start`. */
let following = 1;
/** Only the user adds to the history, and only once for each thing that they do. */
let acted = false;
/** Whether the last move was to the next or previous sentence. A run of those is one entry. */
let stepping = false;
let isNewEntry = false;
/** Not `location.hash`, which Back changes a moment before it says so. */
let written = '';
let recentWrites = 0;
let late: ReturnType<typeof setTimeout> | undefined;

function write(): void {
  const { document: id, index, key } = useWorkspace.getState();
  const { page } = usePreferences.getState();
  if (id === null || following > 0) return;
  const fields = new URLSearchParams({ document: id });
  if (key !== null) fields.set('sentence', String(index + 1));
  // The number is for people. The key finds the sentence wherever it has moved.
  if (key !== null && key !== index) fields.set('key', String(key));
  const hash = `#${fields.toString()}&page=${page}`;
  if (hash !== written) {
    history[isNewEntry ? 'pushState' : 'replaceState'](null, '', hash);
    written = hash;
    recentWrites++;
    setTimeout(() => recentWrites--, LIMIT.ms);
  }
  isNewEntry = false;
  const names = [infoOf(id)?.name, key !== null && `sentence ${index + 1}`, PAGE_TITLES[page]];
  document.title = [...names, 'Stemma'].filter(Boolean).join(' · ');
}

function record(move?: 'step' | 'jump'): void {
  if (move && acted && following === 0) {
    isNewEntry ||= move === 'jump' || !stepping;
    [acted, stepping] = [false, move === 'step'];
  }
  clearTimeout(late);
  if (recentWrites < LIMIT.writes) write();
  else late = setTimeout(write, LIMIT.ms / LIMIT.writes);
}

const fieldOf = (name: string): string | null =>
  new URLSearchParams(location.hash.slice(1)).get(name);

function showPage(): void {
  const page = fieldOf('page') ?? '';
  if (Object.hasOwn(PAGE_TITLES, page)) prefer({ page: page as PageName });
}

/** Whether the address names a document that is here. */
async function openNamed(): Promise<boolean> {
  const id = fieldOf('document');
  const info = infoOf(id);
  if (info?.deleted) {
    const action = { label: 'Restore it', run: () => restoreDocument(info.id) };
    notify({ text: `“${info.name}” was deleted.`, tone: 'warning', action });
  } else if (info) {
    const number = parseInt(fieldOf('sentence') ?? '');
    const index = number > 0 ? number - 1 : 0;
    const key = number > 0 ? Number(fieldOf('key') ?? index) : undefined;
    await openSentence(info.id, index, key);
    if (key !== undefined && key !== useWorkspace.getState().key && following === 1)
      notify({ text: 'The sentence of that address was not found.', tone: 'warning' });
    return true;
  } else if (id !== null && id !== SCRATCHPAD) {
    // The scratchpad's address is the one that people pass on as Stemma's own.
    const text =
      'The document of that address is not here. It was erased, or is kept in another browser or at another site.';
    notify({ text, tone: 'error' });
  }
  return false;
}

/** Opens what the address names. If it names nothing, a visit begins with `resume`. */
export async function followAddress(resume?: () => Promise<void>): Promise<void> {
  try {
    // A sentence that was rescued or pasted while the page started stays in sight.
    const isTaken = resume && useWorkspace.getState().document !== null;
    if (isTaken || !(await openNamed())) await resume?.();
    await openSharedLink();
  } finally {
    following--;
    written = location.hash;
    acted = stepping = isNewEntry = false;
    record();
  }
}

export function keepAddress(): void {
  showPage();
  for (const type of ['keydown', 'click', 'drop', 'paste'])
    addEventListener(type, () => (acted = true), true);
  addEventListener('hashchange', () => {
    following++;
    // It was about the sentence that is being left.
    closeDialog();
    showPage();
    void attempt(followAddress);
  });
  useDocuments.subscribe(() => record());
  usePreferences.subscribe(({ page }, before) => page !== before.page && record('jump'));
  useWorkspace.subscribe(({ document, key, index, listing }, before) => {
    if (document !== before.document) record('jump');
    else if (key === before.key) record();
    else {
      const [from, to] = [before.index, index].map((at) => listing?.indices.indexOf(at) ?? at);
      record(from < 0 || Math.abs(to - from) > 1 ? 'jump' : 'step');
    }
  });
}
