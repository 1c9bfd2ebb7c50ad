// The lines of a file that should be plain text. Trees and CoNLL-U are refused, and never parsed.
import { readAt } from '../formats/read/brackets/find.ts';
import { readLines } from '../formats/read/decode.ts';
import type { Source } from '../formats/read/reading.ts';
import { InputError } from '../base/input-error.ts';

/** The bracket that opens a line, after at most a number, a score or a word like `Tree`. */
const FIRST = /^((?:[^\p{L}([]|(?<=\d)e)*|\W*\p{L}*Tree\s*)[([]/u;
/** Later in a line, it takes two labelled brackets to raise the question. */
const NESTED = /[([][A-Z][\w$=-]* ?[([][A-Z]/;
/** A tree that is laid out over several lines shows what it is within so many. */
const MOST_HELD = 4;
const CONLLU_ROW = /^1(?:-\d+)?(?:\t[^\t]+){9}$/;

export async function* textLines(source: Source, notes: string[]): AsyncGenerator<string> {
  let number = 0;
  const held: string[] = [];
  /** A bracket that is left open holds its line back, as the next may make a tree of it. */
  function* release(ended: boolean): Generator<string> {
    while (held.length > 0) {
      const text = held.join('\n');
      const at = FIRST.exec(held[0])?.[1].length ?? NESTED.exec(held[0])?.index;
      if (at !== undefined && !ended && held.length < MOST_HELD && isOpen(text)) return;
      const place = `${source.name}:${++number}`;
      if (at !== undefined && readAt(text, at, 'text').found.some(({ words }) => words.length > 0))
        throw new InputError(
          `${place}: this is a bracketed tree, not text. “stemma convert” reads trees.`,
        );
      if (CONLLU_ROW.test(held[0]))
        throw new InputError(`${place}: this is CoNLL-U, which needs a file named *.conllu.`);
      yield* held.splice(0, 1);
    }
  }
  for await (const line of readLines(source, { notes })) {
    held.push(line);
    yield* release(false);
  }
  yield* release(true);
}

function isOpen(text: string): boolean {
  return text.split(/[([]/).length > text.split(/[)\]]/).length;
}
