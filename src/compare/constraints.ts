// Facts that a structure holds to, and constraints that require them or rule them out.
import { categoryPhrase, listed, quoteBlock } from '../tds/quote.ts';
import { outline, type BlockOutline } from '../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { blockIds } from '../tds/identity.ts';
import { remember } from '../base/tables.ts';

/** A block's governor, its own words, a junction's conjuncts, or a block's two categories. */
export const FACT_KINDS = ['link', 'junction', 'block', 'category'] as const;
export type FactKind = (typeof FACT_KINDS)[number];

/** Structures over the same words have the same topics, and give each at most one value. */
export interface Fact {
  readonly topic: string;
  readonly value: string;
}

/** Plain JSON. One of the facts must hold or, if they are not `required`, none may. */
export interface Constraint {
  readonly facts: readonly Fact[];
  readonly required: boolean;
  /** What it demands, as a sentence. */
  readonly text: string;
}

/** A fact, with the block that it is about. */
export interface Claim extends Fact {
  readonly kind: FactKind;
  readonly block: number;
}

const claimsCache = new WeakMap<Tds, ReadonlyMap<string, Claim>>();

/** All that a structure claims, by topic. Only the place of punctuation is left open. */
export function claimsOf(tds: Tds): ReadonlyMap<string, Claim> {
  return remember(claimsCache, tds, () => new Map(listClaims(tds).map((one) => [one.topic, one])));
}

function listClaims(tds: Tds): Claim[] {
  const ids = blockIds(tds);
  const outlines = outline(tds);
  const claims: Claim[] = [];
  // A junction shares its head with its first conjunct, so it is told apart by its height above it.
  const heights = new Array<number>(ids.length).fill(0);
  for (let block = ids.length - 1; block >= 0; block--) {
    const { head, conjuncts, governor } = outlines[block];
    const { kind, original, derived } = tds.blocks[block];
    if (kind === 'junction') heights[block] = heights[conjuncts[0]] + 1;
    const claim = (about: FactKind, value: string): void => {
      claims.push({ kind: about, block, topic: `${about} ${head} ${heights[block]}`, value });
    };
    if (kind === 'junction') claim('junction', ids[block]);
    else claim('link', governor === NO_BLOCK ? 'root' : ids[governor]);
    claim(
      'block',
      ownWords(tds, outlines[block])
        .map((w) => `${w} ${tds.words[w].role}`)
        .join(),
    );
    claim('category', original + derived);
  }
  return claims;
}

export function ownWords(tds: Tds, { words }: BlockOutline): number[] {
  return words.filter((w) => tds.words[w].role !== 'punctuation');
}

/**
 * Requires or rules out what `tds` says of a block. For a junction, `block` means its conjuncts;
 * for a conjunct, `junction` means the junction that it is in.
 */
export function constraintOn(
  tds: Tds,
  block: number,
  kind: FactKind,
  required: boolean,
): Constraint {
  const { kind: type, conjunct, parent } = tds.blocks[block];
  const outlines = outline(tds);
  let [about, subject] = [kind, block];
  if (kind === 'block' && type === 'junction') about = 'junction';
  if (kind === 'junction' && type === 'standard')
    [about, subject] = conjunct ? [kind, parent] : ['block', block];
  const holder = about === 'link' ? tds.words[outlines[block].head].block : subject;
  const facts = [...claimsOf(tds).values()]
    .filter((claim) => claim.kind === about && claim.block === holder)
    .map(({ topic, value }) => ({ topic, value }));
  return { facts, required, text: statement(tds, subject, about, required) };
}

export function statement(tds: Tds, block: number, kind: FactKind, holds: boolean): string {
  const { governor, conjuncts } = outline(tds)[block];
  const name = quoteBlock(tds, block);
  const is = holds ? 'is' : 'is not';
  if (kind === 'category') return `${name} ${is} ${categoryPhrase(tds.blocks[block])}`;
  if (kind === 'block') return `${name} ${is} ${conjuncts.length > 0 ? 'a junction' : 'one block'}`;
  if (kind === 'junction')
    return `${listed(conjuncts.map((b) => quoteBlock(tds, b)))} ${holds ? '' : 'do not '}form a junction`;
  if (governor === NO_BLOCK) return `${name} ${is} the root`;
  return `${name} ${holds ? 'depends' : 'does not depend'} on ${quoteBlock(tds, governor)}`;
}

export function satisfies(tds: Tds, { facts, required }: Constraint): boolean {
  const claims = claimsOf(tds);
  return facts.some(({ topic, value }) => claims.get(topic)?.value === value) === required;
}

interface Filtered {
  /** The indices of the candidates that are left. Never empty, unless the list is. */
  readonly remaining: number[];
  /** The indices of the constraints that would have left none, and were passed over. */
  readonly unmet: number[];
}

/** Applies the constraints in their order. */
export function filterCandidates(
  candidates: readonly { readonly tds: Tds }[],
  constraints: readonly Constraint[],
): Filtered {
  let remaining = [...candidates.keys()];
  const unmet: number[] = [];
  for (const [c, constraint] of constraints.entries()) {
    const left = remaining.filter((i) => satisfies(candidates[i].tds, constraint));
    if (left.length > 0) remaining = left;
    else unmet.push(c);
  }
  return { remaining, unmet };
}
