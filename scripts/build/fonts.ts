// Cuts the bundled faces from the Noto fonts, and writes their table of widths.
// Usage: npm run build:fonts -- FOLDER, where FOLDER holds Debian's fonts-noto-core and
// fonts-noto-cjk (/usr/share/fonts).
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { create, type Font } from 'fontkit';
import { format, resolveConfig } from 'prettier';
import subsetFont from 'subset-font';
import { FACES, rangesOf } from '../../src/diagram/faces.ts';

type FaceFile = (typeof FACES)[number]['file'];

const SOURCES: Record<FaceFile, string> = {
  'latin.woff': 'NotoSerif-Regular.ttf',
  'latin-italic.woff': 'NotoSerif-Italic.ttf',
  'latin-bold.woff': 'NotoSerif-Bold.ttf',
  'extended.woff': 'NotoSerif-Regular.ttf',
  'hebrew.woff': 'NotoSerifHebrew-Regular.ttf',
  'arabic.woff': 'NotoNaskhArabic-Regular.ttf',
  'armenian.woff': 'NotoSerifArmenian-Regular.ttf',
  'georgian.woff': 'NotoSerifGeorgian-Regular.ttf',
  'devanagari.woff': 'NotoSerifDevanagari-Regular.ttf',
  'thai.woff': 'NotoSerifThai-Regular.ttf',
  'symbols.woff': 'NotoSansMath-Regular.ttf',
  'hangul.woff': 'NotoSerifCJK-Regular.ttc',
  'han.woff': 'NotoSerifCJK-Regular.ttc',
};

/** The characters of a two-byte encoding whose first byte is in a range. */
function decodeRows(encoding: string, first: number, last: number): string {
  const decoder = new TextDecoder(encoding);
  let text = '';
  for (let row = first; row <= last; row++)
    for (let cell = encoding === 'big5' ? 0x40 : 0xa1; cell < 0xff; cell++)
      text += decoder.decode(Uint8Array.of(row, cell));
  return text;
}

/** The first levels of the Chinese, Japanese and Korean standards: the characters in common use. */
const COMMON = new Set(
  decodeRows('gbk', 0xb0, 0xd7) +
    decodeRows('big5', 0xa4, 0xc6) +
    decodeRows('euc-jp', 0xb0, 0xcf) +
    decodeRows('euc-kr', 0xb0, 0xc8),
);

function charactersOf(face: (typeof FACES)[number]): string {
  let text = '';
  for (const [first, last] of rangesOf(face))
    for (let code = first; code <= last; code++) {
      const character = String.fromCodePoint(code);
      if (code < 0x4e00 || code > 0xd7af || COMMON.has(character)) text += character;
    }
  return text;
}

/** The subsetter reads single fonts, so a collection's directory is replaced by one member's. */
function single(bytes: Buffer): Buffer {
  if (bytes.toString('latin1', 0, 4) !== 'ttcf') return bytes;
  const simplifiedChinese = bytes.readUInt32BE(12 + 4 * 2);
  const length = 12 + 16 * bytes.readUInt16BE(simplifiedChinese + 4);
  bytes.copy(bytes, 0, simplifiedChinese, simplifiedChinese + length);
  return bytes;
}

/** Runs of `[first code point, ...widths]`, in hundredths of an em and rounded up. */
function advancesOf(fonts: Font[]): number[][] {
  const widths = new Map<number, number>();
  for (const font of fonts.toReversed())
    for (const code of font.characterSet.filter((code) => code < 0x2300))
      widths.set(
        code,
        Math.ceil((100 * font.glyphForCodePoint(code).advanceWidth) / font.unitsPerEm),
      );
  const runs: number[][] = [];
  for (const [code, width] of [...widths].sort((a, b) => a[0] - b[0])) {
    if (widths.has(code - 1)) runs[runs.length - 1].push(width);
    else runs.push([code, width]);
  }
  return runs;
}

async function writeSource(path: string, text: string): Promise<void> {
  const notice = '/* Written by scripts/build/fonts.ts. */\n\n';
  writeFileSync(
    path,
    await format(notice + text, { ...(await resolveConfig(path)), filepath: path }),
  );
}

/** Ligatures are left out, so that every letter can be selected and measured on its own. */
const LATIN_FEATURES = ['ccmp', 'kern', 'mark', 'mkmk'];
/** Scripts that change their letters' shapes cannot be measured letter by letter. */
const SHAPED: FaceFile[] = ['arabic.woff', 'devanagari.woff'];

const folder = process.argv[2];
const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
const measured: Font[] = [];
for (const face of FACES) {
  const source = SOURCES[face.file];
  const path = paths.find((path) => basename(path) === source);
  if (!path) throw new Error(`${source} is not in ${folder}`);
  const shaped = SHAPED.includes(face.file);
  const options = {
    targetFormat: 'woff' as const,
    noHinting: true,
    keepFeatures: shaped ? undefined : LATIN_FEATURES,
    dropTables: ['MATH', 'vhea', 'vmtx', 'VORG', 'BASE'],
  };
  const bytes = await subsetFont(
    single(readFileSync(join(folder, path))),
    charactersOf(face),
    options,
  );
  writeFileSync(join('public/fonts', face.file), bytes);
  if (face.style === 'regular' && !shaped) measured.push(create(bytes) as Font);
}

await writeSource(
  'src/diagram/advances.ts',
  `/** Runs of a first code point and the widths from there on, in hundredths of an em. */
  export const ADVANCES: readonly (readonly number[])[] = ${JSON.stringify(advancesOf(measured))};`,
);
