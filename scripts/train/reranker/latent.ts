// Learns a grammar's hidden states by expectation maximisation, splitting each state in two by turns.
import type { BinaryNode, Order } from '../../../src/rerank/latent/binarise.ts';
import { inside, type LatentGrammar } from '../../../src/rerank/latent/grammar.ts';
import { join } from '../../../src/base/symbols.ts';

/** Chosen on dev. */
const TUNING = {
  /** For 2, 4, 8 … states. */
  iterations: [12, 14, 16],
  noise: 0.5,
  /** So many imagined sightings draw a rule towards states that are independent of each other. */
  rulePrior: 2,
  ruleFloor: 0.01,
  wordPrior: 1,
  /** What is seen less often has no entry of its own for each state. */
  minRule: 3,
  minWord: 1.5,
  /** How often a rule that was never seen is taken to have been. */
  unseenRule: 0.1,
};

type BinaryTree = readonly BinaryNode[];

/** How often a rule or a word is expected in each of its states. */
interface Expected {
  readonly node: BinaryNode;
  /** Of a rule: its children's symbols. */
  readonly children: readonly [number, number] | null;
  readonly counts: Float64Array;
}
type Expectations = Map<number, Expected>;

function expectedOf(
  found: Expectations,
  nodes: readonly BinaryNode[],
  node: BinaryNode,
  n: number,
): Float64Array {
  let expected = found.get(node.key);
  if (!expected) {
    const children =
      node.left < 0 ? null : ([nodes[node.left].symbol, nodes[node.right].symbol] as const);
    expected = { node, children, counts: new Float64Array(children ? n ** 3 : n) };
    found.set(node.key, expected);
  }
  return expected.counts;
}

/** The outside pass, for a grammar that has every rule of the trees in full. */
function expect(grammar: LatentGrammar, trees: readonly BinaryTree[]): Expectations {
  const n = grammar.states;
  const found: Expectations = new Map();
  for (const nodes of trees) {
    const { states, chances } = inside(grammar, nodes);
    const outside = new Float64Array(states.length).fill(1, -n);
    for (let index = nodes.length - 1; index >= 0; index--) {
      const { key, left, right } = nodes[index];
      const counts = expectedOf(found, nodes, nodes[index], n);
      const rule = left < 0 ? undefined : grammar.entries.get(key);
      const own = index * n;
      if (!rule) {
        for (let k = 0; k < n; k++) counts[k] += outside[own + k] * states[own + k];
        continue;
      }
      for (let k = 0; k < n; k++) outside[own + k] /= chances[index];
      for (let i = left * n, at = 0; i < left * n + n; i++)
        for (let j = right * n; j < right * n + n; j++) {
          const both = states[i] * states[j];
          let above = 0;
          for (let k = 0; k < n; k++, at++) {
            const share = outside[own + k] * rule[at];
            counts[at] += share * both;
            above += share;
          }
          outside[i] += above * states[j];
          outside[j] += above * states[i];
        }
    }
  }
  return found;
}

function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** How often each symbol, and each class of words, is in each state. */
class Totals {
  private readonly totals = new Map<number, Float64Array>();
  private readonly n: number;

  constructor(n: number) {
    this.n = n;
  }

  add(key: number, counts: Float64Array, weight = 1): void {
    const total = this.of(key);
    for (let at = 0; at < counts.length; at += this.n)
      for (let k = 0; k < this.n; k++) total[k] += weight * counts[at + k];
  }

  of(key: number): Float64Array {
    let total = this.totals.get(key);
    if (!total) this.totals.set(key, (total = new Float64Array(this.n).fill(1e-3)));
    return total;
  }

  shares(key: number): Float32Array {
    const all = sum(this.of(key));
    return Float32Array.from(this.of(key)).map((count) => count / all);
  }
}

function drawnTowards(counts: Float64Array, prior: Float32Array, strength: number): Float32Array {
  const total = sum(counts) + strength;
  return prior.map((share, k) => (counts[k] + strength * share) / total);
}

