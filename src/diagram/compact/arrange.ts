import type { BlockOutline } from '../../tds/outline.ts';
import { BOX_PADDING, BOX_SPACE, INSET, JUNCTION_PADDING, LEAD, STUD } from '../blocks/measures.ts';
import type { Box, Point, Size } from '../figure.ts';
import { bottom, boundsOf, middle } from '../geometry.ts';
import type { Member, Run } from './runs.ts';
import { pack, shift, type Silhouette } from './silhouette.ts';

export interface Material {
  readonly outlines: readonly Readonly<BlockOutline>[];
  readonly runs: readonly (Run | Member[])[];
  /** Of each block's box, which must hold its bricks. */
  readonly leastWidths: readonly number[];
  readonly lineHeight: number;
}

/** What may be varied to suit the room, by block index. */
export interface Plan {
  /** The height of the links below the block. */
  readonly gaps: readonly number[];
  /** By how many rows the block hangs below its sisters. */
  readonly drops: readonly number[];
  /** Whether the conjunct begins a new line of its junction. */
  readonly breaks: readonly boolean[];
}

/** A block with all below it, measured from the top of its upper brick. */
interface Piece {
  readonly box: Box;
  /** Down to the top of its words. */
  readonly lead: number;
  readonly runs: readonly (readonly [Run, Point])[];
  /** Its conjuncts and dependents. */
  readonly children: (readonly [block: number, Point])[];
  /** The piece above takes it over and moves it. */
  readonly silhouette: Silhouette;
}

const SISTER_SPACE = 12;
const SNAP = 20;
const LINE_SPACE = 8;

function standardPiece(run: Run, lineHeight: number): Piece {
  const x = -(run.left + run.right) / 2;
  const height = lineHeight + 2 * BOX_PADDING.y;
  return {
    box: { x: x + run.left, y: STUD, width: run.right - run.left, height },
    lead: LEAD,
    runs: [[run, [x, LEAD]]],
    children: [],
    silhouette: [{ x, y: 0, width: run.width, height: height + 2 * STUD }],
  };
}

function linesOf(members: readonly Member[], { breaks }: Plan): Member[][] {
  const lines: Member[][] = [[]];
  for (const member of members) {
    if (typeof member === 'number' && breaks[member]) lines.push([]);
    lines[lines.length - 1].push(member);
  }
  return lines;
}

/** The members of a line share a baseline, and the lines are centred one below another. */
function junctionPiece(lines: Member[][], pieces: readonly Piece[], least: Size): Piece {
  const leadOf = (member: Member): number => (typeof member === 'number' ? pieces[member].lead : 0);
  const leads = lines.map((line) => Math.max(...line.map(leadOf)));
  const runs: [Run, Point][] = [];
  const children: Piece['children'] = [];
  let [width, top] = [least.width, INSET];
  for (const [l, line] of lines.entries()) {
    const tops = line.map((member) => leads[l] - leadOf(member));
    const row = line.map((member): Silhouette =>
      typeof member === 'number'
        ? pieces[member].silhouette
        : [{ x: 0, y: 0, width: member.width, height: least.height }],
    );
    for (const [i, silhouette] of row.entries()) shift(silhouette, 0, tops[i]);
    const xs = pack(row, BOX_SPACE);
    for (const [i, silhouette] of row.entries()) shift(silhouette, xs[i], 0);
    const bounds = boundsOf(row.flat());
    for (const [i, member] of line.entries()) {
      const at: Point = [xs[i] - middle(bounds), top + tops[i]];
      if (typeof member === 'number') children.push([member, at]);
      else runs.push([member, at]);
    }
    width = Math.max(width, bounds.width + 2 * JUNCTION_PADDING.x);
    top += bounds.height + LINE_SPACE;
  }
  const height = top - LINE_SPACE + INSET;
  const box = { x: -width / 2, y: STUD, width, height: height - 2 * STUD };
  return { box, lead: INSET + leads[0], runs, children, silhouette: [{ ...box, y: 0, height }] };
}

/** Hangs the dependents below a piece, and keeps clear the band that their links cross. */
function hang(b: number, pieces: readonly Piece[], material: Material, plan: Plan): void {
  const { dependents } = material.outlines[b];
  const { box, children, silhouette } = pieces[b];
  const rowHeight = material.lineHeight + 2 * LEAD;
  const drops = dependents.map((d) => plan.drops[d] * (rowHeight + plan.gaps[d]));
  const row = dependents.map((d) => pieces[d].silhouette);
  for (const [i, drop] of drops.entries()) {
    shift(row[i], 0, drop);
    if (drop > 0) row[i].push({ x: 0, y: 0, width: 0, height: drop });
  }
  const xs = pack(row, SISTER_SPACE);
  const width = xs[xs.length - 1] - xs[0];
  // A link that is all but upright looks like a slip, so the governor moves over that dependent.
  const halfway = xs[0] + width / 2;
  const centre = xs.find((x) => Math.abs(x - halfway) < SNAP) ?? halfway;
  const foot = bottom(box) + STUD;
  const top = foot + plan.gaps[b];
  silhouette.push({ x: xs[0] - centre, y: foot, width, height: plan.gaps[b] });
  for (const [i, d] of dependents.entries()) {
    const x = xs[i] - centre;
    shift(row[i], x, top);
    silhouette.push(...row[i]);
    children.push([d, [x, top + drops[i]]]);
  }
}

/** A tidy tree after Reingold and Tilford (1981), in which a junction is one rigid box. */
export function arrange(material: Material, plan: Plan): Piece[] {
  const { outlines, runs, leastWidths, lineHeight } = material;
  const pieces = new Array<Piece>(runs.length);
  for (let b = runs.length - 1; b >= 0; b--) {
    const content = runs[b];
    pieces[b] = Array.isArray(content)
      ? junctionPiece(linesOf(content, plan), pieces, { width: leastWidths[b], height: lineHeight })
      : standardPiece(content, lineHeight);
    if (outlines[b].dependents.length > 0) hang(b, pieces, material, plan);
  }
  return pieces;
}
