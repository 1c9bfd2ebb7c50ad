import { remember } from '../../base/tables.ts';
import type { Chain } from '../../learn/network/spans.ts';
import { KIND, NO_CHILD, PLACE, type Rules } from './rules.ts';
import type { Direction } from '../direction.ts';
import { TOP, type TgramHistory, type TgramSite } from './tgram.ts';

/** Collects symbols and rules. A symbol is made when its key is first asked for. */
export class RuleBuilder {
  private readonly labels = new Map([[TOP, 0]]);
  private readonly lexicon = new Map<string, number[]>();
  private readonly keys = new Map<unknown, number>();
  private readonly symbols: (readonly number[])[] = [];
  private readonly rules: (readonly number[])[] = [];
  private readonly standIns = new Map<number, { symbol: number; weight: number }>();

  constructor() {
    this.symbol(TOP, KIND.dependents, TOP, PLACE.whole);
  }

  symbol(key: unknown, kind: number, base: string, place: number, owner = base): number {
    return remember(
      this.keys,
      key,
      () => this.symbols.push([kind, this.label(base), place, this.label(owner)]) - 1,
    );
  }

  site(site: TgramSite): number {
    const place = site.parent === '' ? PLACE.anywhere : PLACE.inside;
    return this.symbol(site, KIND.site, site.base, place, site.parent || site.base);
  }

  dependents(history: TgramHistory): number {
    return this.symbol(history, KIND.dependents, history.base, placeOf(history.side));
  }

  word(key: unknown, tag: string, word: string): number {
    const symbol = this.symbol(key, KIND.word, tag, PLACE.anywhere);
    remember(this.lexicon, word, () => []).push(symbol);
    return symbol;
  }

  /** One symbol for a run of children of `base`. Runs that start alike share their symbols. */
  run(base: string, children: readonly number[]): number {
    return children.reduce((left, right) => this.pair(base, PLACE.inside, left, right));
  }

  pair(base: string, place: number, left: number, right: number): number {
    const key = `${base} ${left} ${right}`;
    if (!this.keys.has(key)) this.rule(this.symbol(key, KIND.run, base, place), 1, left, right);
    return this.symbol(key, KIND.run, base, place);
  }

  rule(parent: number, probability: number, left: number, right = NO_CHILD): void {
    this.rules.push([parent, left, right, Math.log(probability)]);
  }

  /** `parent` is `inner`, and then `outer`, if any, further out on that side. */
  outward(
    parent: number,
    probability: number,
    side: Direction,
    inner: number,
    outer = NO_CHILD,
  ): void {
    if (side === 'left' && outer !== NO_CHILD) this.rule(parent, probability, outer, inner);
    else this.rule(parent, probability, inner, outer);
  }

  /**
   * Lets `standIn` take the place of `symbol` in every rule. A unary rule would say the same, but
   * the chart would then build thousands of symbols from each stand-in, nearly all in vain.
   */
  allowInstead(symbol: number, standIn: number, probability: number): void {
    this.standIns.set(symbol, { symbol: standIn, weight: Math.log(probability) });
  }

  finish(chains: readonly Chain[]): Rules {
    const twins = this.rules.flatMap(([parent, left, right, weight]) => {
      const [first, second] = [this.standIns.get(left), this.standIns.get(right)];
      if (first) return [[parent, first.symbol, right, weight + first.weight]];
      return second ? [[parent, left, second.symbol, weight + second.weight]] : [];
    });
    const rules = this.rules.concat(twins);
    const column = (rows: (readonly number[])[], c: number): Int32Array =>
      Int32Array.from(rows, (row) => row[c]);
    const [kinds, bases, places, owners] = [0, 1, 2, 3].map((c) => column(this.symbols, c));
    const [parents, lefts, rights] = [0, 1, 2].map((c) => column(rules, c));
    const weights = Float32Array.from(rules, (rule) => rule[3]);
    const names = { labels: [...this.labels.keys()], chains, lexicon: this.lexicon };
    return { ...names, kinds, bases, places, owners, parents, lefts, rights, weights };
  }

  private label(name: string): number {
    return remember(this.labels, name, () => this.labels.size);
  }
}

export function placeOf(side: Direction): number {
  return side === 'left' ? PLACE.start : PLACE.end;
}
