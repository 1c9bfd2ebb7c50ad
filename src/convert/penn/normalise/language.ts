// Whether a tree whose labels could be English is. Its words tell.
import { ENGLISH_WORDS, listOf, type Lexicon } from '../../../tagsets/lexicons.ts';
import type { Scheme } from '../../../tagsets/scheme.ts';
import { SCHOOLS } from '../../../tagsets/schemes.ts';
import { TEXTBOOK } from '../../../tagsets/textbook.ts';
import { leavesOf, type Leaf, type Tree } from '../../../tree/tree.ts';
import { readLabel } from './english-labels.ts';
import { isKnownWord } from './tagger.ts';

const CLOSED = new Set(['DET', 'ADP', 'AUX', 'CCONJ', 'SCONJ']);
const classOf = ({ label }: Leaf): string => TEXTBOOK.asTag(label).meaning?.upos ?? '';

/** "Die" under V is no German article, nor "son" under N a French one. */
function isIn(lexicon: Lexicon | undefined, word: Leaf): boolean {
  const list = lexicon && listOf(lexicon, word.word);
  if (classOf(word) === 'VERB' || /^v[P']/i.test(word.label)) return list === 'AUX';
  return list !== undefined && (classOf(word) !== 'NOUN' || list === 'PRON');
}

/** English has the benefit of the doubt: "Owls hoot" has no word that any list knows. */
export function isEnglish(tree: Tree): boolean {
  const words = leavesOf(tree).filter(({ word }) => /\p{L}/u.test(word));
  if (words.some(({ label }) => readLabel(label).penn === 'tag')) return true;
  const count = (test: (word: Leaf) => boolean): number => words.filter(test).length;
  // The tagger has also met “de” and “la”.
  const isCommon = ({ word }: Leaf): boolean => word.length > 2 && isKnownWord(word);
  const isOurs = (word: Leaf): boolean => !!listOf(ENGLISH_WORDS, word.word) || isCommon(word);
  const isStrange = (word: Leaf): boolean =>
    !isOurs(word) && (CLOSED.has(classOf(word)) || /^\P{Lu}*[^ -~’]/u.test(word.word));
  const english = count((word) => isIn(ENGLISH_WORDS, word) || isCommon(word));
  const outnumbers = ({ lexicon }: Scheme): boolean =>
    count((word) => isIn(lexicon, word) || isStrange(word)) > english;
  return english > words.length / 2 || !SCHOOLS.some(outnumbers);
}
