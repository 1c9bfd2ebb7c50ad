import { isBuiltIn } from '../../tds/labels.ts';
import { FUNCTIONS, type Block } from '../../tds/tds.ts';
import { partsOf, sharesLine, STEMMA_SPACE, type LinePart, type StemmaInput } from './parts.ts';

const SISTER_SPACE = 20;
const JUNCTION_LINE = 28;

/** Tesnière writes the actants first, by number, and the circumstants last, whatever the word order. */
const ORDER: readonly string[] = [...FUNCTIONS.slice(0, -1), 'N', 'V', 'J', 'A'];

function rankOf({ function: name, derived }: Block): number {
  return ORDER.indexOf(isBuiltIn(name) && name !== 'circumstant' ? name : derived);
}

/** A block with its conjuncts and predicatives on one line, and their dependents below. */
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

/** The dependents that hang below a block, in order. */
function hanging(source: StemmaInput, block: number): number[] {
  const { blocks } = source.tds;
  return source.outlines[block].dependents
    .filter((d) => !sharesLine(source, d))
    .sort((p, q) => rankOf(blocks[p]) - rankOf(blocks[q]));
}

/** The dependents of the blocks on a line. Shared ones go outside the conjuncts' own. */
function dependentsOf(source: StemmaInput, parts: LinePart[], block: number): number[] {
  const { tds, outlines, predicatives } = source;
  const ofJunction = (b = -1): number[] =>
    tds.blocks[b]?.kind === 'junction' ? hanging(source, b) : [];
  const nested = parts.filter(({ kind }) => kind === '(').map((part) => part.block);
  const shared = [block, ...nested].flatMap((b) => ofJunction(b));
  const leads = (d: number): boolean =>
    isBuiltIn(tds.blocks[d].function)
      ? tds.blocks[d].function === 'first'
      : outlines[d].head < outlines[block].head;
  const own = parts.flatMap(({ kind, block: b }) =>
    kind === 'nucleus'
      ? hanging(source, b)
      : kind === 'closing'
        ? ofJunction(predicatives.get(b))
        : [],
  );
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
    const own = hanging(source, nucleus.block).map((d) => clusters[d]);
    if (own.length > 0) wishes.set(nucleus, centreOver(own));
  }
  spread(parts, wishes);
  const linked = nuclei.filter((nucleus) => source.holders[nucleus.block] === block);
  const across = (): number => (linked[0].left + end(linked[linked.length - 1])) / 2;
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
    if (!sharesLine(source, b)) clusters[b] = clusterOf(source, b, clusters);
  return clusters[0];
}
