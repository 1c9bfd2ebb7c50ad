import type { Figure, Size } from '../figure.ts';
import { scaleToFit } from '../geometry.ts';

/** A tree whose subtrees can be drawn apart. Its nodes are in pre-order. */
export interface Divisible {
  readonly nodes: readonly {
    readonly parent: number;
    /** How many words it has of its own. */
    readonly words: number;
    readonly isClause: boolean;
    readonly canMove: boolean;
  }[];
  /** From `root` down, with a numbered tab in place of each subtree that has moved. */
  readonly draw: (root: number, tabs: ReadonlyMap<number, string>) => Figure;
}

/** A phrase moves only where the best clause is this many times worse. */
const CLAUSE_BONUS = 3;
/** Fewer words are not worth a continuation. */
const LEAST_WORDS = 3;

/** A part that so many cuts leave too large is a long row of sisters, which more will not mend. */
const MOST_CUTS = 24;

function isWithin({ nodes }: Divisible, node: number, ancestor: number): boolean {
  let n = node;
  while (n > ancestor) n = nodes[n].parent;
  return n === ancestor;
}

/** The subtree to move next: a clause if possible, and as near to half of what is left as may be. */
function nextCut({ nodes }: Divisible, root: number, cuts: readonly number[]): number | undefined {
  const isLeft: boolean[] = [];
  for (const [n, { parent }] of nodes.entries())
    isLeft.push(n === root || (n > root && isLeft[parent] && !cuts.includes(n)));
  const sizes = nodes.map(({ words }, n) => (isLeft[n] ? words : 0));
  for (let n = nodes.length - 1; n > root; n--) sizes[nodes[n].parent] += sizes[n];
  const merit = (n: number): number =>
    Math.min(sizes[n], sizes[root] - sizes[n]) * (nodes[n].isClause ? CLAUSE_BONUS : 1);
  return [...nodes.keys()]
    .filter((n) => n > root && nodes[n].canMove && sizes[n] >= LEAST_WORDS)
    .sort((a, b) => merit(b) - merit(a))
    .at(0);
}

/**
 * The figure in parts that each fit their room, if any cuts can make them. The first is the main
 * one, and the others are its continuations, which the tabs number from 1.
 */
export function divide(whole: Divisible, roomOf: (part: number) => Size): Figure[] {
  const roots = [0];
  const parts: Figure[] = [];
  for (const root of roots) {
    const inOrder = (cuts: number[]): number[] => cuts.toSorted((a, b) => a - b);
    const draw = (cuts: number[]): Figure =>
      whole.draw(root, new Map(inOrder(cuts).map((cut, i) => [cut, String(roots.length + i)])));
    const scaleOf = (cuts: number[]): number =>
      Math.min(1, scaleToFit(draw(cuts), roomOf(parts.length)));

    let cuts: number[] = [];
    let scale = scaleOf(cuts);
    while (scale < 1 && cuts.length < MOST_CUTS) {
      const cut = nextCut(whole, root, cuts);
      if (cut === undefined) break;
      cuts = [...cuts.filter((other) => !isWithin(whole, other, cut)), cut];
      scale = scaleOf(cuts);
    }
    // A cut is undone if it gained nothing, or if a later one has made it needless.
    for (const cut of cuts) {
      const others = cuts.filter((other) => other !== cut);
      if (scaleOf(others) >= scale) cuts = others;
    }
    parts.push(draw(cuts));
    roots.push(...inOrder(cuts));
  }
  return parts;
}
