import { normalise } from '../../../convert/penn/normalise/normalise.ts';
import { unwrap } from '../../../tree/clean.ts';
import { LIMITS, REFUSALS } from '../../../base/limits.ts';
import { NO_TAG, leavesOf, phrase, type Tree } from '../../../tree/tree.ts';
import { build, NO_WORDS } from './build.ts';
import { crossingStructure, inSentenceOrder } from './discontinuous.ts';
import { MAX_TOKENS, type Extent } from './extent.ts';
import { whyNoTree, type Fault, type Found } from './found.ts';
import { isWrapper } from './labels.ts';
import { withoutLemmas } from './leaves.ts';
import { isEmptyTree } from './prose.ts';
import { diagnose } from './repair.ts';
import { depthsOf, token, type TreeSyntax, type Tokens } from './token.ts';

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
  const { tree, ...labelling } = normalise(unwrapped(ordered.tree), square);
  const words = wordsOf(tree);
  if (words.length === 0) return treeless({ cause: NO_WORDS, at });
  const notes = bare === tokens ? [] : [NOTES.lemmas];
  const { whole } = ordered;
  const tds = whole && crossingStructure(normalise(unwrapped(whole.tree)).tree, whole.places);
  if (whole) notes.push(tds ? NOTES.crossing : NOTES.raised);
  return { ...built, tree, labelling, tds, words, wrapper, notes };
}

/** A tree that stops short, as one does while it is being typed. */
function unfinished({ tokens, surplus }: Extent, [opener, closer]: string): Fault {
  const { kind, text, end } = tokens[tokens.length - 1];
  const closers = Array.from({ length: surplus }, () => token('close', '', end));
  const closable = 'tree' in build([...tokens, ...closers], opener === '[');
  const missing = surplus === 1 ? `one “${closer}” is` : `${surplus} “${closer}” are`;
  const lack = `“${opener}${text.slice(0, 40)}” ${text ? 'has no word yet' : 'needs a label'}, and `;
  const cause = `The tree is unfinished: ${kind === 'open' && !closable ? lack : ''}${missing} missing.`;
  const [description, insert] = ['Close the open brackets', closer.repeat(surplus)];
  return { cause, at: end, mend: closable ? { description, remove: 0, insert } : undefined };
}

/** Makes a tree of what has been taken for one, or says what is wrong with it. */
export function judge(text: string, extent: Extent, { name, brackets }: TreeSyntax): Verdict {
  const { tokens, surplus } = extent;
  const [at, depths] = [tokens[0].start, depthsOf(tokens)];
  const square = brackets === '[]' || name === 'nested lists';
  const endless = tokens.length > MAX_TOKENS;
  const tooDeep = depths.indexOf(LIMITS.nesting + (isWrapper(tokens[0].text) ? 2 : 1));
  if (tooDeep >= 0)
    return { ...treeless({ cause: REFUSALS.nesting, at: tokens[tooDeep].start }), endless };
  if (endless || (surplus !== 0 && wordsIn(tokens).length > LIMITS.words + 1))
    return { ...treeless({ cause: REFUSALS.words, at }), endless };
  if (surplus === 0)
    return isEmptyTree(tokens) ? treeless({ ...whyNoTree(''), at }) : balanced(tokens, square);
  const diagnosis = Math.abs(surplus) === 1 ? diagnose(text, tokens, surplus, brackets) : null;
  const mended = diagnosis && build(diagnosis.mended, square);
  if (mended && 'tree' in mended)
    return { ...treeless(diagnosis.fault, wordsOf(mended.tree)), id: mended.id };
  if (surplus > 0) return treeless(unfinished(extent, brackets), wordsIn(tokens));
  const cause = `${surplus === -1 ? 'One' : -surplus} extra “${brackets[1]}”: this one closes nothing.`;
  return treeless({ cause, at: tokens[depths.indexOf(-1)].start }, wordsIn(tokens));
}
