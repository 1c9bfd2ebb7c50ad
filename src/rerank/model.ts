import type { EventCounts } from './event-counts.ts';
import { EXPANSION, GENERATION, PLAIN_GENERATION } from './events/blocks.ts';
import type { EventKind } from './events/event.ts';
import { FILLING } from './events/filling.ts';
import { ITEMS, MARKERS, OTHER_WORDS } from './events/items.ts';
import { RULES } from './events/rules.ts';
import { CAPITALS, CHUNKING, LEXICON, TAGGING } from './events/words.ts';

/** Every kind of event that training counts. */
export const COUNTED_KINDS: readonly EventKind[] = [
  GENERATION,
  PLAIN_GENERATION,
  EXPANSION,
  FILLING,
  TAGGING,
  CHUNKING,
  LEXICON,
  CAPITALS,
  ITEMS,
  MARKERS,
  OTHER_WORDS,
  RULES,
];

export const NO_EVENTS: EventCounts = { size: 0, rows: new Int32Array() };

/** A sentence's weight is kept in tenths, so that weighted counts add up exactly. */
export const WEIGHT_UNITS = 10;

/** One treebank or document that a model was trained on. */
export interface TrainingSource {
  readonly name: string;
  readonly sentences: number;
  /** How many of the sentences had a phrase-structure tree. */
  readonly trees: number;
  readonly words: number;
  /** How much each sentence counts in `tds` and `combined`. The published models ignore it. */
  readonly weight: number;
  /** Whose it is, and under which licence. */
  readonly credit?: string;
}

/** Plain JSON. */
export interface ModelInfo {
  readonly name: string;
  readonly sources: readonly TrainingSource[];
}

/** A model never changes. Its tables for scoring are built when a scorer first needs them. */
export interface Model {
  readonly info: ModelInfo;
  readonly counts: (kind: EventKind) => EventCounts;
}

export function renameModel(model: Model, name: string): Model {
  return { ...model, info: { ...model.info, name } };
}

export function totalOf({ sources }: ModelInfo, what: 'sentences' | 'trees' | 'words'): number {
  return sources.reduce((sum, source) => sum + source[what], 0);
}

/** Whether any of its counts come from a file of version 1. */
export function lacksPunctuation({ info, counts }: Model): boolean {
  return counts(GENERATION).size === 0 && totalOf(info, 'sentences') > 0;
}
