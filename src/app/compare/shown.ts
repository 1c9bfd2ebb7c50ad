import { create } from 'zustand';
import type { Tds } from '../../tds/tds.ts';

export interface Shown {
  readonly caption: string;
  readonly tds: () => Tds;
}

/** What Compare has on show, for export: the pinned candidate first, then the rest by rank. */
export const useShown = create<{ readonly shown: readonly Shown[] }>(() => ({ shown: [] }));
