// The CoNLL shared tasks' tables: a word a line, and a column of tree pieces such as `(S(NP*`, in
// which the star stands for the tag and the word of the two columns before it.
import { textAt, token, type Cursor, type TokenStream, type TreeSyntax } from './token.ts';

/** From the line's start to the piece that opens a tree. */
export const FIRST_ROW = /(?:[^\s]{1,200}[ \t]+){2,6}?(?=(?:\([A-Z][\w-]*)+\*\)*(?:\s|$))/y;
const PIECE = /^(\([^()*]*)*\*\)*$/;

function* rowTokens(fields: RegExpExecArray[], column: number, row: number): TokenStream {
  const [word, tag, piece] = fields.slice(column - 2);
  for (const part of piece[0].matchAll(/\(([^()*]*)|[*)]/g)) {
    const start = row + piece.index + part.index;
    if (part[0] === '*') {
      yield token('open', tag[0], start);
      // OntoNotes writes the full stops of speech as “/.”.
      yield token('word', word[0].replace(/^\/(?=[.?-]$)/, ''), start);
    }
    const kind = part[1] === undefined ? 'close' : 'open';
    yield token(kind, part[1] ?? '', start, start + part[0].length);
  }
}

function* tokens({ text, at: start }: Cursor): TokenStream {
  let row = text.lastIndexOf('\n', start) + 1;
  const column = text.slice(row, start).trim().split(/\s+/).length;
  while (row < text.length) {
    const line = textAt(/.*/y, text, row);
    const fields = [...line.matchAll(/\S+/g)];
    if (!PIECE.test(fields.at(column)?.[0] ?? '')) return yield token('stop', '', row);
    yield* rowTokens(fields, column, row);
    row += line.length + 1;
  }
}

export const COLUMNS: TreeSyntax = { name: 'CoNLL-2012 columns', brackets: '()', tokens };
