import type { Tds } from '../../tds/tds.ts';
import { neighboursOf } from '../punctuation.ts';
import { MARGIN, wordWidth } from '../shapes.ts';
import {
  BOX_PADDING,
  BOX_SPACE,
  BRICK,
  BRICK_INSET,
  JUNCTION_PADDING,
  PUNCTUATION_SPACE,
  WORD_SPACE,
} from './measures.ts';

/** A range of words, and the room that they take across the page. */
export interface WordRange {
  first: number;
  last: number;
  left: number;
  right: number;
}

/** The horizontal half of the layout. Arrays are by word position or by block index. */
export interface Columns {
  readonly words: readonly WordRange[];
  /** The block that a word is drawn with, which for punctuation is its neighbour's. */
  readonly hosts: readonly number[];
  readonly boxes: readonly WordRange[];
  /** The box and the punctuation that hangs outside it. */
  readonly hulls: readonly WordRange[];
  /** The number of words from the first to the last of the block and all that is below it. */
  readonly reach: readonly number[];
  /** Where the bricks stand. */
  readonly anchors: readonly number[];
}

const emptyExtent = (): WordRange => ({
  first: Infinity,
  last: -Infinity,
  left: Infinity,
  right: -Infinity,
});

function include(extent: WordRange, other: WordRange, padding = 0): void {
  extent.first = Math.min(extent.first, other.first);
  extent.last = Math.max(extent.last, other.last);
  extent.left = Math.min(extent.left, other.left - padding);
  extent.right = Math.max(extent.right, other.right + padding);
}

type Enclosures = Record<'boxes' | 'hulls' | 'subtrees', WordRange[]>;

/** A junction's box holds its own words, its conjuncts and everything below them. */
function enclose(
  { words, blocks }: Tds,
  hosts: number[],
  columns: WordRange[],
  paddings: number[],
): Enclosures {
  const [boxes, hulls, subtrees] = [0, 1, 2].map(() => blocks.map(emptyExtent));
  for (const [w, b] of hosts.entries()) {
    if (blocks[b].kind === 'standard' && words[w].role === 'punctuation')
      include(hulls[b], columns[w]);
    else include(boxes[b], columns[w], paddings[b]);
  }
  for (let b = blocks.length - 1; b >= 0; b--) {
    const { parent, conjunct } = blocks[b];
    include(hulls[b], boxes[b]);
    include(subtrees[b], hulls[b]);
    if (conjunct) include(boxes[parent], subtrees[b], paddings[parent]);
    else if (b > 0) include(subtrees[parent], subtrees[b]);
  }
  return { boxes, hulls, subtrees };
}

/** The room on either side of each word for the edges of the boxes that open or close there. */
function edgeRoom(
  tds: Tds,
  boxes: WordRange[],
  paddings: number[],
): Record<'before' | 'after', number[]> {
  const [before, after] = [0, 1].map(() => tds.words.map(() => 0));
  for (const [b, { first, last }] of boxes.entries()) {
    before[first] += paddings[b];
    after[last] += paddings[b];
  }
  return { before, after };
}

/** Bricks stand over the unbroken run of words that ends the block's content: "an … old song". */
function anchorsOf(tds: Tds, hosts: number[], columns: WordRange[], boxes: WordRange[]): number[] {
  const anchors = boxes.map((box) => (box.left + box.right) / 2);
  let run = emptyExtent();
  let hasContent = false;
  for (const [w, { role }] of tds.words.entries()) {
    if (role !== 'punctuation') include(run, columns[w]);
    hasContent ||= role === 'content';
    if (hosts[w + 1] === hosts[w]) continue;
    if (hasContent) anchors[hosts[w]] = (run.left + run.right) / 2;
    run = emptyExtent();
    hasContent = false;
  }
  return anchors;
}

/** Gives every word a column, so that boxes over different words never meet, and hold their bricks. */
export function columnsOf(tds: Tds, tags: boolean, bricks: readonly number[]): Columns {
  const paddings = tds.blocks.map(
    ({ kind }) => (kind === 'junction' ? JUNCTION_PADDING : BOX_PADDING).x,
  );
  const plain = padded(tds, tags, paddings);
  const lacking = plain.boxes.map(({ left, right }, b) => {
    const room = Math.min(plain.anchors[b] - left, right - plain.anchors[b]);
    return Math.max(0, Math.ceil(bricks[b] / 2 + BRICK_INSET - room));
  });
  if (!lacking.some(Boolean)) return plain;
  return padded(
    tds,
    tags,
    paddings.map((padding, b) => padding + lacking[b]),
  );
}

function padded(tds: Tds, tags: boolean, paddings: number[]): Columns {
  const neighbours = neighboursOf(tds.words);
  const hosts = neighbours.map((w) => tds.words[w].block);
  const words = tds.words.map((_, w): WordRange => ({ first: w, last: w, left: 0, right: 0 }));
  const { before, after } = edgeRoom(tds, enclose(tds, hosts, words, paddings).boxes, paddings);

  const spaceAfter = (w: number): number => {
    if (neighbours[w] === neighbours[w + 1]) return PUNCTUATION_SPACE;
    return hosts[w] === hosts[w + 1] ? WORD_SPACE : BOX_SPACE;
  };
  let x = MARGIN;
  for (const [w, word] of tds.words.entries()) {
    const least = word.role === 'content' ? BRICK.width - BOX_PADDING.x + 1 : 0;
    words[w].left = x + before[w];
    words[w].right = words[w].left + Math.max(wordWidth(word, tags), least);
    x = words[w].right + after[w] + spaceAfter(w);
  }

  const { boxes, hulls, subtrees } = enclose(tds, hosts, words, paddings);
  const reach = subtrees.map(({ first, last }) => last - first + 1);
  return { words, hosts, boxes, hulls, reach, anchors: anchorsOf(tds, hosts, words, boxes) };
}
