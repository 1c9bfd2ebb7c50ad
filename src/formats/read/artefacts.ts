// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[[\d;]*[mK]/g;
/** A line with a tree in full-width brackets, as a Chinese or Japanese keyboard types them. */
const FULL_WIDTH_TREE = /^[^(（\n]*（[A-Z\d]* ?（[A-Z][^(\n]*$/gm;

export function withoutColours(text: string): string {
  return text.includes('\x1b') ? text.replace(COLOUR_CODE, '') : text;
}

/** Undoes what a terminal or a keyboard did to some whole lines. */
export function withoutArtefacts(lines: string): string {
  const plain = withoutColours(lines);
  if (!plain.includes('（')) return plain;
  return plain.replace(FULL_WIDTH_TREE, (line) => line.replaceAll('（', '(').replaceAll('）', ')'));
}

/** Web pages and word processors put these in place of spaces. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u2007\u202f]/g, ' ');
}
