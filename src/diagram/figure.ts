import type { FunctionLabels } from '../tds/labels.ts';
import type { Category } from '../tds/tds.ts';

/** A figure is laid out with words of this size. Exports scale it to the size that was asked for. */
export const WORD_SIZE = 16;

export type Point = readonly [x: number, y: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

/** Shapes name their colours by role; a palette or the page's theme gives the values. */
export type Colour =
  | Category
  | `on-${Category}`
  | 'ink'
  | 'grey'
  | 'faint'
  | 'paper'
  | 'link'
  | 'junction'
  | 'junction-tint'
  | 'conjunction'
  | 'accent';

/** What a shape stands for. */
export interface Subject {
  readonly block?: number;
  readonly word?: number;
  /** The dependent at the end of a link: a block, or among dependency arcs a word. */
  readonly link?: number;
  readonly brick?: 'derived' | 'original';
  /** The folded block whose hidden words this stands for. */
  readonly fold?: number;
  /** The first and last word of a phrase. */
  readonly span?: readonly [number, number];
}

interface Paint {
  readonly fill?: Colour;
  readonly stroke?: Colour;
  readonly strokeWidth?: number;
  /** The lengths of a dash and of the gap after it. */
  readonly dash?: readonly [number, number];
}

export interface RectShape extends Subject, Paint, Box {
  readonly kind: 'rect';
  readonly radius: number;
}

/** A line through points, with its corners rounded. It is closed if it has a fill. */
export interface PathShape extends Subject, Paint {
  readonly kind: 'path';
  readonly points: readonly Point[];
  readonly radius: number;
}

export type FontStyle = 'regular' | 'italic' | 'bold';

/** Text is centred on `x`, so a substituted font errs by half as much on either side. */
export interface TextShape extends Subject {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  /** The baseline. */
  readonly y: number;
  readonly width: number;
  readonly size: number;
  readonly style: FontStyle;
  readonly fill: Colour;
  readonly rtl: boolean;
}

export type Shape = RectShape | PathShape | TextShape;

/** A shape with no paint is there only to be pointed at. */
export function isVisible(shape: Shape): boolean {
  return shape.kind === 'text' || (shape.fill ?? shape.stroke) !== undefined;
}

/** Marks go over the boxes and lines, but under these, so that they cut no letter. */
export function isInFront(shape: Shape): boolean {
  return shape.kind === 'text' || shape.brick !== undefined;
}

/** A drawing as plain JSON, with the origin at the top left. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  /** The words that it shows, as its name for those who cannot see it. */
  readonly title: string;
  /** From back to front. */
  readonly shapes: readonly Shape[];
  /** The box of each block, by index. Empty in the figures that show no blocks. */
  readonly blocks: readonly Box[];
  /** The box of each word, by position. */
  readonly words: readonly Box[];
  readonly rtl: boolean;
}

/** What a notation draws, from the margin and from left to right. */
export type Drawing = Pick<Figure, 'shapes' | 'blocks' | 'words'>;

export const LINK_STYLES = ['straight', 'orthogonal'] as const;
export type LinkStyle = (typeof LINK_STYLES)[number];

export const LAYOUTS = ['auto', 'columns', 'compact'] as const;
export type Layout = (typeof LAYOUTS)[number];

export interface LayoutOptions {
  /**
   * Of the blocks: with a column for each word (the default), compact, or whichever of the two
   * reads better in the `room`.
   */
  readonly layout?: Layout;
  /** The space that there is, in units of which a word is 16 high. The compact layout adapts to it. */
  readonly room?: Size;
  /** Whether each word has its tag beneath it. */
  readonly tags?: boolean;
  readonly links?: LinkStyle;
  /** Whether each block's function is named, and a document's own names for them. */
  readonly functions?: boolean;
  readonly labels?: FunctionLabels;
}
