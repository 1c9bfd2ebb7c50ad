// From a dependency tree to a TDS, by a list of small passes. See docs/ud.md.
import { InputError } from '../../base/input-error.ts';
import type { DependencyTree } from '../../tds/dependency.ts';
import type { Tds } from '../../tds/tds.ts';
import { structureOfDraft } from './blocks.ts';
import { promoteCopulas } from './copulas.ts';
import { joinConjuncts } from './junctions.ts';
import { udDraftOf } from './nodes.ts';
import { assignRoles } from './roles.ts';

const PASSES = [assignRoles, promoteCopulas, joinConjuncts];

/** Converts any tree that has a word and no `headFaultOf` to a well-formed structure. */
export function convertDependencies(tree: DependencyTree): Tds {
  if (tree.length === 0) throw new InputError('The tree has no words.');
  const draft = udDraftOf(tree);
  for (const pass of PASSES) pass(draft);
  return structureOfDraft(draft);
}
