// The treebanks come without their raw text, so it is typed back from their tokens and tags.
import { ENGLISH_RULES } from '../../src/parse/text/english.ts';
import { writtenSentences } from '../../src/parse/text/sentences.ts';
import { textTokens } from '../../src/parse/text/tokens.ts';
import { leavesOf, type Leaf, type Tree } from '../../src/tree/tree.ts';

const CLINGS_LEFT = /^(?:[,.;:!?%)\]}]+|n['’]t|['’](?:s|m|d|re|ve|ll))$/i;
const CLINGS_RIGHT = /^[$#([{]$/;

const tokenize = (text: string): string[] =>
  textTokens(text, ENGLISH_RULES).map(({ form }) => form);

function typed(leaves: readonly Leaf[]): string {
  const joined = (before: Leaf, after: Leaf): boolean =>
    CLINGS_LEFT.test(after.word) ||
    CLINGS_RIGHT.test(before.word) ||
    ["''", 'POS', 'HYPH'].includes(after.label) ||
    ['``', 'HYPH'].includes(before.label);
  return leaves
    .map((leaf, i) => (i === 0 || joined(leaves[i - 1], leaf) ? '' : ' ') + leaf.word)
    .join('');
}

/** Each piece as the range of characters that it covers, not counting spaces. */
function ranges(pieces: readonly string[]): string[] {
  let at = 0;
  return pieces.map((piece) => `${at} ${(at += piece.length)}`);
}

function fScore(gold: readonly string[], found: readonly string[]): number {
  const right = new Set(gold);
  return (200 * found.filter((item) => right.has(item)).length) / (gold.length + found.length);
}

/**
 * The F-scores of the tokens, and of the sentences when those that start with a capital and end
 * with a stop are run together as one paragraph.
 */
export function measureTokenizer(trees: readonly Tree[]): { tokens: number; sentences: number } {
  const all = trees.map(leavesOf);
  const goldTokens = all.flat().map(({ word }) => word);
  const prose = all.map(typed).filter((text) => /^["“]?\p{Lu}.*[.!?]["”')]?$/u.test(text));
  return {
    tokens: fScore(ranges(goldTokens), ranges(all.flatMap((leaves) => tokenize(typed(leaves))))),
    sentences: fScore(
      ranges(prose.map((text) => tokenize(text).join(''))),
      ranges(
        writtenSentences(prose.join(' '), ENGLISH_RULES).map(({ words }) =>
          words.map(({ form }) => form).join(''),
        ),
      ),
    ),
  };
}
