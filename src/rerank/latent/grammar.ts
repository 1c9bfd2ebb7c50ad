// A grammar in which each label has hidden states, learnt from the treebank (Matsuzaki and others
// 2005; Petrov and others 2006). It tells a subject NP from an object one without being told to.
import type { BinaryNode, Order } from './binarise.ts';

export interface LatentGrammar {
  readonly order: Order;
  readonly states: number;
  /**
   * For a word, a class of words or a tag: the chance of each state. For a rule: at [left state,
   * right state, own state], the chance of the rule with these states, given its label, divided by
   * the chances of the children's states. A rare rule, and a label for the rules never seen, has
   * just one value for each of its own states.
   */
  readonly entries: ReadonlyMap<number, Float32Array>;
}

/** A rule of a label that the grammar does not know, spread over the states. */
const UNKNOWN = 0.01;

interface Inside {
  /** For each node, the chance of each of its states, given all below it. */
  readonly states: Float64Array;
  /** For each node, the chance of its rule given its label and the trees below. 1 at a word. */
  readonly chances: Float64Array;
}

/** The inside pass. The product of the chances is that of the tree, but for its words given their tags. */
export function inside(
  { states: n, entries }: LatentGrammar,
  nodes: readonly BinaryNode[],
): Inside {
  const states = new Float64Array(nodes.length * n);
  const chances = new Float64Array(nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    const { key, fallback, symbol, left, right } = nodes[index];
    const entry = entries.get(key) ?? entries.get(fallback) ?? entries.get(symbol);
    const own = index * n;
    if (left < 0 || !entry || entry.length === n)
      for (let k = 0; k < n; k++) states[own + k] = entry?.[k] ?? UNKNOWN / n;
    else
      for (let i = 0, at = 0; i < n; i++)
        for (let j = 0; j < n; j++) {
          const both = states[left * n + i] * states[right * n + j];
          for (let k = 0; k < n; k++) states[own + k] += both * entry[at++];
        }
    let sum = 0;
    for (let k = 0; k < n; k++) sum += states[own + k];
    for (let k = 0; k < n; k++) states[own + k] /= sum;
    chances[index] = left < 0 ? 1 : sum;
  }
  return { states, chances };
}
