import { actantNumber } from '../../tds/labels.ts';
import { TESNIERE_LETTERS } from '../../tds/tds.ts';
import { WORD_SIZE, type Box, type Point, type Shape } from '../figure.ts';
import { FUNCTION_SIZE } from '../functions.ts';
import { inflate, roundTrip } from '../geometry.ts';
import { BASELINE, label, line, wordHeight, wordShapes, wordWidth } from '../shapes.ts';
import type { Cluster } from './arrange.ts';
import {
  followsHead,
  runWidth,
  sharesLine,
  STEMMA_SPACE,
  type LinePart,
  type StemmaInput,
} from './parts.ts';

const LETTER = { size: 11.5, height: 13 };
/** The height that each T adds: its letter and its bar. */
const STOREY = 20;
/** A junction of more conjuncts than this is linked by its outer ones, or the links would blot. */
const MOST_ENDS = 6;
/** A relative pronoun stands below its verb, and is repeated as the transferrer. */
const ECHO = { size: WORD_SIZE, fill: 'grey', style: 'italic' } as const;
const NAME_HEIGHT = 12;
/** The ring round a verb and its predicative, and the room that it takes beneath them. */
const RING = { radius: 11, depth: 2 };

/** What has been drawn so far. Arrays are by block index or word position. */
export interface Sheet {
  readonly shapes: Shape[];
  readonly blocks: Box[];
  readonly words: Box[];
  /** Where links arrive at a block, and where they leave it. */
  readonly entries: Point[][];
  readonly exits: Point[][];
}

/** Where the words of a line have their top, and where the links leave it. */
interface Level {
  readonly y: number;
  readonly foot: number;
}

/** A block's stretch of the line, with its conjuncts'. */
interface Stretch {
  left: number;
  right: number;
  /** The number of T signs, one over the other. */
  storeys: number;
  nucleus?: number;
  stem?: number;
  opening?: number;
  closing?: number;
}

/** Conjuncts come before their junctions. */
function stretchesOf(source: StemmaInput, { parts, left }: Cluster): [number, Stretch][] {
  const stretches = new Map<number, Stretch>();
  const cover = (block: number, from: number, to: number): Stretch => {
    const stretch = stretches.get(block) ?? { left: from, right: to, storeys: 0 };
    stretch.left = Math.min(stretch.left, from);
    stretch.right = Math.max(stretch.right, to);
    stretches.set(block, stretch);
    return stretch;
  };
  for (const { kind, block, width, left: x, joined } of parts) {
    const stretch = cover(block, left + x, left + x + width);
    if (kind === 'nucleus' || kind === 'stem') stretch[kind] = left + x + width / 2;
    if (kind === 'opening') stretch.opening = left + x;
    if (kind === 'closing') stretch.closing = left + x + width;
    if (joined !== undefined) cover(joined, left + x, left + x);
  }
  const ordered = [...stretches].sort(([a], [b]) => b - a);
  for (const [block, stretch] of ordered) {
    if (stretch.stem !== undefined) stretch.storeys++;
    if (!sharesLine(source, block)) continue;
    const outer = cover(source.tds.blocks[block].parent, stretch.left, stretch.right);
    outer.storeys = Math.max(outer.storeys, stretch.storeys);
  }
  return ordered;
}

function drawPart(source: StemmaInput, sheet: Sheet, part: LinePart, [left, y]: Point): void {
  const { kind, block } = part;
  let x = left + (part.width - runWidth(source, part.words)) / 2;
  for (const w of part.words) {
    const word = source.tds.words[w];
    const width = wordWidth(word, source.tags);
    if (word.block === block) {
      sheet.words[w] = { x, y, width, height: wordHeight(source.tags) };
      sheet.shapes.push(...wordShapes(word, sheet.words[w], { word: w, block }));
    } else sheet.shapes.push(label(word.form, [x + width / 2, y + BASELINE], ECHO, { block }));
    x += width + STEMMA_SPACE;
  }
  const centre = left + part.width / 2;
  if (kind === 'nucleus' && source.names[block]) {
    const at: Point = [centre, y + wordHeight(source.tags) + NAME_HEIGHT - 3];
    sheet.shapes.push(
      label(source.names[block], at, { size: FUNCTION_SIZE, fill: 'link' }, { block }),
    );
  }
  if (kind === '(' || kind === ')')
    sheet.shapes.push(
      label(kind, [centre, y + BASELINE], { size: WORD_SIZE, fill: 'conjunction' }),
    );
  // The slashed O stands in for the empty set, which few text faces have.
  if (kind === '∅')
    sheet.shapes.push(label('Ø', [centre, y + BASELINE], { size: 13, fill: 'grey' }, { block }));
}

