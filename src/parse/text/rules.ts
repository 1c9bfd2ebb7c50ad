// The parts that the languages' rules are made of.
import { setOf } from '../../base/tables.ts';
import type { Lexicon } from '../../learn/lexicon.ts';
import type { Reading, TextRules } from './tokens.ts';

/** Lists of words with spaces between. Abbreviations are in lower case, without their full stop. */
interface Vocabulary {
  readonly leading: string;
  readonly abbreviations: string;
  /** These are also ordinary words or letters, and count only before a number. */
  readonly beforeNumbers: string;
  readonly openers: string;
  readonly unfinished: string;
}

const SLASH = /(?<=\p{L})(\/)(?=\p{L}{2})/u;

/** `split` parts a word that is no abbreviation. */
export function rulesOf(
  vocabulary: Vocabulary,
  split = (word: string): string[] => [word],
): TextRules {
  const abbreviations = setOf(`${vocabulary.leading} ${vocabulary.abbreviations}`);
  const beforeNumbers = setOf(vocabulary.beforeNumbers);
  return {
    splitWord(word, after) {
      const lower = word.toLowerCase();
      const short =
        abbreviations.has(lower) || (beforeNumbers.has(lower) && /^\.\s*\d/.test(after));
      return short && /^\.(?!\.)/.test(after) ? [`${word}.`] : word.split(SLASH).flatMap(split);
    },
    leading: setOf(vocabulary.leading),
    openers: setOf(vocabulary.openers),
    unfinished: setOf(vocabulary.unfinished),
  };
}

/** Takes up to three clitics off a word's end. A match is one, or else its groups are several. */
export function partedClitics(word: string, clitic: RegExp, unsplit?: RegExp): string[] {
  const clitics: string[] = [];
  let stem = word;
  while (clitics.length < 3 && !unsplit?.test(stem)) {
    const match = clitic.exec(stem);
    if (!match) break;
    clitics.unshift(...(match[1] ? match.slice(1) : match.slice(0, 1)));
    stem = stem.slice(0, match.index);
  }
  return [stem, ...clitics];
}

/** From `du=de+le au=à+le`. The doubtful ones are also words of their own. */
export function contractions(table: string, doubtful = ''): ReadonlyMap<string, Reading> {
  const homonyms = setOf(doubtful);
  return new Map(
    Array.from(setOf(table), (entry) => {
      const [form, ...words] = entry.split(/[=+]/);
      return [form, homonyms.has(form) ? { words, ifTagged: 'ADP' } : { words }];
    }),
  );
}

/**
 * The first of the splits whose host is a verb that takes clitics. A form that is a word as it
 * stands is split only if it is used as a verb and is none.
 */
export function verbWithClitics(
  form: string,
  splits: readonly (readonly string[])[],
  lexicon: Lexicon,
  host: RegExp,
): Reading | undefined {
  const words = splits.find(([verb]) => lexicon.analyses(verb).some((one) => host.test(one)));
  const own = lexicon.analyses(form);
  if (!words || own.some((one) => one.startsWith('VERB'))) return undefined;
  return own.length > 0 ? { words, verbal: true, ifTagged: 'VERB' } : { words, verbal: true };
}

/** Each way to take a pattern's groups off the end of a form, the longest rest first. */
export function cliticSplits(form: string, clitics: RegExp): string[][] {
  const splits: string[][] = [];
  for (let at = form.length - 2; at >= Math.max(2, form.length - 8); at--) {
    const found = clitics.exec(form.slice(at));
    if (found) splits.push([form.slice(0, at), ...found.slice(1).filter(Boolean)]);
  }
  return splits;
}
