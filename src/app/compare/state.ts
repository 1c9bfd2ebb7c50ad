import { create } from 'zustand';
import type { Sentence } from '../../document/sentence.ts';
import type { Constraint } from '../../compare/constraints.ts';
import type { Tds } from '../../tds/tds.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';

/** Stands for the gold structure where a candidate's index is expected. */
export const GOLD = -1;

/** A sentence of an evaluation, which is in no document. */
interface Guest {
  readonly title: string;
  readonly sentence: Sentence;
  readonly gold: Tds;
}

interface Comparison {
  readonly guest: Guest | null;
  /** Candidates, by their place in the input. Null leaves the choice to the ranking. */
  readonly pinned: number | null;
  readonly focused: number | null;
  /** The block that was last pointed at, in a diagram or in "Why". */
  readonly pointed: { readonly candidate: number; readonly block: number } | null;
  /** The words of the reason that is being pointed at. */
  readonly lit: readonly number[];
  readonly constraints: readonly Constraint[];
  /** Whether the controls for requiring and ruling out are open. */
  readonly ruling: boolean;
}

const FRESH: Comparison = {
  guest: null,
  pinned: null,
  focused: null,
  pointed: null,
  lit: [],
  constraints: [],
  ruling: false,
};

export const useComparison = create<Comparison>(() => FRESH);

export function compareWithGold(guest: Guest, focused: number): void {
  prefer({ page: 'compare' });
  useComparison.setState({ ...FRESH, guest, pinned: GOLD, focused });
}

export function constrain(constraints: readonly Constraint[]): void {
  useComparison.setState((state) => ({
    constraints: [...state.constraints, ...constraints],
    pointed: null,
  }));
}

useWorkspace.subscribe((now, before) => {
  if (currentSentence(now)?.candidates !== currentSentence(before)?.candidates)
    useComparison.setState(FRESH);
});

// Coming back to Compare must show the document's own sentence.
usePreferences.subscribe(({ page }) => {
  if (page !== 'compare' && useComparison.getState().guest) useComparison.setState(FRESH);
});
