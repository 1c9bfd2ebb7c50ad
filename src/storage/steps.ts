// Makes, undoes and redoes the steps of a document. A step never overwrites a later edit: the
// sentence is left as it is, and counted.
import { InputError } from '../base/input-error.ts';
import { record, redo, undo } from '../edit/history.ts';
import type { OpenDocument } from './open-document.ts';
import { keysIn, type DocumentStep, type StepName } from './outline.ts';
import { newId, type Rearrangement, type Replacement, type Reversal } from './records.ts';

function stepOf({ outline }: OpenDocument, made: number): DocumentStep | undefined {
  return outline.steps.find((step) => step.made === made);
}

function newStep(label: string, made: number): DocumentStep {
  return { label, made, time: made, undone: false, replaced: 0, added: [], removed: [] };
}

function isAsSeen(document: OpenDocument, { key, seen }: Omit<Replacement, 'sentence'>): boolean {
  return document.indices.has(key) && document.record(key).revision === seen;
}

export function isEditedSince(document: OpenDocument, key: number, time: number): boolean {
  return (document.record(key).history.done.at(-1)?.made ?? 0) > time;
}

/** Adds to the step that was `made` then, which may come in many parts. Returns how many it took. */
export function replace(
  document: OpenDocument,
  label: string,
  made: number,
  replacements: readonly Replacement[],
): number {
  const step = stepOf(document, made) ?? newStep(label, made);
  const taken = replacements.filter((one) => !step.undone && isAsSeen(document, one));
  let { replaced } = step;
  for (const { key, seen, sentence } of taken) {
    const old = document.record(key);
    const history = record(old.history, old.sentence, sentence, label, made);
    if (history === old.history) continue;
    document.change({ key, record: { sentence, history, revision: newId() }, seen: [seen] });
    replaced++;
  }
  if (replaced > step.replaced) document.amend({ step: { ...step, replaced } });
  return taken.length;
}

/** Keeps the sentences that are on trial, as part of a step if one is named. */
export function settle(document: OpenDocument, name?: StepName): void {
  const keys = document.settle();
  if (!name || keys.length === 0) return;
  const step = stepOf(document, name.made) ?? newStep(name.label, name.made);
  if (!step.undone) document.amend({ step: { ...step, added: step.added.concat(keys) } });
}

/** Moves a sentence after a key. Deleted ones count for the way back, as they may return too. */
function moveAfter(
  document: OpenDocument,
  step: DocumentStep,
  at: number,
  to: number | null,
): void {
  const all = keysIn(document.outline.runs);
  const from = all[all.indexOf(at) - 1] ?? null;
  document.amend({ place: { run: [at, 1], after: to }, step: { ...step, move: { from, to } } });
}

export function rearrange(document: OpenDocument, asked: Rearrangement): void {
  const { label, time, at, remove = [], add, to } = asked;
  if (stepOf(document, time)) return;
  document.makeSureIsRead();
  if (!document.indices.has(at) || !remove.every((one) => isAsSeen(document, one)))
    throw new InputError('The sentence was just changed in another tab. Look at it again.');
  const step = { ...newStep(label, time), at, removed: remove.map(({ key }) => key) };
  if (to !== undefined)
    return moveAfter(document, step, at, document.keys.filter((key) => key !== at)[to - 1] ?? null);
  const { key = 0, sentences = [] } = add ?? {};
  document.makeSureOfRoom(sentences.length - remove.length);
  const run = [key, sentences.length] as const;
  const place = add && { run, after: at };
  document.amend({ place, sentences, hide: step.removed, step: { ...step, added: keysIn([run]) } });
}

/** Undoes or redoes a step. Returns how many sentences it left as they were. */
export function reverse(document: OpenDocument, { made, undone, time }: Reversal): number {
  const step = stepOf(document, made);
  if (!step || step.undone === undone || step.time >= time) return 0;
  const { added, removed, at, move } = step;
  const reversed = { ...step, undone, time };
  if (at !== undefined && move) {
    if (undone) document.amend({ place: { run: [at, 1], after: move.from }, step: reversed });
    else moveAfter(document, reversed, at, move.to);
    return 0;
  }
  const [show, going] = undone ? [removed, added] : [added, removed];
  const hide = going.filter((key) => !isEditedSince(document, key, made));
  document.makeSureOfRoom(show.length - hide.length);
  let left = step.replaced + going.length - hide.length;
  for (const [key, { sentence, history, revision }] of document.edits) {
    if (history[undone ? 'done' : 'undone'].at(-1)?.made !== made) continue;
    const moved = (undone ? undo : redo)(history, sentence, time);
    if (!moved) continue;
    const next = { sentence: moved.value, history: moved.history, revision: newId() };
    document.change({ key, record: next, seen: [revision] });
    left--;
  }
  // Moves that were undone and redone meanwhile may have come between.
  const place =
    !undone && at !== undefined && added.length > 0
      ? { run: [added[0], added.length] as const, after: at }
      : undefined;
  document.amend({ place, show, hide, step: reversed });
  return left;
}
