import { addCount } from '../base/tables.ts';
import type { Analysis } from '../document/entry.ts';
import { View } from './events/view.ts';
import type { Contribution, Factor, PartName } from './factor.ts';
import type { Judge } from './judge.ts';
import type { ScorerName } from './scorer-names.ts';
import { planOf } from './scorers.ts';

/** One reason why two analyses score differently. Plain JSON. */
export interface Term {
  readonly part: PartName;
  readonly text: string;
  /** Which analysis has the event. The parser's term is about both. */
  readonly side: 'a' | 'b' | 'both';
  readonly blockA?: number;
  readonly blockB?: number;
  /** The first and last word of the phrase, for an event of the tree. */
  readonly span?: readonly [first: number, last: number];
  /** What it adds to total(a) − total(b). */
  readonly delta: number;
  /** For a counted event: how often training saw it and its context, at `level`. */
  readonly count?: number;
  readonly contextCount?: number;
  /** The most specific back-off level that has seen it, from 1. The last stands for none. */
  readonly level?: number;
  readonly levels?: number;
  /** What that level looks at: "the two tags". */
  readonly levelText?: string;
  /** For an event that the network judged: its probability. */
  readonly chance?: number;
}

const ROUNDING = 1e-12;

/** Just the events in which two analyses of a list differ, the weightiest first. */
export function explain(
  judge: Judge,
  scorer: ScorerName,
  analyses: readonly Analysis[],
  a: number,
  b: number,
): Term[] {
  const { factors, parser } = planOf(judge, scorer, analyses);
  const views = { a: new View(analyses[a]), b: new View(analyses[b]) };
  const terms: Term[] = [];
  if (parser && parser[a] !== parser[b]) {
    const text = `the parser’s ${placeText(analyses, a)} against its ${placeText(analyses, b)}`;
    terms.push({ part: 'Parser', text, side: 'both', delta: parser[a] - parser[b] });
  }
  for (const { factor, weight } of factors) {
    const ofA = factor.contributions(judge, views.a);
    const ofB = factor.contributions(judge, views.b);
    for (const only of without(ofA, ofB)) terms.push(termOf(factor, weight, views.a, only, 'a'));
    for (const only of without(ofB, ofA)) terms.push(termOf(factor, weight, views.b, only, 'b'));
  }
  return terms
    .filter((term) => Math.abs(term.delta) > ROUNDING)
    .sort((x, y) => Math.abs(y.delta) - Math.abs(x.delta));
}

function placeText(analyses: readonly Analysis[], index: number): string {
  const { score } = analyses[index];
  return `#${index + 1}${score === undefined ? '' : ` (score ${String(Number(score.toPrecision(6))).replace('-', '−')})`}`;
}

/** The events that `others` has no match for. An event of the same block is matched first. */
function without(events: Contribution[], others: readonly Contribution[]): Contribution[] {
  const loose = ({ key, value }: Contribution): string => `${key} ${value}`;
  const strict = (found: Contribution): string => `${loose(found)} ${found.event.subject}`;
  const unmatched = subtract(others, events, strict);
  return subtract(subtract(events, others, strict), unmatched, loose);
}

function subtract<T>(items: readonly T[], others: readonly T[], keyOf: (item: T) => string): T[] {
  const left = new Map<string, number>();
  for (const key of others.map(keyOf)) addCount(left, key);
  return items.filter((item) => {
    const key = keyOf(item);
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count <= 0;
  });
}

function termOf(
  factor: Factor,
  weight: number,
  view: View,
  { value, event, evidence, chance }: Contribution,
  side: 'a' | 'b',
): Term {
  const phrase = factor.needsTree ? view.phrases.at(event.subject) : undefined;
  return {
    part: factor.part,
    text: factor.describe(view, event),
    side,
    ...(side === 'a' ? { blockA: event.block } : { blockB: event.block }),
    ...(phrase && { span: [phrase.first, phrase.last] }),
    delta: (side === 'a' ? weight : -weight) * value,
    ...evidence,
    ...(chance !== undefined && { chance }),
  };
}
