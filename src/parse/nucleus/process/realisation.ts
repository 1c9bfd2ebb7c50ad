// Reads off a structure where each string was realised: the inverse of the bottom-up process.
import type { Tds } from '../../../tds/tds.ts';
import type { Member } from './label.ts';

/** Tokens `from` up to but not including `to`, of the string of `block`. */
export interface Substring {
  readonly from: number;
  readonly to: number;
  readonly block: number;
}

export interface Realisation {
  /** The node's own tokens, one a piece, and the pieces of the strings realised here, in order. */
  readonly pieces: readonly Substring[];
  /** Its string, which is one piece unless it is merged with others. */
  readonly string: readonly Substring[];
  /** The blocks whose strings it passes up: C_M. */
  readonly passed: readonly number[];
}

/**
 * A string is realised at the lowest node whose nucleus it touches, directly or through other
 * strings realised there. This is the paper's guard against two derivations of one structure.
 */
export function realise({ blocks }: Tds, members: readonly Member[][]): Realisation[] {
  const offered = members.map((own, block) =>
    own.map(({ at }) => ({ from: at, to: at + 1, block })),
  );
  const realisations = new Array<Realisation>(blocks.length);
  for (let b = blocks.length - 1; b >= 0; b--) {
    const all = offered[b].sort((x, y) => x.from - y.from);
    const isAnchor = ({ block }: Substring): boolean => block === b || blocks[block].conjunct;
    const staying = new Set<number>();
    for (const run of runsOf(all))
      if (run.some(isAnchor)) for (const { block } of run) staying.add(block);

    const pieces = all.filter(({ block }) => staying.has(block));
    const leaving = all.filter(({ block }) => !staying.has(block));
    const string = runsOf(pieces).map((run) => ({
      from: run[0].from,
      to: run[run.length - 1].to,
      block: b,
    }));
    realisations[b] = { pieces, string, passed: [...new Set(leaving.map(({ block }) => block))] };
    if (b > 0) for (const piece of [...string, ...leaving]) offered[blocks[b].parent].push(piece);
  }
  return realisations;
}

function runsOf(pieces: readonly Substring[]): Substring[][] {
  const runs: Substring[][] = [];
  for (const [i, piece] of pieces.entries()) {
    if (i === 0 || pieces[i - 1].to !== piece.from) runs.push([]);
    runs[runs.length - 1].push(piece);
  }
  return runs;
}
