import { descriptorsOf, FACES, facesOf, FAMILY, type Face } from '../diagram/faces.ts';
import type { Figure, Shape } from '../diagram/figure.ts';
import { pathData } from '../diagram/geometry.ts';
import { paletteOf, type Palette } from '../diagram/palette.ts';
import type { Raster } from '../diagram/raster.ts';
import { FONT_FAMILIES } from '../diagram/svg-element.ts';
import type { ExportOptions, FontLoader } from '../formats/figures/options.ts';
import { encodePng } from '../formats/figures/png.ts';

/** Well within what any browser allows a canvas. */
const TILE = { width: 4096, height: 256 };
const STYLES = { regular: '', italic: 'italic ', bold: 'bold ' };

const loaded = new Map<Face, FontFace>();

/** A worker does not see the page's fonts. They are declared in the order that the page uses. */
async function declareFonts(figure: Figure, loadFont: FontLoader): Promise<void> {
  const { fonts } = self as unknown as { fonts: Set<FontFace> };
  const lacking = facesOf(figure).filter((face) => !loaded.has(face));
  if (lacking.length === 0) return;
  for (const face of lacking) {
    const bytes = new Uint8Array(await loadFont(face.file));
    loaded.set(face, await new FontFace(FAMILY, bytes, descriptorsOf(face)).load());
  }
  fonts.clear();
  for (const font of FACES.toReversed().map((face) => loaded.get(face))) if (font) fonts.add(font);
}

function paint(context: OffscreenCanvasRenderingContext2D, shape: Shape, palette: Palette): void {
  if (shape.fill) context.fillStyle = palette[shape.fill];
  if (shape.kind === 'text') {
    context.font = `${STYLES[shape.style]}${shape.size}px ${FONT_FAMILIES}`;
    context.direction = shape.rtl ? 'rtl' : 'ltr';
    return context.fillText(shape.text, shape.x, shape.y);
  }
  const path = new Path2D(pathData(shape));
  if (shape.fill) context.fill(path);
  if (!shape.stroke) return;
  context.strokeStyle = palette[shape.stroke];
  context.lineWidth = shape.strokeWidth ?? 1;
  context.setLineDash(shape.dash ?? []);
  context.stroke(path);
}

async function* bandsOf(
  figure: Figure,
  { width, height, pixelsPerUnit }: Raster,
  palette: Palette,
  onBand: (done: number, total: number) => Promise<void>,
): AsyncGenerator<Uint8ClampedArray> {
  const canvas = new OffscreenCanvas(Math.min(width, TILE.width), TILE.height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser cannot draw a PNG. Export SVG or PDF instead.');
  Object.assign(context, {
    textAlign: 'center',
    textRendering: 'geometricPrecision',
    lineCap: 'round',
    lineJoin: 'round',
  });
  for (let top = 0; top < height; top += TILE.height) {
    await onBand(top, height);
    const rows = Math.min(TILE.height, height - top);
    const band = new Uint8ClampedArray(4 * width * rows);
    for (let left = 0; left < width; left += TILE.width) {
      context.resetTransform();
      context.fillStyle = palette.paper;
      context.fillRect(0, 0, TILE.width, TILE.height);
      context.setTransform(pixelsPerUnit, 0, 0, pixelsPerUnit, -left, -top);
      for (const shape of figure.shapes) paint(context, shape, palette);
      const columns = Math.min(TILE.width, width - left);
      const { data } = context.getImageData(0, 0, columns, rows);
      for (let row = 0; row < rows; row++)
        band.set(
          data.subarray(4 * columns * row, 4 * columns * (row + 1)),
          4 * (width * row + left),
        );
    }
    yield band;
  }
}

/** Paints a figure tile by tile, so that its size is not bound by a canvas's. */
export async function paintPng(
  figure: Figure,
  raster: Raster,
  options: ExportOptions,
  onBand: (done: number, total: number) => Promise<void>,
): Promise<Blob> {
  await declareFonts(figure, options.loadFont);
  return encodePng(raster, bandsOf(figure, raster, paletteOf(options), onBand));
}
