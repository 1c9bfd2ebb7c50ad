// The smoothing that the paper leaves to later work. Each choice can give way to a coarser one, at
// the price that Witten and Bell's estimate sets, until every tree has a derivation:
//   a head:      label and parent → label → the treebank's label with any children
//   a dependent: full history → the phrase's treebank label
import { addCount, remember } from '../../base/tables.ts';
import { interpolate } from '../../learn/interpolation.ts';
import type { Chain } from '../../learn/network/spans.ts';
import { compileTgrams, type Compiled } from './compile.ts';
import { placeOf, type RuleBuilder } from './rule-builder.ts';
import { ANY_WORD, GOAL, KIND, NO_CHILD, PLACE, type Rules } from './rules.ts';
import type { Direction } from '../direction.ts';
import type { HeadTgram, TgramHistory, TgramSite, Tgrams } from './tgram.ts';

/** The count that is given to what was never seen. */
const UNSEEN = 0.3;
/** The probability of a root, or of a phrase's head, that fits nothing seen. */
const LOOSE = 0.001;

/** The outcomes seen in each context. */
class Tally<Context, Outcome> {
  readonly counts = new Map<Context, Map<Outcome, number>>();
  private readonly totals = new Map<Context, number>();

  add(context: Context, outcome: Outcome, count: number): void {
    addCount(
      remember(this.counts, context, () => new Map()),
      outcome,
      count,
    );
    addCount(this.totals, context, count);
  }

  total(context: Context): number {
    return this.totals.get(context) ?? 0;
  }

  /** The chance of an outcome that is new in this context. */
  backOff(context: Context): number {
    const kinds = this.counts.get(context)?.size ?? 1;
    return interpolate(0, this.total(context), kinds, 1);
  }
}

export function smoothedRules(
  tgrams: Tgrams,
  tags: readonly string[],
  chains: readonly Chain[],
): Rules {
  // Deeper T-grams count the same nodes again, so depth 1 alone says how well a context is known.
  const seen = new Tally<TgramSite | TgramHistory, object>();
  for (const tgram of tgrams.heads.filter(isMinimal))
    for (const [site, count] of tgram.counts) seen.add(site, tgram, count);
  for (const tgram of tgrams.dependents.filter(isMinimal))
    for (const [history, { count }] of tgram.uses) seen.add(history, tgram, count);

  const compiled = compileTgrams(tgrams, (context) => seen.backOff(context));
  const { builder } = compiled;
  const phrases = new Set(chains.flatMap((chain) => (chain === '' ? [] : chain.split(' '))));
  const labels = [...new Set([...tags, ...phrases])];
  smoothHeads(compiled, tgrams, seen, tags);
  smoothDependents(builder, tgrams, seen, phrases, labels);
  for (const label of labels) builder.rule(GOAL, LOOSE, plainSite(builder, label));
  for (const base of phrases) addLoosePhrase(builder, base, labels);
  return builder.finish(chains);
}

const isMinimal = ({ depth }: { depth: number }): boolean => depth === 1;

/** Any phrase or tag of this label, whatever its pre-head and parent. */
function plainSite(builder: RuleBuilder, base: string): number {
  return builder.symbol(`plain ${base}`, KIND.site, base, PLACE.anywhere);
}

function anyDependents(builder: RuleBuilder, base: string, side: Direction): number {
  return builder.symbol(`any ${base} ${side}`, KIND.dependents, base, placeOf(side));
}

function smoothHeads(
  { builder, symbols }: Compiled,
  { heads }: Tgrams,
  seen: Tally<TgramSite | TgramHistory, object>,
  tags: readonly string[],
): void {
  const pool = (base: string, label: string, edges = ''): number =>
    builder.symbol(`pool ${label} ${edges}`, KIND.pooledSite, base, PLACE.anywhere);
  const pooled = new Tally<number, HeadTgram>();
  const preHeads = new Tally<string, string>();
  const sites = new Set<TgramSite>();
  for (const tgram of heads) {
    for (const [site, count] of tgram.counts) {
      const { base, label, edges } = site;
      sites.add(site);
      pooled.add(pool(base, label), tgram, count);
      if (edges !== '') pooled.add(pool(base, label, edges), tgram, count);
      if (isMinimal(tgram)) preHeads.add(base, label, count);
    }
  }
  for (const [symbol, counts] of pooled.counts)
    for (const [tgram, count] of counts)
      builder.rule(symbol, count / pooled.total(symbol), symbols.get(tgram) ?? NO_CHILD);
  for (const site of sites)
    builder.rule(builder.site(site), seen.backOff(site), pool(site.base, site.label, site.edges));
  for (const tag of tags) {
    if (preHeads.total(tag) === 0) preHeads.add(tag, tag, UNSEEN);
    const anyWord = builder.word(`word ${tag}`, tag, ANY_WORD);
    builder.rule(pool(tag, tag), UNSEEN / (preHeads.total(tag) + 1), anyWord);
  }
  for (const [base, counts] of preHeads.counts)
    for (const [label, count] of counts)
      builder.rule(plainSite(builder, base), count / preHeads.total(base), pool(base, label));
}

function smoothDependents(
  builder: RuleBuilder,
  { dependents }: Tgrams,
  seen: Tally<TgramSite | TgramHistory, object>,
  phrases: ReadonlySet<string>,
  labels: readonly string[],
): void {
  const outcome = (child: string, last: boolean): string => `${child} ${last}`;
  const tally = new Tally<number, string>();
  for (const { children, uses } of dependents.filter(isMinimal)) {
    for (const [history, { count, next }] of uses) {
      const any = anyDependents(builder, history.base, history.side);
      tally.add(any, outcome(children[0].site.base, next === null), count);
      builder.allowInstead(builder.dependents(history), any, seen.backOff(history));
    }
  }
  function addSide(base: string, side: Direction): void {
    const any = anyDependents(builder, base, side);
    const total = tally.total(any) + 2 * labels.length * UNSEEN;
    for (const child of labels) {
      for (const last of [true, false]) {
        const count = (tally.counts.get(any)?.get(outcome(child, last)) ?? 0) + UNSEEN;
        builder.outward(any, count / total, side, plainSite(builder, child), last ? NO_CHILD : any);
      }
    }
  }
  for (const base of phrases) for (const side of ['left', 'right'] as const) addSide(base, side);
}

/** A phrase of any children, read from left to right with no head. */
function addLoosePhrase(builder: RuleBuilder, base: string, labels: readonly string[]): void {
  const loose = builder.symbol(`loose ${base}`, KIND.phrase, base, PLACE.whole);
  builder.rule(plainSite(builder, base), LOOSE, loose);
  for (const first of labels)
    for (const rest of [NO_CHILD, anyDependents(builder, base, 'right')])
      builder.rule(loose, 0.5 / labels.length, plainSite(builder, first), rest);
}
