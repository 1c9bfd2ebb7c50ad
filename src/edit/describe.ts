import { functionName, type FunctionLabels } from '../tds/labels.ts';
import { TESNIERE_LETTERS, type Tds } from '../tds/tds.ts';
import { listed, quoteBlock, quoteWord, ROLE_NAMES } from '../tds/quote.ts';
import type { Step } from './step.ts';
import { DEGREE_NAMES } from './transference.ts';

/** A label for a step that applies to `tds`, the structure before it: Attach “old” to “song”. */
export function describeStep(tds: Tds, step: Step, labels?: FunctionLabels): string {
  const block = (b: number): string => quoteBlock(tds, b);
  const word = (w: number): string => quoteWord(tds, w);
  switch (step.type) {
    case 'attach':
      return `Attach ${block(step.block)} to ${block(step.governor)}`;
    case 'make-root':
      return `Make ${block(step.block)} the root`;
    case 'set-category': {
      const letter = step.classical ? TESNIERE_LETTERS[step.category] : step.category;
      return `Set the ${step.which} category of ${block(step.block)} to ${letter}`;
    }
    case 'set-function':
      return `Set the function of ${block(step.block)} to ${functionName(step.function, labels)}`;
    case 'set-degree':
      return `Transfer ${block(step.block)} in the ${DEGREE_NAMES[step.degree]} degree`;
    case 'set-transferrer':
      return `${step.transferrer ? 'Mark' : 'Unmark'} ${word(step.word)} as a transferrer`;
    case 'move-word':
      return `Move ${word(step.word)} into ${block(step.block)}`;
    case 'set-role':
      return `Make ${word(step.word)} a ${ROLE_NAMES[step.role]}`;
    case 'split-block':
      return `Split ${listed(step.words.map(word))} off ${block(tds.words[step.words[0]].block)}`;
    case 'merge-blocks':
      return `Merge ${block(step.block)} into ${block(step.into)}`;
    case 'make-junction':
      return `Make a junction of ${listed(step.blocks.map(block))}`;
    case 'dissolve-junction':
      return `Dissolve the junction ${block(step.junction)}`;
    case 'add-conjunct':
      return `Add ${block(step.block)} to the junction ${block(step.junction)}`;
    case 'remove-conjunct':
      return `Take ${block(step.block)} out of its junction`;
    case 'add-conjunction':
      return `Make ${word(step.word)} a conjunction of ${block(step.junction)}`;
    case 'remove-conjunction':
      return `Remove the conjunction ${word(step.word)}`;
    case 'set-token':
      return step.form === tds.words[step.word].form && step.tag === tds.words[step.word].tag
        ? `Correct the lemma or features of ${word(step.word)}`
        : `Correct ${word(step.word)} to “${step.form}” (${step.tag})`;
    case 'split-token':
      return `Split ${word(step.word)} into ${listed(step.forms.map((form) => `“${form}”`))}`;
    case 'insert-word':
      return `Insert “${step.form}” ${step.before ? 'before' : 'after'} ${word(step.word)}`;
    case 'delete-word':
      return `Delete ${word(step.word)}`;
    case 'join-tokens':
      return `Join ${word(step.word)} and ${word(step.word + 1)}`;
  }
}
