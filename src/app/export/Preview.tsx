import type { JSX } from 'react';
import type { Figure } from '../../diagram/figure.ts';
import { pointsPerUnit } from '../../diagram/palette.ts';
import { POINTS_PER_INCH, rasterOf } from '../../diagram/raster.ts';
import { onPaper } from '../../diagram/sheets/paper.ts';
import type { Sheets } from '../../diagram/sheets/sheets.ts';
import type { TextFormat } from '../../formats/writers.ts';
import type { Selection } from '../../worker/export-calls.ts';
import type { Analyses, ImageOptions } from '../../worker/export-files.ts';
import { documentStore } from '../state/document-store.ts';
import { useAsync } from '../ui/use-async.ts';
import { counted } from '../ui/words.ts';
import { OnPaper } from './OnPaper.tsx';
import { useSettings } from './settings.ts';

const CENTIMETRES_PER_INCH = 2.54;

/** The size on paper, and for a PNG in pixels. */
function sizeText(figure: Figure, options: ImageOptions): string {
  const centimetres = (units: number): string =>
    (((units * pointsPerUnit(options)) / POINTS_PER_INCH) * CENTIMETRES_PER_INCH).toFixed(1);
  const onPaper = `${centimetres(figure.width)} × ${centimetres(figure.height)} cm`;
  if (options.format !== 'png') return onPaper;
  const { width, height, dpi } = rasterOf(figure, options, options.dpi);
  const limit = dpi < options.dpi ? ` (${Math.ceil(dpi)} dpi, the most at this size)` : '';
  return `${onPaper}, ${width.toLocaleString('en')} × ${height.toLocaleString('en')} pixels${limit}`;
}

/** What the figure came to on its page. */
function fitText({ sheets, points, continuations }: Sheets, { format }: ImageOptions): string {
  const pages = `${counted(sheets.length, 'page')}${format === 'svg' || format === 'png' ? ' in a zip' : ''}`;
  return [
    `Words of ${Math.floor(points * 10) / 10} pt`,
    ...(continuations > 0 ? [counted(continuations, 'continuation')] : []),
    ...(sheets.length > 1 ? [pages] : []),
  ].join(', ');
}

export interface FigureProps {
  readonly analyses: Analyses;
  readonly options: ImageOptions;
}

interface PreviewProps extends FigureProps {
  readonly note: string;
  /** Whether the figure is the whole export, and not an example of it. */
  readonly isWhole: boolean;
}

/** The figure as it will be exported, at its size if it fits, and what there is to say of it. */
export function FigurePreview({ analyses, options, note, isWhole }: PreviewProps): JSX.Element {
  const { latest, error } = useAsync(async () => {
    if (analyses.length === 0)
      throw new Error('This sentence could not be read, so it has no diagram.');
    return { ...(await documentStore.previewFigure(analyses, options)), options };
  }, [analyses, options]);
  const { sheets = [], options: drawn = options } = latest ?? {};
  const { page } = drawn;
  const isCut = !page || (drawn.format !== 'pdf' && sheets.length === 1);
  const facts = latest ? [page && fitText(latest, drawn), isCut && sizeText(sheets[0], drawn)] : [];
  const size = facts.filter(Boolean).join('; ');
  return (
    <>
      {latest ? (
        <OnPaper
          className={page ? 'export-preview pages' : 'export-preview paper'}
          sheets={page ? sheets.map((figure) => onPaper({ figure }, page, drawn)) : sheets}
          options={drawn}
          role="region"
          aria-label="Preview"
          tabIndex={page ? 0 : undefined}
        />
      ) : (
        <p className="export-preview muted">{error ?? 'Drawing the preview…'}</p>
      )}
      <p className="muted small">
        {note} {isWhole && size && (latest?.warning ?? `${size}.`)}
      </p>
    </>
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
