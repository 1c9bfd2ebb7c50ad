import type { Extent } from './extent.ts';
import { isKnown, isPhrase, isShaped, isTag, isTelling, isWrapper } from './labels.ts';
import { depthsOf, type Tokens } from './token.ts';

/** Prose never leaves so many brackets open. */
const CERTAIN_DEPTH = 100;

/** Whether it is what parsers print when they fail: `(())`, `(ROOT)`. */
export function isEmptyTree(tokens: Tokens): boolean {
  return tokens.every(({ kind, text }) => kind !== 'word' && isWrapper(text));
}

/** How many brackets hold words, if none holds both words and brackets, as in any treebank. */
function countLeaves(tokens: Tokens): number {
  let leaves = 0;
  for (const [i, { kind }] of tokens.entries()) {
    if (kind !== 'word') continue;
    if (tokens[i - 1].kind === 'close' || tokens.at(i + 1)?.kind === 'open') return 0;
    if (tokens[i - 1].kind === 'open') leaves++;
  }
  return leaves;
}

/** Tells a tree, sound or broken, from the brackets of prose. It may open its line after a number. */
export function isTree(
  { tokens, surplus }: Extent,
  opensLine: boolean,
  endsLine: boolean,
): boolean {
  if (surplus >= CERTAIN_DEPTH) return true;
  const balanced = surplus === 0;
  const root = tokens[0].text;
  const depths = depthsOf(tokens);
  const outerWord = tokens.find(({ kind }, i) => kind === 'word' && depths[i] === 1)?.text;
  const alone = opensLine && endsLine;
  const labels = tokens.filter(({ kind, text }) => kind !== 'word' && text).map(({ text }) => text);
  const words = tokens.filter(({ kind }) => kind === 'word').length;
  const telling = labels.filter(isTelling).length;

  // A bare bracket around items and commas is a list of trees.
  if (root === '' && outerWord === ',') return false;
  if (isEmptyTree(tokens)) return alone;
  if (labels.length === 1) {
    const [label] = labels;
    if (words === 0) return alone && !balanced && isShaped(label);
    // “(S = sentence, NP = noun phrase)” is a key to the labels.
    if (words > 1 && /^[=:]$/.test(tokens[1].text)) return false;
    if (label !== root) return alone && isShaped(label);
    if (isPhrase(label)) return alone && (telling === 1 || label === 'X');
    return alone && (label === 'CODE' || (telling === 1 && isTag(label) && words === 1));
  }
  if (root !== '' && !isShaped(root) && (!alone || outerWord !== undefined)) return false;
  if (telling >= 2) return words > 0 || alone || tokens[1].kind === 'open';
  if (isTelling(root) && tokens[1].kind === 'open' && (alone || isKnown(tokens[1].text)))
    return true;
  const leaves = countLeaves(tokens);
  if (labels.every(isShaped))
    return alone ? words > 0 || labels.length > 2 || !balanced : leaves > 2;
  // No remark in prose has brackets within brackets within brackets, and a label on each.
  if (alone && labels.length > 2 && (leaves > 0 || isShaped(root) || root === '')) return true;
  return opensLine && leaves >= 2 && (endsLine || leaves > 3);
}
