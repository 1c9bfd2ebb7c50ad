import { isVisible, type Figure, type Shape } from './figure.ts';
import { rounded } from './geometry.ts';
import { paletteOf, pointsPerUnit, type Palette, type PrintOptions } from './palette.ts';
import { attributesOf, ROOT_ATTRIBUTES, type Attributes } from './svg-element.ts';

interface SvgOptions extends PrintOptions {
  /** `@font-face` rules to embed. Without them a viewer takes the nearest font that it has. */
  readonly fontRules?: string;
}

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** No attribute holds a user's text. */
function write(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${value}"`)
    .join('');
}

function element(shape: Shape, palette: Palette): string {
  const attributes = write(attributesOf(shape, (colour) => palette[colour]));
  if (shape.kind !== 'text') return `<${shape.kind}${attributes}/>`;
  return `<text${attributes}>${escapeText(shape.text)}</text>`;
}

/** A standalone SVG. It uses presentation attributes alone, as editors differ in their CSS. */
export function toSvg(figure: Figure, options: SvgOptions = {}): string {
  const { width, height, title, shapes } = figure;
  const palette = paletteOf(options);
  const [pointsWide, pointsHigh] = [width, height].map((n) => rounded(n * pointsPerUnit(options)));
  const size = `width="${pointsWide}pt" height="${pointsHigh}pt" viewBox="0 0 ${width} ${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img"${write(ROOT_ATTRIBUTES)}>`,
    `<title>${escapeText(title)}</title>`,
    ...(options.fontRules ? [`<style>${options.fontRules}</style>`] : []),
    `<rect${write({ width, height, fill: palette.paper })}/>`,
    ...shapes.filter(isVisible).map((shape) => element(shape, palette)),
    '</svg>\n',
  ].join('\n');
}
