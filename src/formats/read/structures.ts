// Files that hold structures and not trees go to their own formats' readers.
import { compact } from '../../base/compact.ts';
import type { Entry } from '../../document/entry.ts';
import { prefixIn } from '../conllu/keys.ts';
import { createConlluReader, looksLikeConllu } from '../conllu/reader.ts';
import { createJsonReader, looksLikeJson } from '../json.ts';
import { createXmlReader, looksLikeXml } from '../xml.ts';
import { withoutColours } from './artefacts.ts';
import { LineSplitter } from './decode.ts';
import type { ReaderOptions, Reading, TextReader } from './reading.ts';
import { readTrees } from './trees.ts';

const FORMATS = [
  { layout: 'Stemma JSON', fits: looksLikeJson, create: createJsonReader },
  { layout: 'TDS XML', fits: looksLikeXml, create: createXmlReader },
  { layout: 'CoNLL-U', fits: looksLikeConllu, create: createConlluReader },
];

const FENCE = /^\s*(```|~~~)/;
/** How far down the structures may begin, below a prompt, a comment or a message's opening. */
const MAX_PREAMBLE_LINES = 50;

type Format = (typeof FORMATS)[number];

/** `preamble` is the number of lines before the structures. */
function findStart(head: string): { format: Format; preamble: number; fenced: boolean } | null {
  let [offset, fenced] = [0, false];
  for (const [preamble, line] of head.split('\n', MAX_PREAMBLE_LINES).entries()) {
    const rest = head.slice(offset);
    const mayStart = preamble === 0 || /^\s*[{<]|^[#1]/.test(line);
    const format = mayStart ? FORMATS.find(({ fits }) => fits(rest)) : undefined;
    if (format) {
      if (preamble === 0) return { format, preamble, fenced };
      // Parsers print columns of dependencies beside their trees, and it is the trees that count.
      const isAside = format.fits === looksLikeConllu && !fenced && prefixIn(rest) === null;
      if (isAside && readTrees(rest, '').entries.some(({ problem }) => !problem)) return null;
      if (readTrees(head.slice(0, offset), '').entries.length > 0) return null;
      return { format, preamble, fenced };
    }
    if (FENCE.test(line)) fenced = !fenced;
    offset += line.length + 1;
  }
  return null;
}

/** Null if the text that begins with `head` is in none of these formats. */
export function createStructureReader(
  file: string,
  head: string,
  options: ReaderOptions,
): TextReader | null {
  const start = findStart(withoutColours(head));
  if (!start) return null;
  const { format, preamble, fenced } = start;
  const reader = format.create(file, options);
  const splitter = new LineSplitter();
  let [lineNumber, opened, closed] = [0, false, false];
  /** The text around the structures is blanked, so that their lines keep their numbers. */
  const readLine = (line: string): Entry[] => {
    if (++lineNumber <= preamble) return reader.push('');
    closed ||= fenced && FENCE.test(line);
    return closed ? [] : reader.push(withoutColours(line));
  };
  const reading = (): Reading => {
    const { layout } = format;
    const { notes = [], repeats = null, ...rest } = reader.reading();
    const around = preamble > 0 ? [`The text around the ${layout} was passed over.`] : [];
    return compact({ file, layout, notes: [...around, ...notes], repeats, ...rest });
  };
  const announce = (entries: Entry[]): Entry[] => {
    if (!opened && entries.length > 0) options.onOpening?.(reading());
    opened ||= entries.length > 0;
    return entries;
  };
  return {
    push: (text) => announce(splitter.push(text).flatMap(readLine)),
    end: () => announce([...splitter.end().flatMap(readLine), ...reader.end()]),
    reading,
  };
}
