// Changes to several sentences, or to their order. Each is one step of the document's history.
import type { DocumentStep, StepName } from '../../storage/outline.ts';
import { timestamp, type Rearrangement, type Replacement } from '../../storage/records.ts';
import { setTaken } from '../input/reading.ts';
import { documentStore, infoOf, useDocuments } from '../state/document-store.ts';
import { save } from '../state/journal.ts';
import { announce, dismiss, notify, useNotices } from '../state/notices.ts';
import { listBeside, reopenAfter, useWorkspace } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';

/** Few enough that copying them to the worker holds nothing up. */
const BATCH = 100;

interface Changed {
  readonly changed: number;
  /** How many were not replaced, as they have been edited or deleted since they were seen. */
  readonly left: number;
  readonly undo: () => Promise<void>;
}

/** Replaces sentences. Resolves once that is stored, or storage has failed. */
export async function changeDocument(
  document: string,
  label: string,
  replacements: readonly Replacement[],
): Promise<Changed> {
  const made = timestamp();
  let changed = 0;
  for (let start = 0; start < replacements.length; start += BATCH) {
    const batch = replacements.slice(start, start + BATCH);
    const taken = documentStore.replace(document, label, made, batch);
    const { key: open } = useWorkspace.getState();
    if (batch.some(({ key }) => key === open)) await reopenAfter(document, taken);
    changed += await taken;
  }
  await documentStore.retry();
  const undo = (): Promise<void> => reverseStep(document, { label, made }, true);
  return { changed, left: replacements.length - changed, undo };
}

/** What is appended to a document that has sentences is a step. Its first ones are not. */
export function appending(document: string | undefined, name: string): StepName | undefined {
  const label = `Appended “${name}”`;
  return infoOf(document ?? null)?.size ? { label, made: timestamp() } : undefined;
}

export function sayAppended(document: string, step: StepName, count: number): void {
  const run = (): Promise<void> => reverseStep(document, step, true);
  notify({ text: `${step.label}: ${counted(count, 'sentence')}.`, action: { label: 'Undo', run } });
}

/** Deletes, adds or moves sentences at the open one, and opens the first that it adds. */
export async function rearrange(
  asked: Omit<Rearrangement, 'document' | 'time' | 'at'>,
  advice?: string,
): Promise<void> {
  const { document, key: at } = useWorkspace.getState();
  if (document === null || at === null) return;
  const { add, label } = asked;
  // The note on the last input would be shown over whichever sentence took its index.
  setTaken(null);
  if (add) listBeside(at, ...add.sentences.map((_, i) => add.key + i));
  const saved = save({ ...asked, document, at, time: timestamp() }).then(() => {
    if (advice) notify({ text: `${label}. ${advice}` });
    else announce(label);
  });
  await reopenAfter(document, saved, add?.key);
}

/** Undoes or redoes a step, and shows where that happened. */
export async function reverseStep(
  document: string,
  { label, made, time, at, added = [] }: StepName & Partial<DocumentStep>,
  undone: boolean,
): Promise<void> {
  setTaken(null);
  for (const notice of useNotices.getState().shown)
    if (notice.text.startsWith(label)) dismiss(notice);
  const saved = save({ document, made, undone, time: timestamp(time) }).then((left) => {
    const were = left === 1 ? 'was left as it is' : 'were left as they are';
    const rest = left > 0 ? ` ${counted(left, 'sentence')} edited since ${were}.` : '';
    const text = `${undone ? 'Undone' : 'Redone'}: ${label}.${rest}`;
    notify({ text, tone: left > 0 ? 'warning' : undefined });
  });
  await reopenAfter(document, saved, undone ? at : (added.at(0) ?? at));
}

/** The open document's steps that can be undone, or redone, with the next one last. */
export function stepsTo(way: 'done' | 'undone'): DocumentStep[] {
  const steps = useDocuments.getState().steps[useWorkspace.getState().document ?? ''] ?? [];
  if (way === 'done') return steps.filter(({ undone }) => !undone);
  return steps.filter(({ undone }) => undone).sort((a, b) => a.time - b.time);
}
