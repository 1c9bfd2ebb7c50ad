import { strToU8 } from 'fflate';
import { stack, type Page } from '../../diagram/compose.ts';
import { facesOf, fontRule } from '../../diagram/faces.ts';
import type { Figure } from '../../diagram/figure.ts';
import { toSvg } from '../../diagram/svg.ts';
import { asCharacters } from '../read/bytes.ts';
import type { Exported, ExportOptions, FontLoader, Pages } from './options.ts';

export const FIGURE_FORMATS = ['svg', 'pdf', 'tikz'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

/** These would add megabytes to an SVG, and those who read them have fonts for them. */
const NOT_EMBEDDED = ['han.woff', 'hangul.woff'];

async function embeddedFonts(figure: Figure, loadFont: FontLoader): Promise<string> {
  const faces = facesOf(figure).filter(({ file }) => !NOT_EMBEDDED.includes(file));
  const rules = faces.toReversed().map(async (face) => {
    const data = btoa(asCharacters(await loadFont(face.file)));
    return fontRule(face, `data:font/woff;base64,${data}`);
  });
  return (await Promise.all(rules)).join('');
}

async function toStackedSvg(pages: Pages, options: ExportOptions): Promise<Exported> {
  const all: Page[] = [];
  for await (const page of pages) all.push(page);
  const figure = stack(all);
  const fontRules = await embeddedFonts(figure, options.loadFont);
  return { bytes: strToU8(toSvg(figure, { ...options, fontRules })), warnings: [] };
}

/** One file of figures: an SVG has them one below another, PDF and TikZ have a page for each. */
export async function exportFigures(
  format: FigureFormat,
  pages: Pages,
  options: ExportOptions,
): Promise<Exported> {
  if (format === 'svg') return toStackedSvg(pages, options);
  if (format === 'pdf') return (await import('./pdf.ts')).toPdf(pages, options);
  return (await import('./tikz.ts')).toTikz(pages, options);
}
