import type { Figure } from './figure.ts';
import { pointsPerUnit, type PrintOptions } from './palette.ts';

/** The size of a figure as pixels. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  readonly pixelsPerUnit: number;
}

export const POINTS_PER_INCH = 72;

/** Common viewers refuse a larger image. */
const MOST_PIXELS = 150e6;
const LONGEST_SIDE = 65_000;

/** At the resolution that is asked for, or the highest at which the image can still be opened. */
export function rasterOf(figure: Figure, options: PrintOptions, wanted: number): Raster {
  const inchesPerUnit = pointsPerUnit(options) / POINTS_PER_INCH;
  const [wide, high] = [figure.width * inchesPerUnit, figure.height * inchesPerUnit];
  const most = Math.min(
    Math.sqrt(MOST_PIXELS / (wide * high)),
    LONGEST_SIDE / Math.max(wide, high),
  );
  const dpi = Math.min(wanted, most < 1 ? most : Math.floor(most));
  const [width, height] = [Math.ceil(wide * dpi), Math.ceil(high * dpi)];
  return { width, height, dpi, pixelsPerUnit: inchesPerUnit * dpi };
}
