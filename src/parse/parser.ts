import { analyse, type Entry, type Parse } from '../document/entry.ts';
import { withColumns } from '../document/carry.ts';
import type { Token } from '../tds/tds.ts';
import type { TextRules } from './text/tokens.ts';
import { syntacticWords, type WordKnowledge } from './text/words.ts';

export type ParserName = 'treegram' | 'nucleus';
export const PARSER_NAMES: readonly ParserName[] = ['treegram', 'nucleus'];

export const MAX_K = 1000;

export interface ParseOptions {
  /** `en` (the default), `fr`, `de`, `it`, `es`, `pt` or `auto`. If given, each entry has its `language`. */
  readonly language?: string;
  /** By default the language's own: `treegram` for English, and otherwise `nucleus`. */
  readonly parser?: ParserName;
  /** The most candidates for a sentence, up to 1,000. By default 1. */
  readonly k?: number;
}

export interface Parser extends Partial<WordKnowledge> {
  readonly textRules: TextRules;
  /** A sentence of more words is parsed in pieces, and gets one candidate. */
  readonly longest: number;
  /** From 1 to `k` candidates, the best first. */
  parse(tokens: readonly Token[], k: number): Parse[];
}

/** What to parse, for the tokens of a text. A parser with no lexicon takes them as they are. */
export function wordsFor(
  { textRules, lexicon, tags }: Parser,
  tokens: readonly Token[],
): readonly Token[] {
  return lexicon && tags ? syntacticWords(tokens, textRules, { lexicon, tags }) : tokens;
}

/**
 * The candidates, with a comment if they deserve less trust than usual. It is the structure's
 * words that keep the tokens' spacing, multiword tokens and columns, and not each candidate's.
 */
export function parsedEntry(parser: Parser, written: readonly Token[], k: number): Entry {
  const tokens = wordsFor(parser, written);
  const parses = parser.parse(tokens, k);
  const tds = withColumns(analyse(parses[0]).tds, tokens);
  if (parses[0].parser === 'fallback')
    return { comments: ['No parse was found, so this is a flat fallback.'], parses, tds };
  const cut = `It has over ${parser.longest} words, so it was parsed in pieces.`;
  return { comments: tokens.length > parser.longest ? [cut] : [], parses, tds };
}
