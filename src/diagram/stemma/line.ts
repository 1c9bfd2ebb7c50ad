import { meaningOf, tagsetOf } from '../../tagsets/tagsets.ts';
import { TESNIERE_LETTERS } from '../../tds/tds.ts';
import { WORD_SIZE, type Box, type Point, type Shape } from '../figure.ts';
import { inflate } from '../geometry.ts';
import { BASELINE, label, line, wordHeight, wordShapes, wordWidth } from '../shapes.ts';
import type { Cluster } from './arrange.ts';
import { followsHead, STEMMA_SPACE, type LinePart, type StemmaInput } from './parts.ts';

const LETTER = { size: 11.5, height: 13 };
/** The height that each T adds: its letter and its bar. */
const STOREY = 20;
/** A junction of more conjuncts than this is linked by its outer ones, or the links would blot. */
const MOST_ENDS = 6;

/** What has been drawn so far. Arrays are by block index or word position. */
export interface Sheet {
  readonly shapes: Shape[];
  readonly blocks: Box[];
  readonly words: Box[];
  /** Where links arrive at a block, and where they leave it. */
  readonly entries: Point[][];
  readonly exits: Point[][];
}

/** A block's stretch of the line, with its conjuncts'. */
interface Stretch {
  left: number;
  right: number;
  /** The number of T signs, one over the other. */
  storeys: number;
  nucleus?: number;
  stem?: number;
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
    if (joined !== undefined) cover(joined, left + x, left + x);
  }
  const ordered = [...stretches].sort(([a], [b]) => b - a);
  for (const [block, stretch] of ordered) {
    if (stretch.stem !== undefined) stretch.storeys++;
    const { conjunct, parent } = source.tds.blocks[block];
    if (!conjunct) continue;
    const junction = cover(parent, stretch.left, stretch.right);
    junction.storeys = Math.max(junction.storeys, stretch.storeys);
  }
  return ordered;
}

function drawPart(source: StemmaInput, sheet: Sheet, part: LinePart, [left, y]: Point): void {
  const { kind, block } = part;
  let x = left;
  for (const w of part.words) {
    const word = source.tds.words[w];
    const width = wordWidth(word, source.tags);
    sheet.words[w] = { x, y, width, height: wordHeight(source.tags) };
    sheet.shapes.push(...wordShapes(word, sheet.words[w], { word: w, block }));
    x += width + STEMMA_SPACE;
  }
  const centre = left + part.width / 2;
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
  const bars = isClause(source, block) ? [bar, bar - 2.5] : [bar];
  return [
    ...bars.map((height) => stroke([left - 1, height], [right + 1, height])),
    stroke([stem, bar], [stem, foot], [hook, foot]),
  ];
}

/** Transference is of the second degree when the verb stays finite. */
function isClause({ tds, outlines }: StemmaInput, block: number): boolean {
  const verbs = [
    ...outlines[block].words,
    ...outlines[tds.words[outlines[block].head].block].words,
  ];
  const tagset = tagsetOf(tds.words);
  const isFinite = (w: number): boolean => meaningOf(tds.words[w], tagset).finite;
  return tds.blocks[block].original === 'V' && verbs.some(isFinite);
}

function drawBlock(
  source: StemmaInput,
  sheet: Sheet,
  block: number,
  stretch: Stretch,
  y: number,
): void {
  const { left, right, storeys, nucleus, stem } = stretch;
  const top = y - LETTER.height - storeys * STOREY;
  const foot = y + wordHeight(source.tags) + 1;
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
  const box = { x: left, y: top + 2, width: right - left, height: foot - top - 3 };
  sheet.blocks[block] = inflate(box, nucleus === undefined ? 4 : 2);
}

/** Draws a cluster's own line from `top` down, and returns where it ends. */
export function drawLine(source: StemmaInput, sheet: Sheet, cluster: Cluster, top: number): number {
  const stretches = stretchesOf(source, cluster);
  const [, whole] = stretches[stretches.length - 1];
  const y = top + LETTER.height + whole.storeys * STOREY;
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
  for (const [block, stretch] of stretches) drawBlock(source, sheet, block, stretch, y);
  return y + wordHeight(source.tags) + 1;
}
