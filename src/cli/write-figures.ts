import { mkdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { ConvertOptions } from '../convert/penn/convert.ts';
import type { Page } from '../diagram/compose.ts';
import type { SheetOptions } from '../diagram/sheets/sheets.ts';
import { analysisOf, type Entry } from '../document/entry.ts';
import { exportFigures, type FigureFormat } from '../formats/figures/export.ts';
import type { Pages } from '../formats/figures/options.ts';
import {
  drawPages,
  pageFiles,
  type NumberedPage,
  type NumberedSentence,
} from '../formats/figures/pages.ts';
import { zipFiles, type NamedBytes } from '../formats/figures/zip.ts';
import { FILE_TYPES } from '../formats/file-types.ts';
import { InputError } from '../base/input-error.ts';
import { readAsset } from '../node/assets.ts';
import { isFolder } from './input.ts';
import { tell, UsageError } from './messages.ts';
import { isStandardOutput, unwritable, withOutput } from './output.ts';

export interface FigureOutput extends ConvertOptions, SheetOptions {
  readonly output?: string;
}

/** One file is put together in memory. */
const MAX_IN_ONE_FILE = 5_000;

type Render = (pages: Pages) => Promise<Uint8Array>;
type Files = AsyncIterable<NamedBytes>;

/** All figures in one file or, if the output is a folder or a .zip, a file for each. */
export async function writeFigures(
  entries: AsyncIterable<Entry>,
  inputs: readonly string[],
  format: FigureFormat,
  options: FigureOutput,
): Promise<void> {
  const { output = '-' } = options;
  if (format === 'pdf' && isStandardOutput(options.output) && process.stdout.isTTY)
    throw new UsageError('A PDF cannot be shown on a terminal. Name a file with -o.');
  const pages = drawPages(numbered(entries, options), options, tell);
  const render = createRender(format, options);
  const files = pageFiles(pages, (figure) => render([{ figure }]), FILE_TYPES[format][0]);
  if (output.endsWith('/') || output.endsWith(sep) || isFolder(output))
    return writeFolder(files, output, inputs);
  return withOutput(output, inputs, async (write) => {
    if (!/\.zip$/i.test(output)) return write(await render(forOneFile(pages)));
    for await (const piece of zipFiles(files)) await write(piece);
  });
}

async function* numbered(
  entries: AsyncIterable<Entry>,
  options: ConvertOptions,
): AsyncGenerator<NumberedSentence> {
  let number = 0;
  for await (const entry of entries) {
    const { tds, tree } = analysisOf(entry, options) ?? {};
    yield { number: ++number, id: entry.id, tds, tree };
  }
}

function createRender(format: FigureFormat, options: SheetOptions): Render {
  const loadFont = async (file: string): Promise<Uint8Array> => readAsset(`fonts/${file}`);
  const said = new Set<string>();
  return async (pages) => {
    const { bytes, warnings } = await exportFigures(format, pages, { ...options, loadFont });
    for (const warning of warnings) {
      if (!said.has(warning)) tell(warning);
      said.add(warning);
    }
    return bytes;
  };
}

/** A sentence that stands alone needs no number, so its pages are held until another comes. */
async function* forOneFile(pages: AsyncIterable<NumberedPage>): AsyncGenerator<Page> {
  let held: NumberedPage[] | null = [];
  let count = 0;
  for await (const page of pages) {
    if (++count > MAX_IN_ONE_FILE)
      throw new InputError(
        `One file holds at most ${MAX_IN_ONE_FILE.toLocaleString('en')} figures. ` +
          'Name a folder, as in “-o figures/”, to get a file for each sentence.',
      );
    if (held && (count === 1 || page.sheet > 0)) held.push(page);
    else {
      yield* [...(held ?? []), page];
      held = null;
    }
  }
  yield* (held ?? []).map(({ figure }) => ({ figure }));
}

async function writeFolder(files: Files, folder: string, inputs: readonly string[]): Promise<void> {
  for await (const { name, bytes } of files) {
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw unwritable(folder, error);
    }
    await withOutput(join(folder, name), inputs, (write) => write(bytes));
  }
}
