// Head rules, compiled from the notation that the tag sets have them in.
import { memoised } from '../base/tables.ts';
import { parseLabel } from '../tree/label.ts';
import type { Tree } from '../tree/tree.ts';
import { PENN } from './penn.ts';
import type { Scheme } from './scheme.ts';

/** Asides head a phrase only if nothing else can. */
const ASIDES = ['PRN', 'INTJ', 'EDITED', 'LST', 'UH'];
const EMPTY_WORDS = ", . : `` '' -LRB- -RRB- HYPH CC CONJP IN TO POS RP PRT -NONE-".split(' ');

/** Lower is better. An odd rank prefers the last of its children, an even one the first. */
export type HeadRule = ReadonlyMap<string, number>;
const UNLISTED = 100;

/** Reads a rule in the notation of `SchemeTable.heads`. */
export function compileHeadRule(rule: string): HeadRule {
  const ranks = new Map<string, number>();
  for (const label of ASIDES) ranks.set(label, UNLISTED + 2);
  for (const label of EMPTY_WORDS) ranks.set(label, UNLISTED + 4);
  for (const [i, group] of rule.split('; ').entries()) {
    const rank = 2 * i + (group.startsWith('>') ? 1 : 0);
    for (const label of group.slice(1).split(' ')) ranks.set(label, rank);
  }
  return ranks;
}

const compiled = memoised(compileHeadRule);

/** The rule for a phrase with this label, or else for one of its type. */
export function headRule({ heads }: Scheme, base: string, type = base): HeadRule {
  return compiled(heads[[base, type].find((name) => Object.hasOwn(heads, name)) ?? '*']);
}

const pennRule = memoised((label) => headRule(PENN, parseLabel(label).base));

/** Whether a child labelled `later` takes the head from an earlier sister. */
export function outranks(rule: HeadRule, later: string, earlier: string): boolean {
  const rank = rule.get(later) ?? UNLISTED;
  const held = rule.get(earlier) ?? UNLISTED;
  return rank < held || (rank === held && rank % 2 === 1);
}

/** The index of a phrase's head child, judged by labels alone: an auxiliary heads its VP. */
export function headChild(tree: Tree, rule = pennRule(tree.label)): number {
  let head = 0;
  for (let i = 1; i < tree.children.length; i++) {
    const later = parseLabel(tree.children[i].label).base;
    if (outranks(rule, later, parseLabel(tree.children[head].label).base)) head = i;
  }
  return head;
}
