import type { Glyph } from 'fontkit';
import type { Point, TextShape } from '../../diagram/figure.ts';
import { between, type Contour, type Segment } from '../../diagram/geometry.ts';
import { startsOf, type Run } from './typesetter.ts';

function trace(glyph: Glyph, place: (x: number, y: number) => Point): Contour[] {
  const contours: { start: Point; segments: Segment[]; closed: true }[] = [];
  let pen: Point = [0, 0];
  for (const { command, args } of glyph.path.commands) {
    if (command === 'closePath') continue;
    const points = args.flatMap((x, i) => (i % 2 === 0 ? [place(x, args[i + 1])] : []));
    const [a, b, c] = points;
    const segments = contours.at(-1)?.segments;
    if (command === 'moveTo') contours.push({ start: a, segments: [], closed: true });
    else if (command === 'lineTo') segments?.push([a]);
    else if (command === 'bezierCurveTo') segments?.push([a, b, c]);
    else segments?.push([between(pen, a, 2 / 3), between(b, a, 2 / 3), b]);
    pen = points[points.length - 1];
  }
  return contours;
}

/** The outlines of a text's letters, in the figure's coordinates. */
export function glyphContours(runs: readonly Run[], shape: TextShape): Contour[] {
  const starts = startsOf(runs, shape);
  return runs.flatMap(({ font, text }, r) => {
    const { glyphs, positions } = font.layout(text);
    const scale = shape.size / font.unitsPerEm;
    let advance = 0;
    return glyphs.flatMap((glyph, g) => {
      const { xOffset, yOffset, xAdvance } = positions[g];
      const left = advance + xOffset;
      advance += xAdvance;
      return trace(glyph, (x, y) => [
        starts[r] + (left + x) * scale,
        shape.y - (yOffset + y) * scale,
      ]);
    });
  });
}
