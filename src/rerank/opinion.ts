// What a parser's network makes of a sentence's words, before it has seen any analysis of them.
import { logSumExp } from '../base/arrays.ts';
import { remember } from '../base/tables.ts';
import { linkIndex, type Network, type NetworkScores } from '../learn/network/network.ts';
import { spanIndex } from '../learn/network/spans.ts';

/** An exponential costs far more than a comparison, and most would be next to nothing. */
const chanceOf = (score: number, total: number): number =>
  score > total - 12 ? Math.exp(score - total) : 0;

/** The network may be at fault, so it rules nothing out altogether. */
export const logChance = (chance: number): number => Math.log(chance + 1e-3);

/** The network's scores and the probabilities that follow from them, each worked out once. */
export class Opinion implements Omit<NetworkScores, 'functions'> {
  readonly words: readonly string[];
  readonly readings: NetworkScores['readings'];
  private readonly network: Network;
  private readonly scores: NetworkScores;
  private readonly chainsByLabel: ReadonlyMap<string, readonly number[]>;
  private chainScores?: Float32Array[];
  private linkScores?: ReturnType<NetworkScores['links']>;
  /** By word, and by span. */
  private readonly uses: number[][] = [];
  private readonly linkTotals: number[] = [];
  private readonly spanTotals: number[] = [];

  constructor(network: Network, words: readonly string[]) {
    this.network = network;
    this.words = words;
    this.chainsByLabel = chainsByLabel(network);
    this.scores = network.score(words);
    this.readings = this.scores.readings;
  }

  chains(): Float32Array[] {
    return (this.chainScores ??= this.scores.chains());
  }

  links(): ReturnType<NetworkScores['links']> {
    return (this.linkScores ??= this.scores.links());
  }

  /** Tags are summed out: inputs have tag sets of their own, and an edit leaves a word's tag stale. */
  use(word: number, use: number): number {
    if (!this.uses[word]) {
      const sums: number[] = (this.uses[word] = []);
      const scores = this.readings[word];
      const total = logSumExp(scores);
      for (const [r, reading] of this.network.shape.readings.entries())
        sums[reading.use] = (sums[reading.use] ?? 0) + Math.exp(scores[r] - total);
    }
    return this.uses[word][use] ?? 0;
  }

  /** The probability that the word has this `linkIndex`. */
  link(word: number, link: number): number {
    const scores = this.links().regents[word];
    return chanceOf(scores[link], (this.linkTotals[word] ??= logSumExp(scores)));
  }

  /** The probability that the word depends on this head, in any relation. */
  head(word: number, head: number): number {
    let sum = 0;
    for (let link = linkIndex(head, 0); link < linkIndex(head + 1, 0); link++)
      sum += this.link(word, link);
    return sum;
  }

  /** The probability that a phrase with this label lies over just these words. */
  phrase(first: number, last: number, label: string): number {
    const span = spanIndex(first, last + 1);
    const scores = this.chains()[span];
    const total = (this.spanTotals[span] ??= logSumExp(scores));
    let sum = 0;
    for (const chain of this.chainsByLabel.get(label) ?? []) sum += chanceOf(scores[chain], total);
    return sum;
  }
}

const indexed = new WeakMap<Network, Map<string, number[]>>();

function chainsByLabel(network: Network): Map<string, number[]> {
  return remember(indexed, network, () => {
    const chains = new Map<string, number[]>();
    for (const [c, chain] of network.shape.chains.entries())
      for (const label of new Set(chain.match(/\S+/g))) remember(chains, label, () => []).push(c);
    return chains;
  });
}

const latest = new WeakMap<Network, Opinion>();

/** The last sentence's is kept, so parsing, ranking, explaining and doubting it share one pass. */
export function opinionOf(network: Network, words: readonly string[]): Opinion {
  const known = latest.get(network)?.words;
  if (known?.length !== words.length || known.some((word, w) => word !== words[w]))
    latest.delete(network);
  return remember(latest, network, () => new Opinion(network, words));
}
