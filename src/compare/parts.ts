// Cuts the disagreement between two structures of the same words into parts that can each be taken
// from either side. Blocks that cannot stand without one another, as a junction and its conjuncts
// or two ways to divide some words, are one part.
import { remember } from '../base/tables.ts';
import { blockIds, counterparts, UNMATCHED } from '../tds/identity.ts';
import { outline } from '../tds/outline.ts';
import { NO_BLOCK, type Block, type Tds } from '../tds/tds.ts';
import { SIDES, type BySide } from './line-up.ts';

/** What is said of a block: where it is and what it acts as, or what it is. And so for a word. */
type Aspect = 'place' | 'category' | 'holder' | 'tag';
type Fact = readonly [aspect: Aspect, index: number];

/** One side's structure, with its blocks numbered so that a block which both have has one number. */
export interface Version {
  readonly tds: Tds;
  /** By shared number: the index in `tds`, or a hole. */
  readonly own: readonly (number | undefined)[];
  /** The other way. */
  readonly shared: readonly number[];
}

export interface Part {
  /** It lasts while the versions are edited elsewhere. */
  readonly key: string;
  /** Those in which the sides differ. */
  readonly facts: readonly Fact[];
}

export interface Parted extends BySide<Version> {
  readonly parts: readonly Part[];
  /** Undefined where the sides agree. */
  readonly partOf: (...fact: Fact) => Part | undefined;
  /** For a block that one side lacks, the block that stands for it there. */
  readonly heirs: ReadonlyMap<number, number>;
}

/** The block under its shared number, and with its parent's. */
export function blockIn({ tds, own, shared }: Version, number: number): Block | undefined {
  const block = tds.blocks[own[number] ?? NO_BLOCK] as Block | undefined;
  return block && { ...block, parent: shared[block.parent] ?? NO_BLOCK };
}

export function holderIn({ tds, shared }: Version, word: number): number {
  return shared[tds.words[word].block];
}

function versionOf(tds: Tds, shared: readonly number[]): Version {
  const own: number[] = [];
  for (const [b, number] of shared.entries()) own[number] = b;
  return { tds, own, shared };
}

function heirsIn(other: Version, { tds, shared }: Version): [number, number][] {
  return outline(tds).flatMap(({ head }, b): [number, number][] => {
    if (shared[b] in other.own) return [];
    let heir = other.tds.words[head].block;
    while (tds.blocks[b].kind === 'junction' && other.tds.blocks[heir].conjunct)
      heir = other.tds.blocks[heir].parent;
    return [[shared[b], other.shared[heir]]];
  });
}

export function partsOf(first: Tds, second: Tds): Parted {
  const a = versionOf(first, [...first.blocks.keys()]);
  const b = versionOf(
    second,
    counterparts(second, first).map((twin, i) => (twin === UNMATCHED ? a.own.length + i : twin)),
  );
  const heirs = new Map([...heirsIn(b, a), ...heirsIn(a, b)]);
  const leaders = new Map<string, string>();
  const leaderOf = (fact: Fact): string => {
    let name = fact.join();
    for (let next = leaders.get(name); next; next = leaders.get(name)) name = next;
    return name;
  };
  const differing = compareFacts({ a, b }, heirs, (fact, other) => {
    if (leaderOf(fact) !== leaderOf(other)) leaders.set(leaderOf(fact), leaderOf(other));
  });

  const ids = [...blockIds(first), ...blockIds(second)];
  const byLeader = new Map<string, { key: string; facts: Fact[] }>();
  for (const fact of differing) {
    const [aspect, index] = fact;
    const key = `${aspect} ${aspect === 'place' || aspect === 'category' ? ids[index] : index}`;
    remember(byLeader, leaderOf(fact), () => ({ key, facts: [] })).facts.push(fact);
  }
  const partOf: Parted['partOf'] = (...fact) => byLeader.get(leaderOf(fact));
  return { a, b, heirs, partOf, parts: [...byLeader.values()] };
}

/** Gives the facts that differ, and ties those that must come from one side. */
function compareFacts(
  versions: BySide<Version>,
  heirs: Parted['heirs'],
  tie: (fact: Fact, other: Fact) => void,
): Fact[] {
  const { a, b } = versions;
  const differing: Fact[] = [];
  for (const n of new Set([...a.shared, ...b.shared])) {
    const [ours, theirs] = SIDES.map((side) => blockIn(versions[side], n));
    for (const block of [ours, theirs])
      if (block?.conjunct) tie(['place', n], ['place', block.parent]);
    if (!ours || !theirs) {
      differing.push(['place', n]);
      tie(['category', n], ['place', n]);
      continue;
    }
    const differs = (...fields: (keyof Block)[]): boolean =>
      fields.some((field) => ours[field] !== theirs[field]);
    const placed =
      differs('parent', 'conjunct', 'derived') ||
      (!!ours.function && !!theirs.function && differs('function'));
    if (placed) differing.push(['place', n]);
    if (differs('original', 'degree')) differing.push(['category', n]);
    if (placed && !ours.conjunct && !differs('parent')) tie(['category', n], ['place', n]);
    // A link that has only followed its governor into another block is no disagreement of its own.
    if (heirs.get(ours.parent) === theirs.parent) tie(['place', n], ['place', ours.parent]);
    else if (heirs.get(theirs.parent) === ours.parent) tie(['place', n], ['place', theirs.parent]);
  }
  for (const [w, { role, tag }] of a.tds.words.entries()) {
    const holders = [holderIn(a, w), holderIn(b, w)];
    if (holders[0] !== holders[1] || role !== b.tds.words[w].role) differing.push(['holder', w]);
    for (const n of holders) if (heirs.has(n)) tie(['holder', w], ['place', n]);
    if (tag !== b.tds.words[w].tag) differing.push(['tag', w]);
  }
  return differing;
}
