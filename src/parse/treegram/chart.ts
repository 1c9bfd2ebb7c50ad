// CKY for the most probable derivation. Phrases that share a span are built chain by chain, each in
// a layer of items of its own, so that unary rules cannot loop and a chain is scored as a whole.
import { spanIndex } from '../../learn/network/spans.ts';
import { Forest, NOTHING } from './forest.ts';
import { SpanFilter, type Guide, type ChainTrie, type Scores } from './guide.ts';
import {
  ANY_WORD,
  GOAL,
  indexOf,
  KIND,
  type RuleTable,
  type RuleIndex,
  type Rules,
} from './rules.ts';
import { plainSpelling } from '../../learn/network/features.ts';
import { unknownClass } from './spelling.ts';

/** The items of one span that larger spans may use. */
type Cell = readonly number[];

/** Among the items from `first` up to `last`, those whose label is the trie's. */
interface Layer {
  readonly trie: ChainTrie;
  readonly first: number;
  readonly last: number;
}

/** Growing a forest afresh for each sentence would take a third of the time. */
const SHARED_FOREST = new Forest();

/**
 * Every derivation that the guide allows and that comes within `margin` of the best. The forest
 * holds until the next call.
 */
export function fillChart(
  rules: Rules,
  words: readonly string[],
  guide: Guide,
  margin: number,
): Forest {
  const chart = new Chart(rules, guide, margin);
  for (let end = 1; end <= words.length; end++)
    for (let start = end - 1; start >= 0; start--) chart.fill(start, end, words[start]);
  return chart.forest;
}

function symbolsOf({ lexicon }: Rules, word: string): number[] {
  const plain = plainSpelling(word);
  const known =
    lexicon.get(plain) ?? lexicon.get(unknownClass(plain)) ?? lexicon.get(unknownClass(''));
  return [...(known ?? []), ...(lexicon.get(ANY_WORD) ?? [])];
}

class Chart {
  readonly forest = SHARED_FOREST;
  private readonly rules: Rules;
  private readonly index: RuleIndex;
  private readonly guide: Guide;
  private readonly filter: SpanFilter;
  private readonly cells: (Cell | undefined)[] = [];
  /** By symbol: its latest item, and its item in the other half of the split being tried. */
  private readonly latest: Int32Array;
  private readonly partners: Int32Array;
  private span = 0;
  private cellStart = 0;
  private layerStart = 0;

  constructor(rules: Rules, guide: Guide, margin: number) {
    this.forest.reset(margin);
    this.rules = rules;
    this.index = indexOf(rules);
    this.guide = guide;
    this.filter = new SpanFilter(rules, guide);
    this.latest = new Int32Array(rules.kinds.length);
    this.partners = new Int32Array(rules.kinds.length);
  }

  fill(start: number, end: number, word: string): void {
    const { forest, index } = this;
    const chainScores = this.guide.chains[(this.span = spanIndex(start, end))];
    if (!chainScores) return;
    const root = this.filter.focus(start, end);
    const first = (this.cellStart = this.layerStart = forest.items);
    if (end - start === 1) this.scan(word, this.guide.tags[start]);
    else this.combine(start, end);
    this.addSites();

    const lowest = end - start === 1 ? [root] : root.above;
    const layers = lowest.map((trie) => ({ trie, first, last: forest.items }));
    for (const layer of layers)
      for (const trie of layer.trie.above) layers.push(this.buildLayer(layer, trie));

    this.layerStart = forest.items;
    for (const layer of layers)
      if (layer.trie.chain >= 0) this.publish(layer, chainScores[layer.trie.chain]);
    this.applyUnary(index.toDependents, this.layerStart, KIND.word, KIND.site);
    this.applyUnary(index.toDependents, first, KIND.run, KIND.run);
    this.cells[this.span] = this.close();
    if (this.latest[GOAL] >= first) forest.goal = this.latest[GOAL];
  }

  private scan(word: string, tagScores: Scores): void {
    for (const symbol of symbolsOf(this.rules, word)) {
      const score = tagScores[this.rules.bases[symbol]];
      if (score > -Infinity)
        this.forest.addEdge(this.itemOf(symbol, true), NOTHING, NOTHING, score);
    }
  }

  private combine(start: number, end: number): void {
    for (let middle = start + 1; middle < end; middle++) {
      const left = this.cells[spanIndex(start, middle)];
      const right = this.cells[spanIndex(middle, end)];
      if (!left || !right) continue;
      this.applyBinary(this.index.byLeft, left, right, true);
      this.applyBinary(this.index.byRight, right, left, false);
    }
    this.applyUnary(this.index.toPhrase, this.cellStart, KIND.run, KIND.run);
  }

