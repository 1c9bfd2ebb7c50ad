// How unlikely a bracketing is, by its labels and its indentation. It ranks the possible repairs.
import { baseOf, isTag, isWrapper } from './labels.ts';
import SIBLINGS from './siblings.json';
import { EDGE, siblingClass } from './symbols.ts';
import type { BracketToken } from './token.ts';

/** Costs are in nats, as are those of the table. */
const COST = { rareOrder: 7, rareChild: 11, unknownLabel: 3, malformed: 20, misaligned: 12 };

type Costs = Map<string, number>;

/** The cost of each child of one parent: wherever it stands, and after each sister. */
interface Children {
  readonly anywhere: Costs;
  readonly after: Map<string, Costs>;
}

let table: Map<string, Children> | undefined;

function loadTable(): Map<string, Children> {
  const loaded = new Map<string, Children>();
  for (const row of SIBLINGS) {
    const [parent, previous, ...cells] = row.split(' ');
    const costs = new Map(cells.map((cell) => [cell.slice(0, -1), Number(cell.at(-1))]));
    const children: Children = loaded.get(parent) ?? { anywhere: new Map(), after: new Map() };
    const { anywhere, after } = children;
    for (const [child, cost] of costs)
      anywhere.set(child, Math.min(cost + 1, anywhere.get(child) ?? 9));
    after.set(previous, costs);
    loaded.set(parent, children);
  }
  return loaded;
}

function childCost(parent: string, previous: string, child: string): number {
  table ??= loadTable();
  const children = table.get(parent);
  if (!children) return COST.unknownLabel;
  const after = children.after.get(previous);
  const cost = after?.get(child);
  if (cost !== undefined) return cost;
  const anywhere = children.anywhere.get(child);
  if (anywhere === undefined) return COST.rareChild;
  if (after) return COST.rareOrder;
  return previous === '' ? anywhere : COST.rareOrder - 1;
}

/** A token with what the costs need to know of it. */
export interface Piece {
  readonly kind: BracketToken['kind'];
  /** Empty for a word that is not punctuation. */
  readonly symbol: string;
  readonly isTag: boolean;
  readonly column: number;
  readonly opensLine: boolean;
}

export function pieceOf({ kind, text }: BracketToken, column: number, opensLine: boolean): Piece {
  if (kind !== 'open')
    return { kind, symbol: /^[.,]$/.test(text) ? text : '', isTag: false, column, opensLine };
  const symbol = isWrapper(text) ? 'TOP' : siblingClass(baseOf(text));
  return { kind, symbol, isTag: isTag(text), column, opensLine };
}

interface Frame {
  readonly piece: Piece;
  previous: string;
  /** Of the first child that opened a line. */
  childColumn: number;
}

/** A child stands to the right of its parent, and in line with its siblings. */
function alignmentCost(parent: Frame, { column, opensLine }: Piece): number {
  if (!opensLine) return 0;
  if (column <= parent.piece.column) return COST.misaligned;
  if (parent.childColumn < 0) parent.childColumn = column;
  return column === parent.childColumn ? 0 : COST.misaligned;
}

function stepCost(parent: Frame, next: Piece, tagged: boolean): number {
  const { piece, previous } = parent;
  if (next.kind === 'close') {
    if (previous === EDGE) return tagged ? COST.malformed : 1;
    return piece.isTag ? 0 : childCost(piece.symbol, previous, EDGE);
  }
  if (piece.isTag) return next.kind === 'word' && previous === EDGE ? 0 : COST.malformed;
  if (next.kind === 'word' && tagged) return previous === EDGE ? COST.rareChild : COST.malformed;
  if (next.symbol === '') return previous === EDGE || previous === '' ? 0 : COST.unknownLabel;
  return childCost(piece.symbol, previous, next.symbol);
}

/** So many pieces at an index give way to others. Copying them all for each trial would be slow. */
interface Splice {
  readonly index: number;
  readonly drop: number;
  readonly added: readonly Piece[];
}

function pieceAt(pieces: readonly Piece[], { index, drop, added }: Splice, i: number): Piece {
  if (i < index) return pieces[i];
  return i < index + added.length ? added[i - index] : pieces[i + drop - added.length];
}

/**
 * Infinite unless the spliced pieces make exactly one tree, and cost less than `bound`. `tagged`:
 * the tree's words are meant to have tags.
 */
export function implausibility(
  pieces: readonly Piece[],
  splice: Splice,
  tagged: boolean,
  bound: number,
): number {
  const length = pieces.length - splice.drop + splice.added.length;
  const open: Frame[] = [];
  let cost = 0;
  for (let i = 0; i < length; i++) {
    const next = pieceAt(pieces, splice, i);
    const parent = open.at(-1);
    if (parent) {
      cost += stepCost(parent, next, tagged);
      if (next.kind !== 'close') cost += alignmentCost(parent, next);
      if (cost >= bound) return Infinity;
      parent.previous = next.symbol;
    } else if (i > 0 || next.kind !== 'open') return Infinity;
    if (next.kind === 'open') open.push({ piece: next, previous: EDGE, childColumn: -1 });
    else if (next.kind === 'close') open.pop();
  }
  return open.length === 0 && length > 0 ? cost : Infinity;
}
