import PDFDocument from 'pdfkit';
import { stack } from '../../diagram/compose.ts';
import { isVisible, type PathShape, type RectShape, type TextShape } from '../../diagram/figure.ts';
import { pathData } from '../../diagram/geometry.ts';
import { paletteOf, type Palette } from '../../diagram/palette.ts';
import { onPaper } from '../../diagram/sheets/paper.ts';
import { pageScale, type Exported, type ExportOptions, type Pages } from './options.ts';
import { STAND_IN, startsOf, Typesetter, type Run } from './typesetter.ts';

function drawOutline(
  pdf: PDFKit.PDFDocument,
  shape: RectShape | PathShape,
  palette: Palette,
): void {
  const { fill, stroke, strokeWidth = 1, dash } = shape;
  if (fill) pdf.fillColor(palette[fill]);
  if (stroke) pdf.strokeColor(palette[stroke]).lineWidth(strokeWidth);
  if (dash) pdf.dash(dash[0], { space: dash[1] });
  pdf.path(pathData(shape));
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
  if (dash) pdf.undash();
}

function drawRuns(pdf: PDFKit.PDFDocument, shape: TextShape, runs: readonly Run[]): void {
  const starts = startsOf(runs, shape);
  for (const [i, { font, text }] of runs.entries())
    pdf
      .font(font as unknown as Uint8Array, shape.size)
      .text(text, starts[i], shape.y, { lineBreak: false, baseline: 'alphabetic' });
}

/** Where glyphs are stacked, reordered or missing, a reader must be told what text to copy. */
function drawText(pdf: PDFKit.PDFDocument, shape: TextShape, runs: readonly Run[]): void {
  const isPlain = !/\p{M}/u.test(shape.text) && !runs.some(({ text }) => text.includes(STAND_IN));
  // Readers differ on the order of such text in right-to-left scripts, but agree on its glyphs.
  if (isPlain || shape.rtl) return drawRuns(pdf, shape, runs);
  // Poppler places the text by the matrix in force around it, which PDFKit flips for each run.
  const flip = (): PDFKit.PDFDocument => pdf.save().transform(1, 0, 0, -1, 0, pdf.page.height);
  flip().markContent('Span', { actual: shape.text });
  drawRuns(flip(), shape, runs);
  pdf.restore().endMarkedContent().restore();
}

async function bytesOf(pdf: PDFKit.PDFDocument): Promise<Uint8Array> {
  const pieces: BlobPart[] = [];
  pdf.on('data', (piece: BlobPart) => pieces.push(piece));
  await new Promise((resolve) => pdf.on('end', resolve));
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** A vector PDF with a page for each figure, cut to its size or of the paper's, and with the fonts embedded. */
export async function toPdf(pages: Pages, options: ExportOptions): Promise<Exported> {
  const palette = paletteOf(options);
  const typesetter = new Typesetter(options.loadFont);
  const warnings = new Set<string>();
  // With no default font, PDFKit reads no files of its own.
  const pdf = new PDFDocument({
    autoFirstPage: false,
    font: '',
    pdfVersion: '1.5',
    info: { Creator: 'Stemma' },
  });
  const bytes = bytesOf(pdf);
  for await (const page of pages) {
    const figure = options.page ? onPaper(page, options.page, options) : stack([page]);
    const scale = pageScale(figure, options, warnings);
    pdf.addPage({ size: [figure.width * scale, figure.height * scale], margin: 0 });
    pdf.scale(scale).lineCap('round').lineJoin('round');
    for (const shape of figure.shapes.filter(isVisible)) {
      if (shape.kind !== 'text') drawOutline(pdf, shape, palette);
      else drawText(pdf.fillColor(palette[shape.fill]), shape, await typesetter.runsOf(shape));
    }
  }
  pdf.end();
  return { bytes: await bytes, warnings: [...typesetter.warnings(), ...warnings] };
}
