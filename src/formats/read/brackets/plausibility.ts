// How unlikely a bracketing is, by its labels and its indentation. It ranks the possible repairs.
import { memoised } from '../../../base/tables.ts';
import { baseOf, isTag, isWrapper } from './labels.ts';
import SIBLINGS from './siblings.json';
import type { BracketToken } from './token.ts';

/** Costs are in nats, as are those of the table. */
const COST = { rareOrder: 7, rareChild: 11, unknownLabel: 3, malformed: 20, misaligned: 12 };

/** Stands before a phrase's first child and after its last. */
export const EDGE = '/';

/** Labels that keep the same company, Penn's and the textbooks'. The first stands for the rest. */
const KINDS = [
  'NN NNS N NOUN',
  'NNP NNPS PN PROPN',
  'VBZ VBD VBP V VERB',
  'JJ JJR JJS ADJ A',
  'RB RBR RBS ADV',
  'DT PRP$ DET D ART',
  'IN P PREP ADP C COMP',
  'MD AUX',
  'CC CONJ',
  'PRP PRON PRO',
  'NP DP',
  'ADJP AP',
  'S IP TP',
  'SBAR CP',
].map((kind) => kind.split(' '));

/** The name under which the table of siblings knows a label. */
export const siblingClass = (base: string): string =>
  KINDS.find((kind) => kind.includes(base))?.[0] ?? base;

/** The cost of each child of a parent after each sister. After `''`, a bare word, any may come. */
const costsUnder = memoised((parent: string) => {
  const anywhere = new Map<string, number>();
  const after = new Map([['', anywhere]]);
  for (const row of SIBLINGS.filter((row) => row.startsWith(`${parent} `))) {
    const [, previous, ...cells] = row.split(' ');
    const costs = new Map(cells.map((cell) => [cell.slice(0, -1), Number(cell.at(-1))]));
    for (const [child, cost] of costs)
      anywhere.set(child, Math.min(cost + 1, anywhere.get(child) ?? Infinity));
    after.set(previous, costs);
  }
  return { anywhere, after };
});

function childCost(parent: string, previous: string, child: string): number {
  const { anywhere, after } = costsUnder(parent);
  if (!anywhere.has(child)) return anywhere.size > 0 ? COST.rareChild : COST.unknownLabel;
  const costs = after.get(previous);
  return costs ? (costs.get(child) ?? COST.rareOrder) : COST.rareOrder - 1;
}

/** A token with what the costs need to know of it. */
interface Piece {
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

function stepCost(parent: Piece, previous: string, next: Piece, tagged: boolean): number {
  if (next.kind === 'close') {
    if (previous === EDGE) return tagged ? COST.malformed : 1;
    return parent.isTag ? 0 : childCost(parent.symbol, previous, EDGE);
  }
  if (parent.isTag) return next.kind === 'word' && previous === EDGE ? 0 : COST.malformed;
  if (next.kind === 'word' && tagged) return previous === EDGE ? COST.rareChild : COST.malformed;
  if (next.symbol === '') return previous === EDGE || previous === '' ? 0 : COST.unknownLabel;
  return childCost(parent.symbol, previous, next.symbol);
}

/** Infinite unless they make one tree that costs less than `bound`. `tagged`: its words have tags. */
export function implausibility(pieces: readonly Piece[], tagged: boolean, bound: number): number {
  const open: { piece: Piece; previous: string; childColumn?: number }[] = [];
  let cost = 0;
  for (const next of pieces) {
    const parent = open.at(-1);
    if (parent) {
      cost += stepCost(parent.piece, parent.previous, next, tagged);
      // A child stands to the right of its parent, and in line with its sisters.
      if (next.kind !== 'close' && next.opensLine) {
        const right = next.column > parent.piece.column;
        if (!right || next.column !== (parent.childColumn ??= next.column)) cost += COST.misaligned;
      }
      if (cost >= bound) return Infinity;
      parent.previous = next.symbol;
    } else if (next !== pieces[0] || next.kind !== 'open') return Infinity;
    if (next.kind === 'open') open.push({ piece: next, previous: EDGE });
    else if (next.kind === 'close') open.pop();
  }
  return open.length === 0 && pieces.length > 0 ? cost : Infinity;
}
