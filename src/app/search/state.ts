import { create } from 'zustand';
import { setListing, useWorkspace } from '../state/workspace.ts';

interface SearchState {
  /** What stands in the box. */
  readonly text: string;
  /** Why it could not be read, and over which characters. */
  readonly fault: { readonly message: string; readonly start: number; readonly end: number } | null;
  /** Set until the box, which may not be on screen yet, has taken the focus. */
  readonly wantsFocus: boolean;
}

export const useSearch = create<SearchState>(() => ({
  text: '',
  fault: null,
  wantsFocus: false,
}));

/** A listing that no search made stays. */
export function endSearch(): void {
  if (useWorkspace.getState().listing?.query) setListing(null, true);
}
