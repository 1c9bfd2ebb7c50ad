import { strToU8 } from 'fflate';
import type { Raster } from '../../diagram/raster.ts';
import { addToCrc } from '../read/gunzip.ts';

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const BIT_DEPTH = 8;
const TRUE_COLOUR = 2;
const PER_METRE = 1;
const METRES_PER_INCH = 0.0254;

type Bytes = Uint8Array<ArrayBuffer>;

const bigEndian = (n: number): number[] => [24, 16, 8, 0].map((shift) => (n >>> shift) & 255);

function chunk(type: string, data: Bytes): Bytes[] {
  const name = strToU8(type);
  const crc = addToCrc(addToCrc(0, name), data);
  return [Uint8Array.of(...bigEndian(data.length), ...name), data, Uint8Array.from(bigEndian(crc))];
}

/** Rows of red, green and blue, each after a zero that says it is not filtered. */
function scanlines(rgba: Uint8ClampedArray, width: number): Bytes {
  const rows = rgba.length / 4 / width;
  const lines = new Uint8Array(rows * (1 + 3 * width));
  for (let row = 0, from = 0, to = 1; row < rows; row++, to++)
    for (let x = 0; x < width; x++, from += 4) {
      lines[to++] = rgba[from];
      lines[to++] = rgba[from + 1];
      lines[to++] = rgba[from + 2];
    }
  return lines;
}

/**
 * A PNG from bands of whole rows. A canvas's own encoder would not do: it records no resolution,
 * and needs the image on one canvas, which a long sentence at 600 dpi is too large for.
 */
export async function encodePng(
  { width, height, dpi }: Raster,
  bands: AsyncIterator<Uint8ClampedArray>,
): Promise<Blob> {
  const lines = new ReadableStream<BufferSource>({
    async pull(controller) {
      const band = await bands.next();
      if (band.done) controller.close();
      else controller.enqueue(scanlines(band.value, width));
    },
  });
  const reader = lines.pipeThrough(new CompressionStream('deflate')).getReader();
  const header = [...bigEndian(width), ...bigEndian(height), BIT_DEPTH, TRUE_COLOUR, 0, 0, 0];
  const density = bigEndian(Math.round(dpi / METRES_PER_INCH));
  const parts = [
    SIGNATURE,
    ...chunk('IHDR', Uint8Array.from(header)),
    ...chunk('pHYs', Uint8Array.of(...density, ...density, PER_METRE)),
  ];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    parts.push(...chunk('IDAT', next.value));
  return new Blob([...parts, ...chunk('IEND', new Uint8Array())], { type: 'image/png' });
}
