import { WORD_SIZE, type Colour } from './figure.ts';

export type Palette = Readonly<Record<Colour, string>>;

/** For white paper. The page's light theme takes these values too, through vite.config.ts. */
const COLOUR: Palette = {
  V: '#b8403a',
  N: '#34659f',
  J: '#3a7d51',
  A: '#ecc04c',
  'on-V': '#ffffff',
  'on-N': '#ffffff',
  'on-J': '#ffffff',
  'on-A': '#3a2c00',
  ink: '#1f1e1c',
  grey: '#6f6c66',
  faint: '#a5a199',
  paper: '#ffffff',
  link: '#4d4b47',
  junction: '#dbaa2c',
  'junction-tint': '#fefaeb',
  conjunction: '#835c00',
  accent: '#7a3fb0',
};

const MONOCHROME: Palette = {
  V: '#404040',
  N: '#404040',
  J: '#404040',
  A: '#404040',
  'on-V': '#ffffff',
  'on-N': '#ffffff',
  'on-J': '#ffffff',
  'on-A': '#ffffff',
  ink: '#000000',
  grey: '#6b6b6b',
  faint: '#999999',
  paper: '#ffffff',
  link: '#333333',
  junction: '#999999',
  'junction-tint': '#f4f4f4',
  conjunction: '#000000',
  accent: '#000000',
};

/** How a figure is put on paper. */
export interface PrintOptions {
  readonly monochrome?: boolean;
  /** The size of the words, in points. */
  readonly fontSize?: number;
}

export const FONT_SIZES = { least: 4, usual: 12, most: 72 } as const;

export function paletteOf({ monochrome }: PrintOptions): Palette {
  return monochrome ? MONOCHROME : COLOUR;
}

export function pointsPerUnit({ fontSize = FONT_SIZES.usual }: PrintOptions): number {
  return fontSize / WORD_SIZE;
}
