import type { Page } from '../../diagram/compose.ts';
import type { Figure } from '../../diagram/figure.ts';
import { pointsPerUnit, type PrintOptions } from '../../diagram/palette.ts';
import type { PageName } from '../../diagram/sheets/paper.ts';

/** Reads a file of public/fonts, given its name. */
export type FontLoader = (file: string) => Promise<Uint8Array>;

export interface ExportOptions extends PrintOptions {
  readonly loadFont: FontLoader;
  /** The paper of a PDF. The figures must have been fitted to it. */
  readonly page?: PageName;
}

/** Pages are taken one at a time, so a generator can report progress, or throw to cancel. */
export type Pages = Iterable<Page> | AsyncIterable<Page>;

export interface Exported {
  readonly bytes: Uint8Array;
  /** What the file could not show as it was asked to, in sentences. */
  readonly warnings: string[];
}

/** The longest side, in points, that PDF readers allow a page. TeX's limit is a little higher. */
const LONGEST_SIDE = 14_400;

/** Points to a unit of the figure: as asked, or as many as fit the largest page. */
export function pageScale(figure: Figure, options: PrintOptions, warnings: Set<string>): number {
  const most = LONGEST_SIDE / Math.max(figure.width, figure.height);
  if (most < pointsPerUnit(options))
    warnings.add('A diagram was scaled down to fit the largest page there is, 200 inches a side.');
  return Math.min(most, pointsPerUnit(options));
}
