// The vocabulary of the XML of Sangati's TDS tool.
import type { Block, Category, Role } from '../tds/tds.ts';

/** A category's number is its index here. */
export const NUMBERED_CATEGORIES: readonly Category[] = ['V', 'A', 'N', 'J'];

export const BOXES: Readonly<Record<Block['kind'], string>> = {
  standard: 'StandardBox',
  junction: 'JunctionBox',
};

/** In the order in which a box holds them. */
export const WORD_LISTS: readonly { role: Role; list: string; item: string }[] = [
  { role: 'content', list: 'FullWords', item: 'FullWord' },
  { role: 'conjunction', list: 'ConjunctionWords', item: 'EmptyWord' },
  { role: 'functional', list: 'EmptyWords', item: 'EmptyWord' },
  { role: 'punctuation', list: 'PunctWords', item: 'EmptyWord' },
];

export const CONJUNCTS = 'ConjunctBlocks';
export const DEPENDENTS = 'DependentBlocks';

/** The original gives every corpus this id, so it names no document. */
export const UNNAMED_CORPUS = 'Penn_WSJ_TDS_1.0';