  private applyBinary(file: RuleTable, own: Cell, other: Cell, ownIsLeft: boolean): void {
    const { forest, partners } = this;
    const { starts, parents, others, needs, weights } = file;
    const { allowed } = this.filter;
    const { symbols } = forest;
    for (let i = 0; i < other.length; i++) partners[symbols[other[i]]] = other[i];
    for (let i = 0; i < own.length; i++) {
      const item = own[i];
      for (
        let rule = starts[symbols[item]], stop = starts[symbols[item] + 1];
        rule < stop;
        rule++
      ) {
        // This comes first, as it nearly always fails, which the processor learns to expect.
        const partner = partners[others[rule]];
        if (partner === NOTHING || allowed[needs[rule]] === 0) continue;
        const head = this.itemOf(parents[rule], true);
        if (ownIsLeft) forest.addEdge(head, item, partner, weights[rule]);
        else forest.addEdge(head, partner, item, weights[rule]);
      }
    }
    for (let i = 0; i < other.length; i++) partners[symbols[other[i]]] = NOTHING;
  }

  /** Applies a file's rules to the items from `first` on whose kind is within the bounds. */
  private applyUnary(file: RuleTable, first: number, lowest: number, highest: number): void {
    const { forest } = this;
    const { starts, parents, needs, weights } = file;
    const { allowed } = this.filter;
    for (let item = first, last = forest.items; item < last; item++) {
      const symbol = forest.symbols[item];
      const kind = this.rules.kinds[symbol];
      if (kind < lowest || kind > highest) continue;
      for (let rule = starts[symbol]; rule < starts[symbol + 1]; rule++)
        if (allowed[needs[rule]] !== 0)
          forest.addEdge(this.itemOf(parents[rule], true), item, NOTHING, weights[rule]);
    }
  }

  private addSites(): void {
    this.applyUnary(this.index.toSite, this.layerStart, KIND.word, KIND.phrase);
    this.applyUnary(this.index.toSite, this.layerStart, KIND.pooledSite, KIND.pooledSite);
  }

  /** Builds the phrases of `trie` whose only child is in the layer below. */
  private buildLayer(below: Layer, trie: ChainTrie): Layer {
    const { forest } = this;
    const { starts, parents, weights } = this.index.toPhrase;
    const first = (this.layerStart = forest.items);
    for (let item = below.first; item < below.last; item++) {
      if (!this.holds(below, item)) continue;
      const symbol = forest.symbols[item];
      for (let rule = starts[symbol]; rule < starts[symbol + 1]; rule++)
        if (this.rules.bases[parents[rule]] === trie.label)
          forest.addEdge(this.itemOf(parents[rule], true), item, NOTHING, weights[rule]);
    }
    this.addSites();
    return { trie, first, last: forest.items };
  }

  /** Copies a whole chain's items into the span's last layer, adding the chain's score. */
  private publish(layer: Layer, score: number): void {
    for (let item = layer.first; item < layer.last; item++) {
      const symbol = this.forest.symbols[item];
      if (
        this.holds(layer, item) &&
        (this.combines(symbol) || has(this.index.toDependents, symbol))
      )
        this.forest.addEdge(this.itemOf(symbol, false), item, NOTHING, score);
    }
  }

  private close(): Cell | undefined {
    const { symbols, items: last } = this.forest;
    const usable: number[] = [];
    for (let item = this.cellStart; item < last; item++)
      if (
        this.combines(symbols[item]) &&
        (item >= this.layerStart || !this.isLayered(symbols[item]))
      )
        usable.push(item);
    return usable.length > 0 ? usable : undefined;
  }

  private holds({ trie }: Layer, item: number): boolean {
    const symbol = this.forest.symbols[item];
    return this.isLayered(symbol) && (trie.label < 0 || this.rules.bases[symbol] === trie.label);
  }

  private combines(symbol: number): boolean {
    return this.index.binaryUses[symbol] > 0;
  }

  /** Whole words and phrases have an item in each layer, and other symbols one in each span. */
  private isLayered(symbol: number): boolean {
    const kind = this.rules.kinds[symbol];
    return kind >= KIND.word && kind <= KIND.site;
  }

  /** The symbol's current item. A copy is not `original`, and adds no node to the tree. */
  private itemOf(symbol: number, original: boolean): number {
    const item = this.latest[symbol];
    if (item >= this.layerStart || (item >= this.cellStart && !this.isLayered(symbol))) return item;
    const kind = this.rules.kinds[symbol];
    const isNode = original && (kind === KIND.word || kind === KIND.phrase);
    const label = isNode ? this.rules.bases[symbol] : -1;
    return (this.latest[symbol] = this.forest.addItem(symbol, label, this.span));
  }
}

function has({ starts }: RuleTable, symbol: number): boolean {
  return starts[symbol + 1] > starts[symbol];
}
