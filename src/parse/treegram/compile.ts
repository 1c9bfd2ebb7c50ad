// The direct estimate of section 2.4, and the derivations of section 2.3, as rules for the chart.
import { sumOf } from '../../base/arrays.ts';
import { addCount } from '../../base/tables.ts';
import { RuleBuilder } from './rule-builder.ts';
import { GOAL, KIND, NO_CHILD, PLACE } from './rules.ts';
import type { HeadTgram, TgramHistory, TgramSite, Slot, Tgrams } from './tgram.ts';

/** The share of a site's or history's probability that smoothing takes from what was seen there. */
type BackOffWeight = (context: TgramSite | TgramHistory) => number;

export interface Compiled {
  readonly builder: RuleBuilder;
  readonly symbols: ReadonlyMap<HeadTgram, number>;
}

export function compileTgrams(tgrams: Tgrams, backOff: BackOffWeight = () => 0): Compiled {
  const builder = new RuleBuilder();
  const symbols = new Map<HeadTgram, number>();
  const totals = totalsOf(tgrams);
  const probability = (context: TgramSite | TgramHistory, count: number): number =>
    ((1 - backOff(context)) * count) / (totals.get(context) ?? count);
  const runOf = (base: string, children: readonly Slot[]): number =>
    builder.run(
      base,
      children.map(({ site, inner }) => (inner && symbols.get(inner)) ?? builder.site(site)),
    );

  const sentences = sumOf([...tgrams.roots.values()]);
  for (const [site, count] of tgrams.roots)
    builder.rule(GOAL, count / sentences, builder.site(site));

  for (const tgram of tgrams.heads) {
    const { base, word, children } = tgram;
    const symbol =
      word === null
        ? complete(builder, tgram, runOf(base, children))
        : builder.word(tgram, base, word);
    symbols.set(tgram, symbol);
    for (const [site, count] of tgram.counts)
      builder.rule(builder.site(site), probability(site, count), symbol);
  }

  for (const { children, uses } of tgrams.dependents) {
    const [{ base, side }] = uses.keys();
    const run = runOf(base, children);
    for (const [history, { count, next }] of uses) {
      const rest = next ? builder.dependents(next) : NO_CHILD;
      builder.outward(builder.dependents(history), probability(history, count), side, run, rest);
    }
  }
  return { builder, symbols };
}

/** The symbol of a phrase's head T-gram, which takes its right dependents and then its left ones. */
function complete(builder: RuleBuilder, tgram: HeadTgram, run: number): number {
  const symbol = builder.symbol(tgram, KIND.phrase, tgram.base, PLACE.whole);
  const right = tgram.right ? builder.dependents(tgram.right) : NO_CHILD;
  if (tgram.left) {
    const rest = right === NO_CHILD ? run : builder.pair(tgram.base, PLACE.end, run, right);
    builder.rule(symbol, 1, builder.dependents(tgram.left), rest);
  } else builder.rule(symbol, 1, run, right);
  return symbol;
}

function totalsOf({ heads, dependents }: Tgrams): Map<TgramSite | TgramHistory, number> {
  const totals = new Map<TgramSite | TgramHistory, number>();
  for (const { counts } of heads) for (const [site, count] of counts) addCount(totals, site, count);
  for (const { uses } of dependents)
    for (const [history, { count }] of uses) addCount(totals, history, count);
  return totals;
}
