// Parsers collapse a chain of only children into one node: `(S+VP …)`, `(NP+PRP We)`.
import { SCHEMES, SCHOOLS } from '../../../tagsets/schemes.ts';
import { WRAPPERS } from '../../../tree/clean.ts';
import { nodesOf, phrase, type Tree } from '../../../tree/tree.ts';
import { rebuild } from './rebuild.ts';

const TREEBANKS = SCHEMES.filter((scheme) => !SCHOOLS.includes(scheme));

const isPhrase = (label: string): boolean =>
  WRAPPERS.has(label) || TREEBANKS.some((scheme) => scheme.asPhrase(label).type);

/** From the top down. `P+D`, `V+T` and `SUBJ+np` are single labels. */
function chainOf(label: string): string[] | null {
  if (!/\w(\+|::)/.test(label) || /\+[a-z\d<>]|\+$/.test(label)) return null;
  const chain = label.split(/\+|::/);
  return chain.slice(0, -1).every(isPhrase) ? chain : null;
}

function expand(node: Tree): Tree {
  const [lowest, ...above] = chainOf(node.label)?.reverse() ?? [node.label];
  return above.reduce((child, label) => phrase(label, [child]), { ...node, label: lowest });
}

export function withoutChains(tree: Tree): Tree {
  if (!nodesOf(tree).some(({ label }) => chainOf(label))) return tree;
  return rebuild(tree, {
    word: expand,
    phrase: ({ label }, children) => [expand(phrase(label, children))],
  });
}
