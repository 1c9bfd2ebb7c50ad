import { normalise } from '../../../convert/penn/textbook.ts';
import { unwrap } from '../../../tree/clean.ts';
import { LIMITS, REFUSALS } from '../../../base/limits.ts';
import { NO_TAG, leavesOf, phrase, type Tree } from '../../../tree/tree.ts';
import { build, nestingFault, NO_WORDS } from './build.ts';
import { crossingStructure, inSentenceOrder } from './discontinuous.ts';
import { MAX_TOKENS, type Extent } from './extent.ts';
import { PARSER_FAILED, type Fault, type Found } from './found.ts';
import { isWrapper } from './labels.ts';
import { withoutLemmas } from './leaves.ts';
import { isEmptyTree } from './prose.ts';
import { diagnose } from './repair.ts';
import { token, type TreeSyntax, type Tokens } from './token.ts';

type Verdict = Omit<Found, 'start' | 'end' | 'notation'>;

const NOTES = {
  codes: 'Brackets with only a code, such as a speaker’s, are no sentences, and became comments.',
  lemmas: 'The lemmas beside the words were left out.',
  crossing:
    'Discontinuous phrases keep their attachments in the structure, where links may cross. ' +
    'In the bracketed tree their outlying parts were raised.',
  raised: 'The outlying parts of some discontinuous phrases were raised, and lost their governors.',
};

const wordsIn = (tokens: Tokens): string[] =>
  tokens
    .filter(({ kind }, i) => kind === 'word' && tokens[i - 1].text !== '-NONE-')
    .map(({ text }) => text);

const wordsOf = (tree: Tree | null): string[] => (tree ? leavesOf(tree).map((at) => at.word) : []);

function treeless(fault: Fault, words: readonly string[] = []): Verdict {
  return { tree: null, words, fault };
}

/** Parsers that do not tag put XX on every word. A flat tree of them is a failure's, and stays. */
function withoutDummyTags(tokens: Tokens): Tokens {
  const tags = tokens.filter((_, i) => tokens.at(i + 1)?.kind === 'word');
  const phrases = tokens.filter(({ kind, text }) => kind === 'open' && !isWrapper(text));
  if (phrases.length <= tags.length + 1 || tags.some(({ text }) => text !== 'XX')) return tokens;
  return tokens.map((next) =>
    next.kind === 'open' && next.text === 'XX' ? { ...next, text: NO_TAG } : next,
  );
}

function balanced(tokens: Tokens, square: boolean): Verdict {
  const at = tokens[0].start;
  const bare = withoutLemmas(tokens);
  const built = build(withoutDummyTags(bare), square);
  if (!('tree' in built)) return treeless(built, wordsIn(tokens));
  if (!built.tree) return { ...built, words: [], notes: [NOTES.codes] };
  const ordered = inSentenceOrder(built.tree) ?? { tree: built.tree };
  if (typeof ordered === 'string') return treeless({ cause: ordered, at });

  const wrapper = isWrapper(built.tree.label) ? built.tree.label.toUpperCase() : null;
  const unwrapped = (tree: Tree): Tree =>
    wrapper === null || tree.word !== null ? tree : unwrap(phrase(wrapper, tree.children));
  const normalised = normalise(unwrapped(ordered.tree));
  const words = wordsOf(normalised.tree);
  if (words.length === 0) return treeless({ cause: NO_WORDS, at });
  const notes = bare === tokens ? [] : [NOTES.lemmas];
  const { whole } = ordered;
  const tds = whole && crossingStructure(normalise(unwrapped(whole.tree)).tree, whole.places);
  if (whole) notes.push(tds ? NOTES.crossing : NOTES.raised);
  return { ...built, ...normalised, tds, words, wrapper, notes };
}

/** A tree that stops short, as one does while it is being typed. */
function unfinished(
  { tokens, surplus }: Extent,
  { brackets: [opener, closer] }: TreeSyntax,
): Verdict {
  const { kind, text, end } = tokens[tokens.length - 1];
  const closers = Array.from({ length: surplus }, () => token('close', '', end));
  const closable = 'tree' in build([...tokens, ...closers], opener === '[');
  const missing =
    surplus === 1 ? `one “${closer}” is missing` : `${surplus} “${closer}” are missing`;
  const lack = text === '' ? 'needs a label' : 'has no word yet';
  const detail =
    kind === 'open' && !closable ? `“${opener}${text.slice(0, 40)}” ${lack}, and ` : '';
  const mend = {
    description: 'Close the open brackets',
    remove: 0,
    insert: closer.repeat(surplus),
  };
  const cause = `The tree is unfinished: ${detail}${missing}.`;
  return treeless({ cause, at: end, ...(closable && { mend }) }, wordsIn(tokens));
}

function overclosed({ tokens, surplus }: Extent, { brackets: [, closer] }: TreeSyntax): Verdict {
  let depth = 0;
  const first = tokens.find(
    ({ kind }) => kind !== 'word' && (depth += kind === 'open' ? 1 : -1) < 0,
  );
  const cause = `${surplus === -1 ? 'One' : -surplus} extra “${closer}”: this one closes nothing.`;
  return treeless({ cause, at: (first ?? tokens[0]).start }, wordsIn(tokens));
}

/** Makes a tree of what has been taken for one, or says what is wrong with it. */
export function judge(text: string, extent: Extent, notation: TreeSyntax): Verdict {
  const { tokens, surplus } = extent;
  const at = tokens[0].start;
  const square = notation.brackets === '[]' || notation.name === 'nested lists';
  const endless = tokens.length > MAX_TOKENS;
  const tooLong = endless || (surplus !== 0 && wordsIn(tokens).length > LIMITS.words + 1);
  const limit = nestingFault(tokens) ?? (tooLong ? { cause: REFUSALS.words, at } : null);
  if (limit) return { ...treeless(limit), endless };
  if (surplus === 0 && !isEmptyTree(tokens)) return balanced(tokens, square);
  if (surplus === 0) return treeless({ kind: 'failed', cause: PARSER_FAILED, at });
  const diagnosis = Math.abs(surplus) === 1 ? diagnose(text, tokens, surplus, notation) : null;
  const mended = diagnosis && build(diagnosis.mended, square);
  if (mended && 'tree' in mended)
    return { ...treeless(diagnosis.fault, wordsOf(mended.tree)), id: mended.id };
  return surplus > 0 ? unfinished(extent, notation) : overclosed(extent, notation);
}
