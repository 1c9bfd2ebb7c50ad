// Whether a parse is wholly right: the same blocks, roles, governors, junctions and categories.
import { setOf } from '../../../src/base/tables.ts';
import { analyse } from '../../../src/document/entry.ts';
import { wordsFor, type Parser } from '../../../src/parse/parser.ts';
import { writtenSentences } from '../../../src/parse/text/sentences.ts';
import { blockIds } from '../../../src/tds/identity.ts';
import { isMark, type Tds, type Word } from '../../../src/tds/tds.ts';

/** The halves of the contractions that are also articles: French `des`, Italian `dei`. */
const AMBIGUOUS = setOf(`de+le de+les di+il di+lo di+la di+l' di+i di+gli di+le`);

/** The structure of the text's first sentence, by the way that the command takes. */
export function parsedAs(parser: Parser, text: string): Tds {
  const [{ words }] = writtenSentences(text, parser.textRules);
  return analyse(parser.parse(wordsFor(parser, words), 1)[0]).tds;
}

export function isRight(parsed: Tds, readings: readonly Tds[]): boolean {
  const found = essenceOf(parsed);
  return readings.some((reading) => essenceOf(reading) === found);
}

/** Words count by position, as treebanks spell the parts of a token in different ways. */
function essenceOf(tds: Tds): string {
  const words = tds.words.filter((word, w) => !isMark(word) && !continues(tds.words[w - 1], word));
  const ids = blockIds({ ...tds, words });
  const blocks = tds.blocks.map(({ parent, conjunct, original, derived }, b) =>
    [ids[b], ids[parent], conjunct, original, derived].join('|'),
  );
  return JSON.stringify([words.map(({ role, block }) => [role, ids[block]]), blocks.sort()]);
}

function continues(before: Word | undefined, word: Word): boolean {
  if (before?.block !== word.block || before.role !== word.role) return false;
  return AMBIGUOUS.has(`${before.form}+${word.form}`.toLowerCase().replace('’', "'"));
}
