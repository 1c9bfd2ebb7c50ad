import type { Tds } from '../tds/tds.ts';
import { reattach, makeRoot, mergeBlocks, splitBlock } from './blocks.ts';
import { finishEdit } from './categories.ts';
import { beginEdit, Refusal, type Edit } from './draft.ts';
import { deleteWord, insertWord } from './extent.ts';
import { setCategory, setFunction } from './functions.ts';
import { addConjunct, dissolveJunction, makeJunction, removeConjunct } from './junctions.ts';
import { quoteBlock } from '../tds/quote.ts';
import type { Step } from './step.ts';
import { joinTokens, setToken, splitToken } from './tokens.ts';
import { setDegree, setTransferrer } from './transference.ts';
import { addConjunction, moveWord, removeConjunction, setRole } from './words.ts';

type StepResult =
  /** `focus` is the block of the new structure to select. */
  | { readonly ok: true; readonly tds: Tds; readonly focus: number }
  | { readonly ok: false; readonly reason: string };

/** Gives a well-formed, canonical structure, or the reason why the step does not apply. */
export function applyStep(tds: Tds, step: Step): StepResult {
  try {
    checkOperands(tds, step);
    const draft = beginEdit(tds);
    return { ok: true, ...finishEdit(draft, edit(draft, step)) };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.message };
    throw error;
  }
}

function checkOperands(tds: Tds, step: Step): void {
  const fields: Readonly<Record<string, unknown>> = step;
  const named = (...keys: string[]): unknown[] => keys.flatMap((key) => fields[key] ?? []);
  const isIn = (list: readonly unknown[]) => (i: unknown) => typeof i === 'number' && i in list;
  if (!named('word', 'words').every(isIn(tds.words)))
    throw new Refusal('The sentence has no such word.');
  if (!named('block', 'blocks', 'governor', 'into', 'junction').every(isIn(tds.blocks)))
    throw new Refusal('The sentence has no such block.');
  if ('junction' in step && tds.blocks[step.junction].kind !== 'junction')
    throw new Refusal(`${quoteBlock(tds, step.junction)} is not a junction.`);
}

function edit(draft: Edit, step: Step): number {
  switch (step.type) {
    case 'attach':
      return reattach(draft, step.block, step.governor);
    case 'make-root':
      return makeRoot(draft, step.block);
    case 'set-category':
      return setCategory(draft, step);
    case 'set-function':
      return setFunction(draft, step.block, step.function);
    case 'set-degree':
      return setDegree(draft, step.block, step.degree);
    case 'set-transferrer':
      return setTransferrer(draft, step.word, step.transferrer);
    case 'move-word':
      return moveWord(draft, step.word, step.block);
    case 'set-role':
      return setRole(draft, step.word, step.role);
    case 'split-block':
      return splitBlock(draft, step.words);
    case 'merge-blocks':
      return mergeBlocks(draft, step.block, step.into);
    case 'make-junction':
      return makeJunction(draft, step.blocks);
    case 'dissolve-junction':
      return dissolveJunction(draft, step.junction);
    case 'add-conjunct':
      return addConjunct(draft, step.junction, step.block);
    case 'remove-conjunct':
      return removeConjunct(draft, step.block);
    case 'add-conjunction':
      return addConjunction(draft, step.junction, step.word);
    case 'remove-conjunction':
      return removeConjunction(draft, step.word);
    case 'set-token':
      return setToken(draft, step.word, step);
    case 'split-token':
      return splitToken(draft, step.word, step.forms);
    case 'insert-word':
      return insertWord(draft, step);
    case 'delete-word':
      return deleteWord(draft, step.word);
    case 'join-tokens':
      return joinTokens(draft, step.word);
  }
}
