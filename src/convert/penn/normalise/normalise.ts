// Makes a tree as people write it ready to convert: every word is spoken, and has a tag.
import { ENGLISH_WORDS } from '../../../tagsets/lexicons.ts';
import { PENN } from '../../../tagsets/penn.ts';
import { fitOf, labelledNodes, schemeOf, SCHOOLS, totalFit } from '../../../tagsets/schemes.ts';
import type { Scheme } from '../../../tagsets/scheme.ts';
import { TEXTBOOK } from '../../../tagsets/textbook.ts';
import { UPOS } from '../../../tagsets/upos.ts';
import { WRAPPERS } from '../../../tree/clean.ts';
import { isLeaf, leaf, leavesOf, NO_TAG, nodesOf, phrase, type Tree } from '../../../tree/tree.ts';
import { withoutChains } from './chains.ts';
import { readLabel } from './english-labels.ts';
import { toPenn } from './english.ts';
import { isEnglish } from './language.ts';
import { withoutNotation } from './notation.ts';
import { tagInScheme } from './other-words.ts';
import { rebuild } from './rebuild.ts';
import { openRoofs } from './roofs.ts';

/** What the user should know of a tree's labels. */
export interface Labelling {
  /** They were brought to the Penn Treebank's. */
  readonly mappedLabels: boolean;
  readonly guessedTags: boolean;
  readonly guessedPhrases?: boolean;
  /** The name of the tag set that the tree keeps, if that is not Penn's. */
  readonly tagset?: string;
  /** Traces, copies, features or indices were taken out of the words. */
  readonly hadNotation?: boolean;
  /** They are numbers, such as degrees of sentiment. */
  readonly numbers?: boolean;
  /** Those that mean nothing to us, and whether they leave too few to go by. */
  readonly unknown?: { readonly labels: readonly string[]; readonly tooMany: boolean };
}

type Normalised = Labelling & { readonly tree: Tree };

/**
 * English trees get the Penn Treebank's labels, which the models know, and others keep their own. A
 * Penn tree is returned as it is. `drawn` says that the tree has the brackets of a textbook.
 */
export function normalise(source: Tree, drawn = false): Normalised {
  const odd = nodesOf(source).filter((node) => !isPenn(node));
  if (odd.length === 0) return { tree: source, mappedLabels: false, guessedTags: false };
  // BLLIP's lists and .prd files are long, and lack nothing but Penn's tags.
  const lacksTags = odd.every(({ label, word }) => word !== null && /^(_|AUXG?)$/.test(label));
  if (!drawn && lacksTags && isEnglish(source)) return toPenn(source, false);
  const tree = withoutChains(withoutSpeechMarks(source));
  const nodes = labelledNodes(tree);
  if (nodes.length > 0 && nodes.every(({ label }) => /^[-+]?[\d.]+$/.test(label))) {
    const bare = rebuild(tree, { word: ({ word }) => leaf(NO_TAG, word) });
    return { ...toPenn(bare, false), numbers: true };
  }
  const scheme = schemeOf(tree);
  const capitals = nodes.map((node) => ({ ...node, label: node.label.toUpperCase() }));
  const englishFit = Math.max(...[nodes, capitals].map((all) => totalFit(all, PENN, TEXTBOOK)));
  const mayBeEnglish = englishFit >= totalFit(nodes, scheme);
  const textbook = (mayBeEnglish || SCHOOLS.includes(scheme)) && isHandwritten(tree, drawn);
  const spoken = textbook ? withoutNotation(tree) : tree;
  const english = mayBeEnglish && isEnglish(spoken);
  const own = english || scheme === PENN ? TEXTBOOK : scheme;
  const lexicon = english ? ENGLISH_WORDS : own.lexicon;
  const opened = textbook && lexicon ? openRoofs(spoken, own, lexicon) : spoken;
  const result = english ? toPenn(opened, textbook) : inOwnLabels(opened, own, nodes);
  const unknown = unknownLabels(result.tree, english ? PENN : own);
  return {
    ...result,
    ...(spoken !== tree && { hadNotation: true }),
    ...(nodesOf(opened).length > nodesOf(spoken).length && { guessedPhrases: true }),
    ...(unknown && { unknown }),
  };
}

/** Switchboard's marks of repairs and of ends, `\[` and `E_S`, go with the nodes that hold them. */
function withoutSpeechMarks(tree: Tree): Tree {
  const isMark = ({ label }: Tree): boolean => label === '-DFL-';
  if (!nodesOf(tree).some(isMark)) return tree;
  return rebuild(tree, {
    phrase({ label }, children) {
      const kept = children.filter((child) => !isMark(child));
      return kept.length > 0 ? [phrase(label, kept)] : [];
    },
  });
}

function isPenn({ label, word }: Tree): boolean {
  const { penn } = readLabel(label);
  if (word !== null) return penn === 'tag' || (penn === null && label !== NO_TAG && isSign(label));
  return penn !== null || WRAPPERS.has(label);
}

const isSign = (label: string): boolean => /^(\W+|X)$/.test(label) && label !== '&';

/** In a parser's tree or a treebank's, `t` and `+1` are words. */
function isHandwritten(tree: Tree, drawn: boolean): boolean {
  const isTagged = ({ label }: Tree): boolean => PENN.tags.has(label) || UPOS.tags.has(label);
  if (leavesOf(tree).every(isTagged)) return false;
  return drawn || labelledNodes(tree).some(({ label }) => readLabel(label).penn === null);
}

function inOwnLabels(tree: Tree, scheme: Scheme, nodes: readonly Tree[]): Normalised {
  // Labels that all textbooks have are no language's own.
  const { name } = totalFit(nodes, TEXTBOOK) >= totalFit(nodes, scheme) ? TEXTBOOK : scheme;
  return { ...tagInScheme(tree, scheme), mappedLabels: false, tagset: name };
}

/** Tags say more than phrases do: a word whose tag is unknown can only be taken for a noun. */
function unknownLabels(tree: Tree, scheme: Scheme): Labelling['unknown'] {
  const nodes = labelledNodes(tree);
  const unknown = nodes.filter((node) => fitOf(scheme, node) === 0);
  if (unknown.length === 0) return undefined;
  const tooMany =
    3 * unknown.filter(isLeaf).length > nodes.filter(isLeaf).length ||
    unknown.length > 0.4 * nodes.length;
  return { labels: unknown.map(({ label }) => label), tooMany };
}
