// What a parser's network makes of a sentence's words, before it has seen any analysis of them.
import { softmax } from '../base/arrays.ts';
import { remember } from '../base/tables.ts';
import { linkIndex, type Network, type NetworkScores } from '../learn/network/network.ts';
import { spanIndex } from '../learn/network/spans.ts';

const chancesOf = (scores: Float32Array): Float64Array => softmax(new Float64Array(scores));

/** The network may be at fault, so it rules nothing out altogether. */
export const logChance = (chance: number): number => Math.log(chance + 1e-3);

/** The network's scores and the probabilities that follow from them, each worked out once. */
export class Opinion implements NetworkScores {
  readonly words: readonly string[];
  readonly readings: NetworkScores['readings'];
  private readonly network: Network;
  private readonly scores: NetworkScores;
  private chainScores?: Float32Array[];
  private linkScores?: ReturnType<NetworkScores['links']>;
  /** By word, and by span. */
  private readonly uses: number[][] = [];
  private readonly regents: Float64Array[] = [];
  private readonly labels = new Map<number, Map<string, number>>();

  constructor(network: Network, words: readonly string[]) {
    this.network = network;
    this.words = words;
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
      const chances = chancesOf(this.readings[word]);
      for (const [r, reading] of this.network.shape.readings.entries())
        sums[reading.use] = (sums[reading.use] ?? 0) + chances[r];
    }
    return this.uses[word][use] ?? 0;
  }

  /** The probability that the word has this `linkIndex`. */
  link(word: number, link: number): number {
    return (this.regents[word] ??= chancesOf(this.links().regents[word]))[link];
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
    const known = remember(this.labels, span, () => new Map<string, number>());
    return remember(known, label, () => {
      const chances = chancesOf(this.chains()[span]);
      const chains = chainsByLabel(this.network).get(label) ?? [];
      return chains.reduce((sum, chain) => sum + chances[chain], 0);
    });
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
