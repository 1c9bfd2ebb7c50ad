import { create } from 'zustand';
import type { Layout } from '../../diagram/figure.ts';
import { DEFAULT_SCORER, type ScorerName } from '../../rerank/scorer-names.ts';
import type { ParserPreference } from '../../worker/parse-calls.ts';
import { readLocal, writeLocal } from './local-storage.ts';

export const PAGE_TITLES = {
  view: 'View',
  compare: 'Compare',
  evaluate: 'Evaluate',
  models: 'Models',
  statistics: 'Statistics',
  agreement: 'Agreement',
} as const;

export type PageName = keyof typeof PAGE_TITLES;

export interface Preferences {
  readonly page: PageName;
  /** Where the user was last. */
  readonly place: { readonly document: string; readonly index: number } | null;
  readonly theme: 'system' | 'light' | 'dark';
  readonly notation: 'blocks' | 'stemma';
  readonly layout: Layout;
  /** The sentence as running text, above the diagram. */
  readonly text: boolean;
  readonly tags: boolean;
  readonly functions: boolean;
  readonly orthogonal: boolean;
  /** The figures beside the diagram. */
  readonly tree: boolean;
  readonly arcs: boolean;
  readonly automatic: boolean;
  readonly doubts: boolean;
  readonly editor: boolean;
  /** Compare shrinks each diagram to fit, however small that makes it. */
  readonly whole: boolean;
  readonly scorer: ScorerName;
  /** The id of the user's model that scores, or null for the one that ships. */
  readonly model: string | null;
  readonly parser: ParserPreference;
  /** That of the last text that was parsed. */
  readonly language: string;
}

const KEY = 'stemma.preferences.1';

const DEFAULTS: Preferences = {
  page: 'view',
  place: null,
  theme: 'system',
  notation: 'blocks',
  layout: 'auto',
  text: true,
  tags: false,
  functions: false,
  orthogonal: false,
  tree: false,
  arcs: false,
  automatic: false,
  doubts: false,
  editor: false,
  whole: false,
  scorer: DEFAULT_SCORER,
  model: null,
  parser: 'treegram',
  language: 'en',
};

export const usePreferences = create<Preferences>(() => ({
  ...DEFAULTS,
  ...readLocal<Partial<Preferences>>(KEY),
}));

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  // Only the change, so that neither another tab's settings nor a shared link's are overwritten.
  writeLocal(KEY, { ...readLocal<Partial<Preferences>>(KEY), ...change });
}

/** Whether diagrams are in Tesnière's notation, with his letters for the categories. */
export function isClassical(state = usePreferences.getState()): boolean {
  return state.notation === 'stemma';
}

/** Whether a page is about the current sentence. */
export function showsSentence(page = usePreferences.getState().page): boolean {
  return page === 'view' || page === 'compare';
}
