import { create } from 'zustand';
import { usePreferences } from './preferences.ts';
import { useWorkspace } from './workspace.ts';

/** A block of the current structure, and perhaps one of its words. */
export interface Spot {
  readonly block: number;
  readonly word: number | null;
}

interface Selection {
  readonly selected: Spot | null;
  /** The words under the pointer, in whichever figure it is. */
  readonly hovered: readonly number[];
  readonly hoveredBlock: number | null;
}

const NOTHING: Selection = { selected: null, hovered: [], hoveredBlock: null };

export const useSelection = create<Selection>(() => NOTHING);

export function select(selected: Spot | null): void {
  useSelection.setState({ selected });
}

/** The selection, while its diagram is on show. */
export function selectedSpot(): Spot | null {
  return usePreferences.getState().page === 'view' ? useSelection.getState().selected : null;
}

export function focusDiagram(): void {
  document.getElementById('diagram')?.focus({ preventScroll: true });
}

// Indices mean nothing in another structure. An edit selects its result itself, afterwards.
useWorkspace.subscribe((now, before) => {
  if (now.record?.sentence.tds !== before.record?.sentence.tds) useSelection.setState(NOTHING);
});