/** The T: a bar, doubled when a whole clause is transferred, and a stem that hooks to the transferrer. */
function transferenceSign(
  source: StemmaInput,
  block: number,
  stretch: Stretch,
  y: number,
): Shape[] {
  const { left, right, stem = left, storeys } = stretch;
  const bar = y - LETTER.height - (storeys - 1) * STOREY - 2;
  const foot = y + wordHeight(source.tags) + 1;
  const hook = stem + (followsHead(source, block) ? 7 : -7);
  const stroke = (...points: Point[]): Shape => ({ ...line(points, { block }, 6), stroke: 'ink' });
  const bars = source.transferences[block]?.degree === 2 ? [bar, bar - 2.5] : [bar];
  return [
    ...bars.map((height) => stroke([left - 1, height], [right + 1, height])),
    stroke([stem, bar], [stem, foot], [hook, foot]),
  ];
}

/** The strokes of O′, O″ and O‴. They are drawn, as few faces have the third. */
function primes(count: number, [x, y]: Point, block: number): Shape[] {
  return Array.from({ length: count }, (_, i) => {
    const left = x + 5.5 + 2.5 * i;
    const points: Point[] = [
      [left + 1.2, y + 3],
      [left, y + 7.5],
    ];
    return { ...line(points, { block }), stroke: 'N', strokeWidth: 1.2 };
  });
}

/** It does for a predicative what a link does for another dependent. */
function ring(left: number, right: number, { y, foot }: Level, link?: number): Shape {
  const points = roundTrip({ x: left, y: y + 1, width: right - left, height: foot - y - 1 });
  return { ...line(points, { link }, RING.radius), stroke: 'faint' };
}

function drawBlock(
  source: StemmaInput,
  sheet: Sheet,
  block: number,
  stretch: Stretch,
  level: Level,
): void {
  const { left, right, storeys, nucleus, stem, opening, closing } = stretch;
  const { y, foot } = level;
  const top = y - LETTER.height - storeys * STOREY;
  const letter = (brick: 'original' | 'derived', x: number, above: number): void => {
    const category = source.tds.blocks[block][brick];
    const text = TESNIERE_LETTERS[category];
    // The adverb's yellow is too pale to write in.
    const fill = category === 'A' ? 'conjunction' : category;
    const type = { size: LETTER.size, fill, style: 'bold' } as const;
    sheet.shapes.push(label(text, [x, above + LETTER.height - 1], type, { block, brick }));
    sheet.entries[block] = [[x, above]];
  };
  for (const ends of [sheet.entries, sheet.exits]) {
    const all = source.outlines[block].conjuncts.flatMap((conjunct) => ends[conjunct]);
    ends[block] = all.length > MOST_ENDS ? [all[0], all[all.length - 1]] : all;
  }
  if (nucleus !== undefined) {
    letter('original', nucleus, y - LETTER.height);
    sheet.exits[block] = [[nucleus, foot]];
  }
  if (stem !== undefined) {
    letter('derived', stem, top);
    sheet.shapes.push(...transferenceSign(source, block, stretch, y));
  }
  if (opening !== undefined && closing !== undefined)
    sheet.shapes.push(ring(opening, closing, level, source.predicatives.get(block)));
  const { derived, conjunct } = source.tds.blocks[block];
  const number = conjunct || derived !== 'N' ? 0 : actantNumber(source.tds.blocks[block].function);
  for (const entry of sheet.entries[block]) sheet.shapes.push(...primes(number, entry, block));
  const box = { x: left, y: top + 2, width: right - left, height: foot - top - 3 };
  sheet.blocks[block] = inflate(box, nucleus === undefined ? 4 : 2);
}

/** Draws a cluster's own line from `top` down, and returns where it ends. */
export function drawLine(source: StemmaInput, sheet: Sheet, cluster: Cluster, top: number): number {
  const stretches = stretchesOf(source, cluster);
  const [, whole] = stretches[stretches.length - 1];
  const y = top + LETTER.height + whole.storeys * STOREY;
  const named = cluster.parts.some(({ block }) => source.names[block]);
  const ringed = cluster.parts.some(({ kind }) => kind === 'opening');
  const foot =
    y + wordHeight(source.tags) + 1 + (named ? NAME_HEIGHT : 0) + (ringed ? RING.depth : 0);
  for (const [i, part] of cluster.parts.entries()) {
    const left = cluster.left + part.left;
    drawPart(source, sheet, part, [left, y]);
    if (part.joined === undefined) continue;
    const before = cluster.parts[i - 1];
    const ends = [cluster.left + before.left + before.width + 5, left - 5];
    const points = ends.map((x): Point => [x, y + 12]);
    sheet.shapes.push({
      ...line(points, { block: part.joined }),
      stroke: 'conjunction',
      strokeWidth: 1.4,
    });
  }
  for (const [block, stretch] of stretches) drawBlock(source, sheet, block, stretch, { y, foot });
  return foot;
}
