// From a derivation to a TDS.
import { canonical } from '../../../tds/canonical.ts';
import {
  CATEGORIES,
  NO_BLOCK,
  type Block,
  type Tds,
  type Token,
  type Word,
} from '../../../tds/tds.ts';
import type { Estimates } from '../process/estimates.ts';
import type { Member } from '../process/label.ts';
import { CONJUNCT, FIRST_CONJUNCT, MAIN } from '../process/types.ts';
import { placeMarks } from '../marks.ts';
import type { TokenString } from '../spelling.ts';
import type { ChartDerivation, ChartNode } from './forest.ts';

interface Part {
  readonly node: ChartNode;
  parent: number;
}

/** `tagOf` gives a word's tag once its use is known; a head comes with the tag that it was read with. */
export function derivedStructure(
  derivation: ChartDerivation,
  tokens: readonly Token[],
  string: TokenString,
  estimates: Estimates,
  tagOf: (position: number, role: Member['role'], tag?: number) => string,
): Tds {
  const parts: Part[] = [];
  collect(derivation, NO_BLOCK, parts);

  const words = tokens.map(({ form }, w): Word => ({
    form,
    tag: tagOf(w, 'punctuation'),
    role: 'punctuation',
    block: 0,
  }));
  for (const [b, { node, parent }] of parts.entries())
    for (const { at, role } of node.nucleus.members) {
      const w = string.positions[at];
      const tag = tagOf(w, role, at === node.nucleus.head.at ? node.nucleus.head.tag : undefined);
      words[w] = { form: tokens[w].form, tag, role, block: role === 'conjunction' ? parent : b };
    }
  const blocks: Block[] = [];
  for (const { node, parent } of parts) {
    const { role, nucleus } = node;
    const conjunct = role === CONJUNCT || role === FIRST_CONJUNCT;
    const original = CATEGORIES[nucleus.head.category];
    const derived = conjunct ? blocks[parent].derived : role === MAIN ? original : CATEGORIES[role];
    const kind = nucleus.label.junction ? 'junction' : 'standard';
    blocks.push({ kind, parent, conjunct, original, derived, label: '' });
  }
  return placeMarks(canonical({ words, blocks }, 0).tds, estimates);
}

/** Adds the step's node and all below it. Gives the part whose dependent has yet to land, if any. */
function collect(
  { hyperedge, right: closing }: ChartDerivation,
  parent: number,
  parts: Part[],
): number | null {
  if (!hyperedge.node || !closing) return null;
  const self = parts.push({ node: hyperedge.node, parent }) - 1;
  const steps: ChartDerivation[] = [];
  for (let step = closing.left; step; step = step.left) steps.unshift(step);

  let regent: number | null = null;
  let moved: number | null = null;
  for (const step of steps) {
    if (step.hyperedge.act === 'land') moved = parts.length;
    regent = collect(step, self, parts) ?? regent;
    if (regent === null || moved === null) continue;
    parts[moved].parent = regent;
    regent = moved = null;
  }
  return closing.hyperedge.act === 'leave' ? self : regent;
}
