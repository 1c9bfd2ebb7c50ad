// From a phrase-structure tree to a TDS, after Sangati and Mazza (2009). See docs/conversion.md.
import { PENN } from '../../tagsets/penn.ts';
import { canonical } from '../../tds/canonical.ts';
import type { Tds } from '../../tds/tds.ts';
import { InputError } from '../../base/input-error.ts';
import type { Tree } from '../../tree/tree.ts';
import { buildBlocks } from './blocks.ts';
import { deriveCategories } from './categories.ts';
import { markCompoundVerbs } from './compound-verbs.ts';
import { ensureContentWord, markConjunctionPhrases, markPronouns } from './content-words.ts';
import { draftOf, type Draft } from './draft.ts';
import { markFixedExpressions } from './fixed-expressions.ts';
import { deriveFunctions } from './functions.ts';
import { markGaps } from './gapping.ts';
import { reshape } from './schemes/reshape.ts';
import { markRoles } from './schemes/roles.ts';
import { raiseSmallClauses } from './small-clauses.ts';
import { followTraces } from './traces.ts';

export interface ConvertOptions {
  /** Attach a moved block to the governor that its `*T*` trace stands under. Links may then cross. */
  readonly traces?: boolean;
}

/** Converts any tree that has a word, raw or cleaned, to a well-formed structure. */
export function convert(tree: Tree, options?: ConvertOptions): Tds {
  const draft = linkedDraft(tree);
  if (options?.traces) followTraces(draft);
  deriveCategories(draft);
  deriveFunctions(draft);
  const top = draft.phrases.at(-1) ?? draft.leaves[0];
  return canonical(draft, top.block).tds;
}

/** The blocks and their links, still without derived categories. */
export function linkedDraft(tree: Tree): Draft {
  const draft = draftOf(tree);
  if (draft.words.length === 0) throw new InputError('The tree has no words.');

  const english = draft.scheme === PENN;
  if (english) {
    markPronouns(draft);
    markCompoundVerbs(draft);
    markFixedExpressions(draft);
  } else {
    reshape(draft);
    markRoles(draft);
  }
  markConjunctionPhrases(draft);
  ensureContentWord(draft);

  buildBlocks(draft);
  if (english) raiseSmallClauses(draft);
  markGaps(draft);
  return draft;
}
