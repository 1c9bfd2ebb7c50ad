import type { Colour, Shape } from './figure.ts';
import { pathData, rounded } from './geometry.ts';

/** Attributes by React's names for them, which are SVG's in camel case. */
export type Attributes = Record<string, string | number | undefined>;

/** After the bundled face and its original come narrower ones, which stay inside the boxes. */
export const FONT_FAMILIES =
  "'Stemma Serif', 'Noto Serif', Georgia, 'Times New Roman', 'Liberation Serif', serif";

export const ROOT_ATTRIBUTES: Attributes = {
  fontFamily: FONT_FAMILIES,
  textAnchor: 'middle',
  strokeLinecap: 'round',
  strokeLinejoin: 'round',
};

/** The attributes of a shape's SVG element, whose name is the shape's kind, on screen and in files. */
export function attributesOf(shape: Shape, valueOf: (colour: Colour) => string): Attributes {
  if (shape.kind === 'text')
    return {
      x: rounded(shape.x),
      y: rounded(shape.y),
      fontSize: shape.size,
      fontStyle: shape.style === 'italic' ? 'italic' : undefined,
      fontWeight: shape.style === 'bold' ? 'bold' : undefined,
      direction: shape.rtl ? 'rtl' : undefined,
      fill: valueOf(shape.fill),
    };
  const paint = {
    fill: shape.fill ? valueOf(shape.fill) : 'none',
    stroke: shape.stroke && valueOf(shape.stroke),
    strokeWidth: shape.strokeWidth,
    strokeDasharray: shape.dash?.join(' '),
  };
  if (shape.kind === 'path') return { d: pathData(shape), ...paint };
  const [x, y, width, height] = [shape.x, shape.y, shape.width, shape.height].map(rounded);
  return { x, y, width, height, rx: shape.radius, ...paint };
}
