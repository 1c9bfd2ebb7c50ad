import type { Category } from '../../tds/tds.ts';
import { partsOf, STEMMA_SPACE, type LinePart, type StemmaInput } from './parts.ts';

const SISTER_SPACE = 20;
const JUNCTION_LINE = 28;

/** Tesnière writes the actants first and the circumstants last, whatever the order of the words. */
const RANKS: Readonly<Record<Category, number>> = { N: 0, V: 1, J: 2, A: 3 };

/** A block that is no conjunct, with its conjuncts on one line and their dependents below. */
export interface Cluster {
  readonly block: number;
  /** Their `left` is from the left edge of the cluster, as are the children's. */
  readonly parts: readonly LinePart[];
  readonly children: readonly Cluster[];
  readonly width: number;
  /** Where links arrive, from the left edge. */
  readonly centre: number;
  left: number;
}

const end = (item: { left: number; width: number }): number => item.left + item.width;

function centreOver(clusters: readonly Cluster[]): number {
  const [first, last] = [clusters[0], clusters[clusters.length - 1]];
  return (first.left + first.centre + last.left + last.centre) / 2;
}

/** The dependents of the blocks on a line. Shared ones go outside the conjuncts' own. */
function dependentsOf({ tds, outlines }: StemmaInput, parts: LinePart[], block: number): number[] {
  const ranked = (b: number): number[] =>
    outlines[b].dependents.toSorted(
      (p, q) => RANKS[tds.blocks[p].derived] - RANKS[tds.blocks[q].derived],
    );
  const owners = (kind: LinePart['kind']): number[] =>
    parts.filter((part) => part.kind === kind).map((part) => part.block);
  const junctions = tds.blocks[block].kind === 'junction' ? [block, ...owners('(')] : [];
  const shared = junctions.flatMap(ranked);
  const leads = (d: number): boolean => outlines[d].head < outlines[block].head;
  const own = owners('nucleus').flatMap(ranked);
  return [...shared.filter(leads), ...own, ...shared.filter((d) => !leads(d))];
}

/**
 * Sets the parts from left to right, each nucleus over its own dependents where there is room.
 * Only the lines of junctions stretch, and those between two such nuclei stretch alike.
 */
function spread(parts: LinePart[], wishes: Map<LinePart, number>): void {
  let x = 0;
  let settled = -1;
  for (const [i, part] of parts.entries()) {
    part.left = x + (part.joined === undefined ? STEMMA_SPACE : JUNCTION_LINE);
    const wish = wishes.get(part);
    if (wish !== undefined) {
      const slack = wish - part.width / 2 - part.left;
      const loose = parts.slice(settled + 1, i + 1);
      const lines = loose.filter(({ joined }) => joined !== undefined).length;
      let shift = settled < 0 ? slack : 0;
      for (const other of loose) {
        if (settled >= 0 && other.joined !== undefined) shift += Math.max(0, slack) / lines;
        other.left += shift;
      }
      settled = i;
    }
    x = end(part);
  }
}

function clusterOf(source: StemmaInput, block: number, clusters: readonly Cluster[]): Cluster {
  const parts = partsOf(source, block);
  const children = dependentsOf(source, parts, block).map((d) => clusters[d]);
  for (const [i, child] of children.entries())
    child.left = i === 0 ? 0 : end(children[i - 1]) + SISTER_SPACE;

  const nuclei = parts.filter(({ kind }) => kind === 'nucleus');
  const wishes = new Map<LinePart, number>();
  for (const nucleus of nuclei) {
    const own = source.outlines[nucleus.block].dependents.map((d) => clusters[d]);
    if (own.length > 0) wishes.set(nucleus, centreOver(own.sort((a, b) => a.left - b.left)));
  }
  spread(parts, wishes);
  const across = (): number => (nuclei[0].left + end(nuclei[nuclei.length - 1])) / 2;
  const offset = wishes.size === 0 && children.length > 0 ? centreOver(children) - across() : 0;
  for (const part of parts) part.left += offset;

  const items = [...parts, ...children];
  const left = Math.min(parts[0].left, children[0]?.left ?? Infinity);
  for (const item of items) item.left -= left;
  const width = items.reduce((most, item) => Math.max(most, end(item)), 0);
  const stem = parts.find((part) => part.kind === 'stem' && part.block === block);
  const centre = stem ? stem.left + stem.width / 2 : across();
  return { block, parts, children, width, centre, left: 0 };
}

/** The horizontal half of the stemma. Subtrees never share a stretch, so no link meets a word. */
export function arrange(source: StemmaInput): Cluster {
  const clusters = new Array<Cluster>(source.tds.blocks.length);
  for (let b = clusters.length - 1; b >= 0; b--)
    if (!source.tds.blocks[b].conjunct) clusters[b] = clusterOf(source, b, clusters);
  return clusters[0];
}
