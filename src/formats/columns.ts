// What the formats with one word a line have in common.

/** Keeps a value in its cell: no tab or line end, no space at either end, and never empty. */
export function cell(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim() || '_';
}

export const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;
