import { InputError } from '../../base/input-error.ts';
import type { Page } from '../../diagram/compose.ts';
import { drawStructure, type FigureLayout } from '../../diagram/draw.ts';
import type { Figure } from '../../diagram/figure.ts';
import type { Tds } from '../../tds/tds.ts';
import type { NamedBytes } from './zip.ts';

export interface NumberedSentence {
  /** Counts its document's sentences from 1, those with no structure too. */
  readonly number: number;
  readonly id?: string;
  readonly tds?: Tds | null;
}

type NumberedPage = Page & { readonly number: number };

/** A page for each sentence that has a structure, with its id or number as the caption. */
export async function* drawPages(
  sentences: AsyncIterable<NumberedSentence>,
  options: FigureLayout,
): AsyncGenerator<NumberedPage> {
  let drawn = false;
  for await (const { number, id, tds } of sentences) {
    if (!tds) continue;
    drawn = true;
    yield { number, figure: drawStructure(tds, options), caption: id ?? String(number) };
  }
  if (!drawn) throw new InputError('There is no sentence to draw.');
}

/** A file for each page, named by its number: 0001.svg. `last` widens the names, if it is known. */
export async function* pageFiles(
  pages: AsyncIterable<NumberedPage>,
  render: (figure: Figure) => Promise<Uint8Array>,
  extension: string,
  last = 0,
): AsyncGenerator<NamedBytes> {
  const digits = Math.max(4, String(last).length);
  for await (const { number, figure } of pages)
    yield {
      name: `${String(number).padStart(digits, '0')}.${extension}`,
      bytes: await render(figure),
    };
}
