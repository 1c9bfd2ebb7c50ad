import { memoised } from '../base/tables.ts';

/** The parts of a treebank label: `NP-SBJ-1` has base `NP`, function `SBJ` and index 1. */
interface Label {
  readonly base: string;
  /** Function tags. The 2010 paper's circumstantial suffix `_C` counts as one, named `C`. */
  readonly functions: readonly string[];
  readonly index: number | null;
  /** The label without its co-index: `NP-SBJ`. */
  readonly unindexed: string;
}

export const parseLabel = memoised(split);

function split(text: string): Label {
  // -LRB- and -NONE- are whole names.
  if (/^[-=]/.test(text)) return { base: text, functions: [], index: null, unindexed: text };
  const index = /-(\d+)(?:=\d+)?$/.exec(text);
  const unindexed = text.replace(/[-=]\d+(?=$|[-=_])/g, '');
  const [base, ...functions] = unindexed.replace(/(?<=.)_C$/, '-C').split('-');
  return { base, functions, index: index ? Number(index[1]) : null, unindexed };
}
