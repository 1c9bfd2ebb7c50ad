// Undo and redo for any JSON value. It stores what changed and not the step that changed it, so
// an undo misses no side effect, and still works once the editing rules have moved on.
import { checksum, diff, patched, type Patch } from './patch.ts';

interface Change {
  readonly label: string;
  readonly patch: Patch;
  /** Of what the patch applies to, so that it is never applied to anything else. */
  readonly check: number;
  /** Its length as JSON. */
  readonly size: number;
  /** When it was made, and last undone or redone. They order it among the changes of other histories. */
  readonly made?: number;
  readonly time?: number;
}

/** Plain JSON. The last change of each list is the next to be undone or redone. */
export interface History<T> {
  readonly done: readonly Change[];
  readonly undone: readonly Change[];
  /** Never present: it only ties the history to the type of its values. */
  readonly value?: T;
}

interface Travel<T> {
  readonly history: History<T>;
  readonly value: T;
  readonly label: string;
}

/** Past either bound the oldest changes are forgotten. The newest is always kept. */
export const HISTORY_LIMITS = { changes: 1_000, characters: 1_000_000 } as const;

export function emptyHistory<T>(): History<T> {
  return { done: [], undone: [] };
}

/** Adds a change and forgets what could be redone. A change that changes nothing is left out. */
export function record<T>(
  history: History<T>,
  before: T,
  after: T,
  label: string,
  made?: number,
): History<T> {
  const change = changeBetween(after, before, { label, made });
  return change ? { done: bounded([...history.done, change]), undone: [] } : history;
}

/** Null if there is nothing to undo, or if the fields concerned have since changed unrecorded. */
export function undo<T>({ done, undone }: History<T>, current: T, time?: number): Travel<T> | null {
  const change = done.at(-1);
  if (!change || change.check !== checksum(current, change.patch)) return null;
  const { label, patch, made } = change;
  const value = patched(current, patch) as T;
  const back = changeBetween(value, current, { label, made, time });
  const history = { done: done.slice(0, -1), undone: back ? [...undone, back] : undone };
  return { history, value, label };
}

export function redo<T>({ done, undone }: History<T>, current: T, time?: number): Travel<T> | null {
  const mirrored = undo<T>({ done: undone, undone: done }, current, time);
  if (!mirrored) return null;
  const { history } = mirrored;
  return { ...mirrored, history: { done: history.undone, undone: history.done } };
}

function changeBetween(
  from: unknown,
  to: unknown,
  about: Pick<Change, 'label' | 'made' | 'time'>,
): Change | null {
  const patch = diff(from, to);
  if (!patch) return null;
  return { ...about, patch, check: checksum(from, patch), size: JSON.stringify(patch).length };
}

function bounded(changes: readonly Change[]): readonly Change[] {
  const recent = changes.slice(-HISTORY_LIMITS.changes);
  let size = recent.reduce((sum, change) => sum + change.size, 0);
  let start = 0;
  while (size > HISTORY_LIMITS.characters && start < recent.length - 1)
    size -= recent[start++].size;
  return recent.slice(start);
}
