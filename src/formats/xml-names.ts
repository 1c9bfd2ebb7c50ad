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

export const CONJUNCT_BLOCKS = 'ConjunctBlocks';
export const DEPENDENT_BLOCKS = 'DependentBlocks';

/** The ids of a corpus that has no name: Stemma's, and the one that the original gives to all. */
export const UNNAMED = ['Stemma_TDS_1.0', 'Penn_WSJ_TDS_1.0'];
