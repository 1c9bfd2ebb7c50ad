// Edits of what a block is to its verb, and of the categories that go with that.
import { classicalCategory, classicalOf } from '../convert/classical/classical.ts';
import { takesFunction } from '../convert/functions/clauses.ts';
import { functionName, isActant, isBuiltIn, labelFault } from '../tds/labels.ts';
import { quoteBlock } from '../tds/quote.ts';
import { NO_BLOCK, TESNIERE_LETTERS } from '../tds/tds.ts';
import { hasAdposition, junctionsAround, Refusal, type Edit } from './draft.ts';
import type { Step } from './step.ts';

/** A conjunct's function is its junction's. The derived category follows, by the papers' rule. */
export function setFunction(draft: Edit, chosen: number, value: string): number {
  const b = junctionsAround(draft, chosen).at(-1) ?? chosen;
  const block = draft.blocks[b];
  const name = quoteBlock(draft.before, b);
  const fault = labelFault(value);
  if (fault) throw new Refusal(`${name} cannot have that function: ${fault}.`);
  if (block.parent === NO_BLOCK) throw new Refusal(`${name} is the root, which has no function.`);
  if (block.function === value) throw new Refusal(`${name} already has that function.`);
  block.function = value;
  if (!isBuiltIn(value)) return chosen;
  const wasDependent = takesFunction(draft.blocks, block);
  if (value === 'circumstant') block.derived = 'A';
  else if (isActant(value) && !(block.derived === 'A' && hasAdposition(draft, b)))
    block.derived = 'N';
  if (wasDependent && takesFunction(draft.blocks, block)) return chosen;
  throw new Refusal(`${name} does not depend on a verb, so it is no ${functionName(value)}.`);
}

export function setCategory(draft: Edit, step: Extract<Step, { type: 'set-category' }>): number {
  const { block: b, which, category, classical } = step;
  const block = draft.blocks[b];
  const name = quoteBlock(draft.before, b);
  const { tds, holders } = classicalOf(draft.before);
  if ((classical ? tds.blocks[b] : block)[which] === category) {
    const letter = classical ? TESNIERE_LETTERS[category] : category;
    throw new Refusal(`The ${which} category of ${name} is already ${letter}.`);
  }
  block[which] = category;
  const old = tds.blocks[holders[b]].function;
  if (which === 'original' || classicalCategory(block, old) === category) return b;
  if (classical && block.conjunct)
    throw new Refusal(`${name} has the function of its junction. Change that first.`);
  // Among the blocks, a predicative may be a noun, and "to Charles" an adverb.
  const fits = old === 'predicative' || (category === 'A' && hasAdposition(draft, b));
  if (block.conjunct || (fits && !classical)) return b;
  const hasFirst = tds.blocks.some(
    (sister) => sister.parent === block.parent && sister.function === 'first',
  );
  block.function = category === 'A' ? 'circumstant' : hasFirst ? 'second' : 'first';
  return b;
}
