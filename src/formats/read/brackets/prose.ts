import { isKnown, isPhrase, isShaped, isTag, isTelling, isWrapper } from './labels.ts';
import type { Token } from './token.ts';

interface Placing {
  /** Nothing but a number, a prompt or a column stands before it on its line. */
  readonly opensLine: boolean;
  readonly endsLine: boolean;
  readonly balanced: boolean;
}

/** Whether it is what parsers print when they fail: `(())`, `(ROOT)`. */
export function isEmptyTree(tokens: readonly Token[]): boolean {
  return tokens.every(({ kind, text }) => kind !== 'word' && isWrapper(text));
}

/** Whether every bracket holds either one word or only brackets, as in any treebank. */
function isRegular(tokens: readonly Token[]): boolean {
  return tokens.every(
    ({ kind }, i) =>
      kind !== 'word' || (tokens[i - 1].kind === 'open' && tokens.at(i + 1)?.kind === 'close'),
  );
}

/** The first word that stands directly in the outermost bracket. */
function outerWord(tokens: readonly Token[]): string | undefined {
  let depth = 0;
  for (const { kind, text } of tokens) {
    if (kind !== 'word') depth += kind === 'open' ? 1 : -1;
    else if (depth === 1) return text;
  }
  return undefined;
}

/** Tells a tree, sound or broken, from the brackets of ordinary prose. */
export function isTree(
  tokens: readonly Token[],
  { opensLine, endsLine, balanced }: Placing,
): boolean {
  const root = tokens[0].text;
  const alone = opensLine && endsLine;
  const labels = tokens.filter(({ kind, text }) => kind !== 'word' && text).map(({ text }) => text);
  const words = tokens.filter(({ kind }) => kind === 'word').length;
  const telling = labels.filter(isTelling).length;

  // A bare bracket around items and commas is a list of trees.
  if (root === '' && outerWord(tokens) === ',') return false;
  if (isEmptyTree(tokens)) return alone;
  if (labels.length === 1) {
    const [label] = labels;
    if (words === 0) return alone && !balanced && isShaped(label);
    // “(S = sentence, NP = noun phrase)” is a key to the labels.
    if (words > 1 && /^[=:]$/.test(tokens[1].text)) return false;
    return alone && telling === 1 && (isPhrase(label) || (isTag(label) && words === 1));
  }
  if (root !== '' && !isShaped(root) && (!alone || outerWord(tokens) !== undefined)) return false;
  if (telling >= 2) return words > 0 || alone || tokens[1].kind === 'open';
  if (isTelling(root) && tokens[1].kind === 'open' && (alone || isKnown(tokens[1].text)))
    return true;
  if (labels.length > 1 && labels.every(isShaped))
    return words > 0 && (alone || (words > 2 && isRegular(tokens)));
  return opensLine && words >= 2 && isRegular(tokens) && (endsLine || words > 3);
}
