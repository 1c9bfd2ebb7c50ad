// The tag sets for trees, and which of them a tree has. Its labels tell, so none is stored.
import { WRAPPERS } from '../tree/clean.ts';
import { EMPTY_TAG, hasTag, isLeaf, leavesOf, nodesOf, type Tree } from '../tree/tree.ts';
import { CHINESE } from './chinese.ts';
import { FRENCH } from './french.ts';
import { GERMAN } from './german.ts';
import { HISTORICAL } from './historical.ts';
import { listOf } from './lexicons.ts';
import { PENN } from './penn.ts';
import { PORTUGUESE } from './portuguese.ts';
import type { Scheme } from './scheme.ts';
import { SCHOOL_FRENCH } from './school-french.ts';
import { SCHOOL_GERMAN } from './school-german.ts';
import { SCHOOL_ITALIAN } from './school-italian.ts';
import { SCHOOL_SPANISH } from './school-spanish.ts';
import { SPANISH } from './spanish.ts';
import { TEXTBOOK } from './textbook.ts';
import { UPOS } from './upos.ts';

export const SCHOOLS = [TEXTBOOK, SCHOOL_FRENCH, SCHOOL_GERMAN, SCHOOL_ITALIAN, SCHOOL_SPANISH];

/** Of two that fit as well, the earlier is taken. */
export const SCHEMES: readonly Scheme[] = [
  PENN,
  ...SCHOOLS,
  HISTORICAL,
  CHINESE,
  FRENCH,
  GERMAN,
  SPANISH,
  PORTUGUESE,
];

/** The nodes whose labels say something of the tag set: not wrappers, marks or empty elements. */
export function labelledNodes(tree: Tree): Tree[] {
  return nodesOf(tree).filter(
    ({ label }) =>
      hasTag(label) && label !== EMPTY_TAG && !WRAPPERS.has(label) && !/^\W+$/.test(label),
  );
}

/** A word may stand right under a phrase's label, and a compound under a tag. */
const CROSSED = 0.875;

/** Above 0 if the scheme knows the node's label. Parsers put universal tags under any phrases. */
export function fitOf(scheme: Scheme, node: Tree): number {
  const [tag, phrase] = [scheme.asTag(node.label), scheme.asPhrase(node.label)];
  const isTag = tag.meaning !== undefined || (scheme !== PENN && UPOS.tags.has(node.label));
  const isPhrase = phrase.type !== undefined;
  if (!isTag && !isPhrase) return 0;
  return ((isLeaf(node) ? isTag : isPhrase) ? 1 : CROSSED) + phrase.functions / 2;
}

/** How well the schemes fit between them. */
export function totalFit(nodes: readonly Tree[], ...schemes: Scheme[]): number {
  return nodes.reduce((sum, node) => sum + Math.max(...schemes.map((s) => fitOf(s, node))), 0);
}

/** The scheme that fits best. Labels such as N and V leave it to the words of the language. */
export function bestScheme(fit: (scheme: Scheme) => number, forms: readonly string[]): Scheme {
  const fits = SCHEMES.map(fit);
  const best = Math.max(...fits);
  const tied = SCHEMES.filter((_, i) => fits[i] === best);
  const words = tied.map(
    ({ lexicon }) => forms.filter((f) => lexicon && listOf(lexicon, f)).length,
  );
  return tied[words.indexOf(Math.max(...words))];
}

export function schemeOf(tree: Tree): Scheme {
  const nodes = labelledNodes(tree);
  const fit = (scheme: Scheme): number => totalFit(nodes, scheme);
  const forms = leavesOf(tree).map(({ word }) => word);
  const best = bestScheme(fit, forms);
  // A few labels that happen to be some set's do not make the tree one of its.
  if (2 * fit(best) <= nodes.length) return PENN;
  const hasPennTag = nodes.some((node) => isLeaf(node) && PENN.tags.has(node.label));
  return hasPennTag && fit(PENN) >= fit(best) ? PENN : best;
}
