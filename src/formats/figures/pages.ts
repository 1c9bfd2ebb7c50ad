import { InputError } from '../../base/input-error.ts';
import type { Page } from '../../diagram/compose.ts';
import type { Figure } from '../../diagram/figure.ts';
import { drawSheets, type SheetOptions } from '../../diagram/sheets/sheets.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Tree } from '../../tree/tree.ts';
import type { NamedBytes } from './zip.ts';

export interface NumberedSentence {
  /** Counts its document's sentences from 1, those with no structure too. */
  readonly number: number;
  readonly id?: string;
  readonly tds?: Tds | null;
  readonly tree?: Tree;
}

/** One of a sentence's sheets, which count from 0. */
export type NumberedPage = Page & { readonly number: number; readonly sheet: number };

/** The pages of each sentence that can be drawn, with its id or number as their caption. */
export async function* drawPages(
  sentences: AsyncIterable<NumberedSentence>,
  options: SheetOptions,
  warn: (warning: string) => void,
): AsyncGenerator<NumberedPage> {
  let [drawn, treeless] = [0, 0];
  for await (const { number, id = String(number), tds, tree } of sentences) {
    if (!tds) continue;
    if (options.notation === 'tree' && !tree) {
      treeless++;
      continue;
    }
    drawn++;
    const { sheets, warning } = drawSheets([{ tds, tree }], options);
    if (warning) warn(`Sentence ${number}: ${warning}`);
    for (const [sheet, figure] of sheets.entries())
      yield { number, sheet, figure, caption: sheet === 0 ? id : `${id}, continued` };
  }
  if (drawn === 0)
    throw new InputError(
      treeless > 0
        ? 'There is no sentence with a phrase-structure tree to draw.'
        : 'There is no sentence to draw.',
    );
  if (treeless > 0) warn(`Sentences left out, as they came without a tree: ${treeless}.`);
}

/**
 * A file for each page, named by its number: 0001.svg, and 0001_2.svg if the sentence runs on.
 * `last` widens the names, if it is known.
 */
export async function* pageFiles(
  pages: AsyncIterable<NumberedPage> | Iterable<NumberedPage>,
  render: (figure: Figure) => Promise<Uint8Array>,
  extension: string,
  last = 0,
): AsyncGenerator<NamedBytes> {
  const digits = Math.max(4, String(last).length);
  for await (const { number, sheet, figure } of pages) {
    const name = String(number).padStart(digits, '0') + (sheet > 0 ? `_${sheet + 1}` : '');
    yield { name: `${name}.${extension}`, bytes: await render(figure) };
  }
}
