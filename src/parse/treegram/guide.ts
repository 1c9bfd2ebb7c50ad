import { remember } from '../../base/tables.ts';
import { spanIndex } from '../../learn/network/spans.ts';
import { needOf, PLACE, type Rules } from './rules.ts';

/** Not a typed array, which takes far longer to make, as there is one for every span. */
export type Scores = readonly number[];

/** What a first pass tells the chart: scores to add, with -Infinity for what it ruled out. */
export interface Guide {
  /** For each word, by label. */
  readonly tags: readonly Scores[];
  /** For each span, by chain. Null if the span is not even a run of sisters. */
  readonly chains: readonly (Scores | null)[];
}

/** A chain, in the tree of all chains that have one more label on top. */
export interface ChainTrie {
  /** Its index among the grammar's chains, or -1 if it is only the lower part of one. */
  chain: number;
  readonly label: number;
  readonly above: ChainTrie[];
}

const chainTables = new WeakMap<Rules, number[][]>();

/** Which symbols could be part of a phrase that the guide allows. Others are never built. */
export class SpanFilter {
  /** By `needOf`, for the span last given to `focus`. */
  readonly allowed: Uint8Array;
  private readonly guide: Guide;
  private readonly labels: number;
  private readonly chainLabels: readonly (readonly number[])[];
  /** By position and label: where the phrases that start there end at the latest, and so on. */
  private readonly lastEnd: Int32Array;
  private readonly firstStart: Int32Array;
  private readonly reach: Int32Array;

  constructor(rules: Rules, guide: Guide) {
    const words = guide.tags.length;
    const labels = (this.labels = rules.labels.length);
    this.guide = guide;
    this.chainLabels = remember(chainTables, rules, chainLabelsOf);
    this.allowed = new Uint8Array(needOf(0, labels));
    this.lastEnd = new Int32Array((words + 1) * labels);
    this.firstStart = new Int32Array((words + 1) * labels).fill(words);
    this.lastEnd[0] = words;
    for (let end = 1; end <= words; end++) {
      for (let start = end - 1; start >= 0; start--) {
        for (const chain of this.chainsAt(start, end))
          for (const label of this.chainLabels[chain]) {
            this.lastEnd[start * labels + label] = end;
            this.firstStart[end * labels + label] = start;
          }
      }
    }
    const reach = (this.reach = this.lastEnd.slice());
    for (let i = labels; i < reach.length; i++) reach[i] = Math.max(reach[i], reach[i - labels]);
  }

  /** Sets `allowed` for a span, and returns the chains that may stand over it. */
  focus(start: number, end: number): ChainTrie {
    const { allowed, labels } = this;
    for (let label = 0; label < labels; label++) {
      allowed[needOf(PLACE.anywhere, label)] = 1;
      allowed[needOf(PLACE.whole, label)] = 0;
      allowed[needOf(PLACE.start, label)] = Number(this.lastEnd[start * labels + label] > end);
      allowed[needOf(PLACE.end, label)] = Number(this.firstStart[end * labels + label] < start);
      allowed[needOf(PLACE.inside, label)] = Number(this.reach[start * labels + label] >= end);
    }
    allowed[needOf(PLACE.whole, 0)] = Number(end - start === this.guide.tags.length);
    const root: ChainTrie = { chain: -1, label: -1, above: [] };
    for (const chain of this.chainsAt(start, end)) {
      let trie = root;
      for (const label of this.chainLabels[chain]) {
        const { above } = trie;
        trie = above.find((next) => next.label === label) ?? { chain: -1, label, above: [] };
        if (!above.includes(trie)) above.push(trie);
      }
      trie.chain = chain;
    }
    for (const { label } of root.above) allowed[needOf(PLACE.whole, label)] = 1;
    return root;
  }

  private chainsAt(start: number, end: number): number[] {
    const chains: number[] = [];
    this.guide.chains[spanIndex(start, end)]?.forEach((score, chain) => {
      if (score > -Infinity) chains.push(chain);
    });
    return chains;
  }
}

export function chainLabelsOf({ chains, labels }: Rules): number[][] {
  return chains.map((chain) =>
    chain === '' ? [] : chain.split(' ').map((l) => labels.indexOf(l)),
  );
}