function ruleEntry(counts: Float64Array, shares: Float32Array[], labelCount: number): Float32Array {
  const [own, left, right] = shares;
  const seen = sum(counts);
  const free =
    seen < TUNING.minRule ? 1 : TUNING.ruleFloor + TUNING.rulePrior / (seen + TUNING.rulePrior);
  const entry = new Float32Array(counts.length);
  for (let i = 0, at = 0; i < own.length; i++)
    for (let j = 0; j < own.length; j++)
      for (let k = 0; k < own.length; k++, at++)
        entry[at] =
          (((1 - free) * counts[at]) / (left[i] * right[j]) + free * seen * own[k]) / labelCount;
  return entry;
}

/** With `compact`, a rare rule keeps only the values of its own states, as the others repeat them. */
function maximise(found: Expectations, order: Order, n: number, compact = false): LatentGrammar {
  const totals = new Totals(n);
  for (const { node, children, counts } of found.values()) {
    totals.add(node.symbol, counts);
    // Each word counts at most once for its class, as new words are like rare ones.
    if (!children) totals.add(node.fallback, counts, 1 / Math.max(1, sum(counts)));
  }
  const entries = new Map<number, Float32Array>();
  const shares = new Map<number, Float32Array>();
  const sharesOf = (symbol: number): Float32Array => {
    const known = shares.get(symbol) ?? totals.shares(symbol);
    shares.set(symbol, known);
    return known;
  };
  for (const { node, children, counts } of found.values()) {
    const own = sharesOf(node.symbol);
    const labelCount = sum(totals.of(node.symbol)) + 1;
    if (!entries.has(node.symbol))
      entries.set(
        node.symbol,
        own.map((share) => (share * TUNING.unseenRule) / labelCount),
      );
    if (children) {
      const entry = ruleEntry(counts, [own, ...children.map(sharesOf)], labelCount);
      entries.set(node.key, compact && sum(counts) < TUNING.minRule ? entry.slice(0, n) : entry);
      continue;
    }
    const ofClass = entries.get(node.fallback) ?? drawnTowards(totals.of(node.fallback), own, 1);
    entries.set(node.fallback, ofClass);
    if (sum(counts) >= TUNING.minWord)
      entries.set(node.key, drawnTowards(counts, ofClass, TUNING.wordPrior));
  }
  return { order, states: n, entries };
}

/** Each state becomes two, which differ by a little seeded noise. */
function split(found: Expectations, n: number): Expectations {
  const halved = (at: number): number => {
    const [i, j, k] = [at / (4 * n * n), (at / (2 * n)) % (2 * n), at % (2 * n)];
    return ((i >> 1) * n + (j >> 1)) * n + (k >> 1);
  };
  const sources = Array.from({ length: 8 * n ** 3 }, (_, at) => halved(at));
  const doubled: Expectations = new Map();
  for (const [key, expected] of found) {
    const parts = expected.children ? 8 : 2;
    const counts = new Float64Array(expected.counts.length * parts).map((_, at) => {
      const noise = (TUNING.noise * join(join(join(1, key), at), n)) / 2 ** 31;
      return (expected.counts[sources[at]] * (1 + noise)) / parts;
    });
    doubled.set(key, { ...expected, counts });
  }
  return doubled;
}

/** The grammar of all the trees, and a way to have it as if some of them had not been seen. */
export function learnLatent(
  trees: readonly BinaryTree[],
  order: Order,
): (leftOut: readonly BinaryTree[]) => LatentGrammar {
  let found: Expectations = new Map();
  for (const nodes of trees) for (const node of nodes) expectedOf(found, nodes, node, 1)[0]++;
  let n = 1;
  let grammar = maximise(found, order, n);
  for (const iterations of TUNING.iterations) {
    found = split(found, n);
    n *= 2;
    for (let i = 0; i < iterations; i++)
      found = expect((grammar = maximise(found, order, n)), trees);
  }
  return (leftOut) => {
    const rest = new Map(found);
    for (const [key, own] of expect(grammar, leftOut)) {
      const all = found.get(key) ?? own;
      const counts = all.counts.map((count, at) => Math.max(0, count - own.counts[at]));
      if (sum(counts) > 1e-6) rest.set(key, { ...all, counts });
      else rest.delete(key);
    }
    return maximise(rest, order, n, true);
  };
}
