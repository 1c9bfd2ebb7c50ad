// Makes, undoes and redoes the steps of a document. A step never overwrites a later edit: the
// sentence is left as it is, and counted.
import { InputError } from '../base/input-error.ts';
import { record, redo, undo } from '../edit/history.ts';
import type { OpenDocument } from './open-document.ts';
import { keysIn, type DocumentStep } from './outline.ts';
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

/** The keys that a sentence follows now, and once it has the index `to`. */
function moveOf(document: OpenDocument, key: number, to: number): DocumentStep['move'] {
  const all = keysIn(...document.outline.runs);
  const before = document.keys.filter((other) => other !== key).slice(0, to);
  return [all[all.indexOf(key) - 1] ?? null, before.at(-1) ?? null];
}

export function rearrange(document: OpenDocument, asked: Rearrangement): void {
  const { label, time, at, remove = [], add, to } = asked;
  if (stepOf(document, time)) return;
  document.makeSureIsRead();
  if (!document.indices.has(at) || !remove.every((one) => isAsSeen(document, one)))
    throw new InputError('The sentence was just changed in another tab. Look at it again.');
  const sentences = add?.sentences ?? [];
  document.makeSureOfRoom(sentences.length - remove.length);
  const run = add && ([add.key, sentences.length] as const);
  const move = to === undefined ? undefined : moveOf(document, at, to);
  const removed = remove.map(({ key }) => key);
  document.amend({
    place: run ? { run, after: at } : move && { run: [at, 1], after: move[1] },
    sentences,
    hide: removed,
    step: { ...newStep(label, time), at, move, removed, added: run ? keysIn(run) : [] },
  });
}

/** Undoes or redoes a step. Returns how many sentences it left as they were. */
export function reverse(document: OpenDocument, { made, undone, time }: Reversal): number {
  const step = stepOf(document, made);
  if (!step || step.undone === undone || step.time >= time) return 0;
  const { added, removed, at, move } = step;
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
  document.amend({
    place: move && at !== undefined ? { run: [at, 1], after: move[undone ? 0 : 1] } : undefined,
    show,
    hide,
    step: { ...step, undone, time },
  });
  return left;
}
