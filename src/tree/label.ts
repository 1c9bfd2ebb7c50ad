/** The parts of a treebank label: `NP-SBJ-1` has base `NP`, function `SBJ` and index 1. */
export interface Label {
  readonly base: string;
  /** Function tags. The 2010 paper's circumstantial suffix `_C` counts as one, named `C`. */
  readonly functions: readonly string[];
  readonly index: number | null;
  /** The label without its co-index: `NP-SBJ`. */
  readonly unindexed: string;
}

/** Bounds the cache, as users' files may hold any number of labels. */
const MAX_CACHED = 20_000;
const cache = new Map<string, Label>();

export function parseLabel(text: string): Label {
  let label = cache.get(text);
  if (label === undefined) {
    if (cache.size >= MAX_CACHED) cache.clear();
    label = split(text);
    cache.set(text, label);
  }
  return label;
}

function split(text: string): Label {
  // -LRB- and -NONE- are whole names.
  if (/^[-=]/.test(text)) return { base: text, functions: [], index: null, unindexed: text };
  const index = /-(\d+)(?:=\d+)?$/.exec(text);
  const unindexed = text.replace(/[-=]\d+(?=$|[-=_])/g, '');
  const [base, ...functions] = unindexed.replace(/(?<=.)_C$/, '-C').split('-');
  return { base, functions, index: index ? Number(index[1]) : null, unindexed };
}
