import { convert } from '../../src/convert/penn/convert.ts';
import { describe } from '../../src/parse/nucleus/process/description.ts';
import type { Tds } from '../../src/tds/tds.ts';
import { unwrap } from '../../src/tree/clean.ts';
import type { Tree } from '../../src/tree/tree.ts';
import { treebankTrees } from './treebanks.ts';

function structuresOf(trees: readonly Tree[], traces: boolean): Tds[] {
  return trees.map((tree) => convert(unwrap(tree), { traces }));
}

export function treebankStructures(name: string, traces: boolean): Tds[] {
  return structuresOf(treebankTrees(name), traces);
}

/** The treebanks' share of what the English nucleus model counts. */
export function countedStructures(): Tds[] {
  // GUM has no traces, so a tree that might need one would teach that nothing moves.
  const gum = treebankTrees('train-gum').filter((tree) => !mayHideMove(tree));
  // CRAFT is large and narrow, but its crossing links are precious.
  const craft = treebankStructures('train-craft', true).filter(
    (tds, i) => i % 6 === 0 || describe(tds).nodes.some(({ passed }) => passed.length > 0),
  );
  return [...treebankStructures('train-masc', true), ...structuresOf(gum, true), ...craft];
}

/** Whether a wh-phrase other than a subject opens a clause whose verb takes another clause. */
export function mayHideMove({ children }: Tree): boolean {
  const [first, clause] = children;
  const opens = clause !== undefined && first.label.startsWith('WHNP');
  const hasSubject = opens && clause.children.some(({ label }) => label.startsWith('NP'));
  return (hasSubject && takesClause(clause)) || children.some(mayHideMove);
}

function takesClause({ children }: Tree): boolean {
  return children.some(
    (child) =>
      child.label.startsWith('VP') &&
      (child.children.some(({ label }) => label.startsWith('S')) || takesClause(child)),
  );
}
