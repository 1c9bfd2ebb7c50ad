// The order of a document's sentences, and the steps that changed it. It is small however long the
// document is, and each tab amends the stored one with its own changes, so none is overwritten.

/** Consecutive keys. */
type Run = readonly [first: number, length: number];

/** A change of several sentences, or of their order, that is undone as a whole. */
export interface DocumentStep {
  readonly label: string;
  /** When it was made. This also names it, here and in the histories of the sentences it replaced. */
  readonly made: number;
  /** When it was last made, undone or redone. */
  readonly time: number;
  readonly undone: boolean;
  /** How many sentences it replaced. */
  readonly replaced: number;
  readonly added: readonly number[];
  readonly removed: readonly number[];
  /** The sentence at which the order was changed. */
  readonly at?: number;
  /** If that one moved, the keys that it followed before and after. */
  readonly move?: { readonly from: number | null; readonly to: number | null };
}

export interface Outline {
  /** Every key in order. A deleted sentence keeps its place, for an undo and for other tabs. */
  readonly runs: readonly Run[];
  readonly hidden: readonly number[];
  readonly steps: readonly DocumentStep[];
}

export interface Amendment {
  /** Puts keys after another, first if that is null, and last if there is none. */
  readonly place?: { readonly run: Run; readonly after?: number | null };
  readonly show?: readonly number[];
  readonly hide?: readonly number[];
  readonly step?: DocumentStep;
}

/** Names a step that is made in several parts. */
export type StepName = Pick<DocumentStep, 'label' | 'made'>;

const MAX_STEPS = 200;

/** That of a document which has none stored: its keys are its indices. */
export function plainOutline(size: number): Outline {
  return { runs: size > 0 ? [[0, size]] : [], hidden: [], steps: [] };
}

export function keysIn(runs: readonly Run[]): number[] {
  const keys: number[] = [];
  for (const [first, length] of runs) for (let i = 0; i < length; i++) keys.push(first + i);
  return keys;
}

export function sizeOf({ runs, hidden }: Outline): number {
  return runs.reduce((sum, [, length]) => sum + length, 0) - hidden.length;
}

/** The same keys, with `key` in a run of its own. */
function isolated(runs: readonly Run[], key: number): Run[] {
  return runs.flatMap(([first, length]): Run[] => {
    if (key < first || key >= first + length) return [[first, length]];
    const bounds = [...new Set([first, key, key + 1, first + length])];
    return bounds.slice(1).map((end, i) => [bounds[i], end - bounds[i]]);
  });
}

function placed(runs: readonly Run[], { run, after }: NonNullable<Amendment['place']>): Run[] {
  const [low, high] = [run[0], run[0] + run[1] - 1];
  const rest = isolated(isolated(runs, low), high).filter(([key]) => key < low || key > high);
  const cut = typeof after === 'number' ? isolated(rest, after) : rest;
  cut.splice(
    after === null ? 0 : cut.findIndex(([key]) => key === after) + 1 || cut.length,
    0,
    run,
  );
  const joined: Run[] = [];
  for (const [first, length] of cut) {
    const last = joined.at(-1);
    if (last && last[0] + last[1] === first) joined.splice(-1, 1, [last[0], last[1] + length]);
    else joined.push([first, length]);
  }
  return joined;
}

/** A new step makes the undone ones forgotten. */
function withStep(steps: readonly DocumentStep[], step: DocumentStep): DocumentStep[] {
  const known = steps.findIndex(({ made }) => made === step.made);
  if (known >= 0) return steps.with(known, step);
  return [...steps.filter(({ undone }) => !undone), step].slice(-MAX_STEPS);
}

export function amended(outline: Outline, { place, show, hide = [], step }: Amendment): Outline {
  const { runs, hidden, steps } = outline;
  const shown = new Set(show);
  return {
    runs: place ? placed(runs, place) : runs,
    hidden: [...new Set([...hidden, ...hide])].filter((key) => !shown.has(key)),
    steps: step ? withStep(steps, step) : steps,
  };
}
