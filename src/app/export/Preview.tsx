import type { JSX } from 'react';
import type { Colour, Figure } from '../../diagram/figure.ts';
import { paletteOf, pointsPerUnit } from '../../diagram/palette.ts';
import { POINTS_PER_INCH, rasterOf } from '../../diagram/raster.ts';
import type { TextFormat } from '../../formats/writers.ts';
import type { Selection } from '../../worker/export-calls.ts';
import type { ImageOptions } from '../../worker/export-files.ts';
import { FigureView } from '../diagram/FigureView.tsx';
import { variableOf } from '../diagram/variables.ts';
import { documentStore } from '../state/document-store.ts';
import { useAsync } from '../ui/use-async.ts';
import { useSettings } from './settings.ts';

const CSS_PIXELS_PER_INCH = 96;
const CENTIMETRES_PER_INCH = 2.54;

/** The size on paper, and for a PNG in pixels. */
export function sizeText(figure: Figure, options: ImageOptions): string {
  const centimetres = (units: number): string =>
    (((units * pointsPerUnit(options)) / POINTS_PER_INCH) * CENTIMETRES_PER_INCH).toFixed(1);
  const onPaper = `${centimetres(figure.width)} × ${centimetres(figure.height)} cm`;
  if (options.format !== 'png') return onPaper;
  const { width, height, dpi } = rasterOf(figure, options, options.dpi);
  const limit = dpi < options.dpi ? ` (${Math.ceil(dpi)} dpi, the most at this size)` : '';
  return `${onPaper}, ${width.toLocaleString('en')} × ${height.toLocaleString('en')} pixels${limit}`;
}

export interface FigureProps {
  readonly figure: Figure;
  readonly options: ImageOptions;
}

/** The figure in the colours of its export, whatever the page's theme, at its size if it fits. */
export function FigurePreview({ figure, options }: FigureProps): JSX.Element {
  const colours = Object.entries(paletteOf(options));
  const style = Object.fromEntries(
    colours.map(([name, value]) => [variableOf(name as Colour), value]),
  );
  const scale = (pointsPerUnit(options) * CSS_PIXELS_PER_INCH) / POINTS_PER_INCH;
  return (
    <div className="export-preview paper" style={style}>
      <FigureView figure={figure} scale={scale} label={`Preview: ${figure.title}`} />
    </div>
  );
}

export function DataPreview({
  selection,
  format,
}: {
  selection: Selection;
  format: TextFormat;
}): JSX.Element {
  const conllu = useSettings((state) => state.conllu);
  const { latest, error } = useAsync(
    () => documentStore.previewData(selection, { format, ...conllu }),
    [selection, format, conllu],
  );
  return (
    <pre className="export-preview" role="region" aria-label="Preview" tabIndex={0}>
      {error ?? latest ?? 'Writing the preview…'}
    </pre>
  );
}
