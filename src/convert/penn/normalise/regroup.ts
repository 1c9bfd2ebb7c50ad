// Undoes the analyses of X-bar theory that would give other blocks than Penn's.
import { EMPTY_TAG, phrase, type Tree } from '../../../tree/tree.ts';
import { kindOf } from '../kinds.ts';

const is = (base: string, node?: Tree): boolean => kindOf(node?.label ?? '').base === base;
const isVerb = ({ label }: Tree): boolean => kindOf(label).verb;
const isVerbal = (node: Tree): boolean => isVerb(node) || is('VP', node);

/** What takes the place of a phrase, whose children have been regrouped. */
export function regroup(old: Tree, children: Tree[]): Tree[] {
  const { label } = old;
  // [DP John [D 's] book]: the clitic goes with the possessor.
  if (children.length > 2 && is('POS', children[1]) && is('NP', children[0]))
    return [phrase(label, [phrase('NP', children.slice(0, 2)), ...children.slice(2)])];
  // [T is] [VP t happy]: what a verb has left behind belongs where the verb is.
  const isLeft = is('VP', old) && !children.some(isVerbal);
  if (isLeft && old.children.some((child) => child.label === EMPTY_TAG || is('VP', child)))
    return children;
  // [CP [C did] [TP Mary say]]: the auxiliary goes with its verb.
  const verb = children.findIndex(isVerb);
  const clause = children.findIndex((child, i) => i > verb && is('S', child));
  if (is('SBAR', old) && verb >= 0 && clause >= 0) {
    const parts = children[clause].children;
    // Coordinated clauses share it, as coordinated verb phrases would.
    const rest = parts.filter((part) => is('S', part)).length > 1 ? [phrase('VP', parts)] : parts;
    const question = phrase('SQ', children.toSpliced(clause, 1, ...rest).slice(verb));
    return [
      verb === 0 ? question : phrase('SBARQ', [...children.slice(0, verb).map(asWh), question]),
    ];
  }
  return [phrase(label, is('SBAR', old) ? children.map(asWh) : children)];
}

/** Before a clause, a noun phrase is one that moved there, and no circumstantial. */
function asWh(node: Tree): Tree {
  return is('NP', node) ? { ...node, label: `WH${node.label}` } : node;
}
