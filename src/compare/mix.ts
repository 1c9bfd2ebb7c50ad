// One structure from parts of two. Links from both sides may make a cycle or a second root: then
// further parts are taken, so that the result says nothing that neither annotator said.
import { retagged } from '../document/carry.ts';
import { finishEdit } from '../edit/categories.ts';
import { beginEdit } from '../edit/draft.ts';
import { canonical } from '../tds/canonical.ts';
import { NO_BLOCK, type Block, type Tds } from '../tds/tds.ts';
import { OTHER, type Side } from './line-up.ts';
import { blockIn, holderIn, type Part, type Parted } from './parts.ts';

/** The side of each part that is decided, by its key. */
export type Taken = Readonly<Partial<Record<string, Side>>>;

type SideOf = (part: Part | undefined) => Side;

/** By shared number, with holes for those that are not taken. */
function blocksBy(parted: Parted, sideOf: SideOf): Block[] {
  const { a, b, partOf, heirs } = parted;
  const blocks: Block[] = [];
  for (const n of new Set([...a.shared, ...b.shared])) {
    const placed = blockIn(parted[sideOf(partOf('place', n))], n);
    const block = blockIn(parted[sideOf(partOf('category', n))], n);
    if (!placed || !block) continue;
    const { parent, conjunct, derived, function: name } = placed;
    blocks[n] = { ...block, parent, conjunct, derived, function: name };
  }
  return blocks.map((block) =>
    block.parent in blocks ? block : { ...block, parent: heirs.get(block.parent) ?? NO_BLOCK },
  );
}

/** The blocks whose links keep these from being a tree: a cycle, or all the roots. */
function culpritsAmong(blocks: readonly Block[]): number[] {
  const present = [...blocks.keys()].filter((n) => n in blocks);
  const rooted = new Set([NO_BLOCK]);
  for (const start of present) {
    const path: number[] = [];
    for (let n = start; !rooted.has(n); n = blocks[n].parent) {
      if (!(n in blocks)) return [n];
      if (path.includes(n)) return path.slice(path.indexOf(n));
      path.push(n);
    }
    for (const n of path) rooted.add(n);
  }
  const roots = present.filter((n) => blocks[n].parent === NO_BLOCK);
  return roots.length > 1 ? roots : [];
}

/**
 * Decides parts until they make a tree with the undecided ones on the side `rest`. A part that
 * was decided is changed only if there is no other way, and then to the side `favoured`.
 */
function settled(parted: Parted, given: Taken, rest: Side, favoured: Side): Taken {
  const taken = { ...given };
  const sideOf: SideOf = (part) => (part && taken[part.key]) ?? rest;
  for (;;) {
    const culprits = culpritsAmong(blocksBy(parted, sideOf));
    if (culprits.length === 0) return taken;
    const suspects = culprits
      .flatMap((n) => [n, blockIn(parted[sideOf(parted.partOf('place', n))], n)?.parent ?? n])
      .flatMap((n) => parted.partOf('place', n) ?? []);
    const open = suspects.find(({ key }) => !taken[key]);
    // With every part from one side the blocks are a tree, so there is always one more to change.
    const [part] = open
      ? [open]
      : [...suspects, ...parted.parts].filter((p) => sideOf(p) !== favoured);
    taken[part.key] = open ? OTHER[rest] : favoured;
  }
}

/** Takes a part from a side, with the parts that it cannot stand without. */
export function takePart(parted: Parted, taken: Taken, key: string, side: Side): Taken {
  return settled(parted, { ...taken, [key]: side }, OTHER[side], side);
}

/** Takes the undecided parts from a side, except those that the decided ones rule out. */
export function takeRest(parted: Parted, taken: Taken, side: Side): Taken {
  const needed = settled(parted, taken, side, OTHER[side]);
  return Object.fromEntries(parted.parts.map(({ key }) => [key, needed[key] ?? side]));
}

/** Always well formed. What is undecided is the first version's. */
export function mix(parted: Parted, given: Taken): Tds {
  const taken = takeRest(parted, given, 'a');
  const sides = new Set(Object.values(taken));
  if (sides.size < 2) return parted[sides.has('b') ? 'b' : 'a'].tds;
  const sideOf: SideOf = (part) => (part && taken[part.key]) ?? 'a';
  const blocks = blocksBy(parted, sideOf);
  const words = parted.a.tds.words.map((word, w) => {
    const holding = parted[sideOf(parted.partOf('holder', w))];
    const { tag } = parted[sideOf(parted.partOf('tag', w))].tds.words[w];
    return { ...retagged(word, tag), role: holding.tds.words[w].role, block: holderIn(holding, w) };
  });
  const root = blocks.findIndex((block, n) => n in blocks && block.parent === NO_BLOCK);
  // As after any edit, a function goes if its block is no longer under a verb.
  return finishEdit(beginEdit(canonical({ words, blocks }, root).tds), 0).tds;
}
