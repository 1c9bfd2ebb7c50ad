// From a dependency tree to a TDS, by a list of small passes. See docs/ud.md.
import { InputError } from '../../base/input-error.ts';
import type { DependencyTree } from '../../tds/dependency.ts';
import type { Tds } from '../../tds/tds.ts';
import { structureOfDraft } from './blocks.ts';
import { promoteCopulas } from './copulas.ts';
import { buildJunctions } from './junctions.ts';
import { markEnglishPhrases, markEnglishWords } from './languages/english.ts';
import { markFrenchWords } from './languages/french.ts';
import { markGermanWords } from './languages/german.ts';
import { markRomanceWords } from './languages/romance.ts';
import { joinNames } from './names.ts';
import { udDraftOf } from './nodes.ts';
import { assignRoles } from './roles.ts';
import { normaliseScheme } from './schemes.ts';

const PASSES = [
  normaliseScheme,
  assignRoles,
  joinNames,
  markEnglishPhrases,
  markFrenchWords,
  markGermanWords,
  markRomanceWords,
  promoteCopulas,
  markEnglishWords,
  buildJunctions,
];

/** Converts any tree that has a word and no `headFaultOf` to a well-formed structure. */
export function convertDependencies(tree: DependencyTree): Tds {
  if (tree.length === 0) throw new InputError('The tree has no words.');
  const draft = udDraftOf(tree);
  for (const pass of PASSES) pass(draft);
  return structureOfDraft(draft);
}
