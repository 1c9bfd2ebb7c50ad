import { argmax } from '../../base/arrays.ts';
import { dominates } from '../../tds/outline.ts';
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
/** Fewer words or levels are not worth a continuation. */
const LEAST_SIZE = 3;

/** A part that so many cuts leave too large is a long row of sisters, which more will not mend. */
const MOST_CUTS = 24;

/** No page holds more levels or words than these, so such a part is cut without being drawn. */
const MOST_LEVELS = 50;
const MOST_WORDS = 800;

/** For each node that the cuts leave below `root`: its words, and the levels above and below it. */
function measure(
  { nodes }: Divisible,
  root: number,
  cuts: readonly number[],
): Record<'sizes' | 'depths' | 'heights', Int32Array> {
  const [sizes, depths, heights] = [0, 1, 2].map(() => new Int32Array(nodes.length));
  for (let n = root; n < nodes.length; n++) {
    const { parent, words } = nodes[n];
    if (n > root && (depths[parent] === 0 || cuts.includes(n))) continue;
    depths[n] = n === root ? 1 : depths[parent] + 1;
    sizes[n] = words;
  }
  for (let n = nodes.length - 1; n > root; n--) {
    if (depths[n] === 0) continue;
    const { parent, canMove } = nodes[n];
    sizes[parent] += sizes[n];
    if (canMove) heights[parent] = Math.max(heights[parent], heights[n] + 1);
  }
  return { sizes, depths, heights };
}

/** The subtree to move next: a clause if possible, and as near to half of what is left as may be. */
function nextCut(whole: Divisible, root: number, cuts: readonly number[]): number | undefined {
  const { sizes, depths, heights } = measure(whole, root, cuts);
  const bestBy = (share: (node: number) => number): number | undefined => {
    const merits = whole.nodes.map(({ canMove, isClause }, n) =>
      n > root && canMove ? share(n) * (isClause ? CLAUSE_BONUS : 1) : 0,
    );
    const best = argmax(merits);
    return merits[best] > 0 ? best : undefined;
  };
  const ofWords = (n: number): number =>
    sizes[n] < LEAST_SIZE ? 0 : Math.min(sizes[n], sizes[root] - sizes[n]);
  // Words do not halve a chain of phrases that each hold only the next.
  const ofLevels = (n: number): number =>
    heights[n] < LEAST_SIZE ? 0 : Math.min(depths[n], heights[n]);
  return bestBy(ofWords) ?? bestBy(ofLevels);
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
    const scaleOf = (cuts: number[]): number => {
      const { sizes, heights } = measure(whole, root, cuts);
      if (sizes[root] > MOST_WORDS || heights[root] > MOST_LEVELS) return 0;
      return Math.min(1, scaleToFit(draw(cuts), roomOf(parts.length)));
    };

    let cuts: number[] = [];
    let scale = scaleOf(cuts);
    while (scale < 1 && cuts.length < MOST_CUTS) {
      const cut = nextCut(whole, root, cuts);
      if (cut === undefined) break;
      cuts = [...cuts.filter((other) => !dominates({ blocks: whole.nodes }, cut, other)), cut];
      scale = scaleOf(cuts);
    }
    // A cut is undone if it gained nothing, or if a later one has made it needless.
    for (const cut of cuts) {
      const others = cuts.filter((other) => other !== cut);
      if (scale > 0 && scaleOf(others) >= scale) cuts = others;
    }
    parts.push(draw(cuts));
    roots.push(...inOrder(cuts));
  }
  return parts;
}
