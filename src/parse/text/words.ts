// From the tokens of a sentence to its syntactic words: "du" is "de le", and "dámelo" is "da me lo".
// Spelling alone cannot always tell, so this step is given what the parser knows.
import { compact } from '../../base/compact.ts';
import { LIMITS } from '../../base/limits.ts';
import { plainForm } from '../../base/spelling.ts';
import type { Lexicon } from '../../learn/lexicon.ts';
import { untagged, type Token } from '../../tds/tds.ts';
import { NO_TAG } from '../../tree/tree.ts';
import { hyphenatedForm, textTokens, tokenOf, type TextRules } from './tokens.ts';

export interface WordKnowledge {
  readonly lexicon: Lexicon;
  /** The likeliest universal tag of each token. That of a contraction is ADP. */
  readonly tags: (forms: readonly string[]) => string[];
}

/** Tokens that have tags or multiword tokens are words already, and stay as they are. */
export function syntacticWords(
  tokens: readonly Token[],
  rules: TextRules,
  knowledge: WordKnowledge,
): readonly Token[] {
  if (tokens.some(({ tag, source }) => tag !== NO_TAG || source?.multiword)) return tokens;
  const { lexicon } = knowledge;
  const mended = tokens.flatMap((token) => withOwnHyphen(token, rules, lexicon));
  const start = mended.findIndex(({ form }) => /\p{L}/u.test(form));
  const readings = mended.map(({ form }, t) => {
    const reading = rules.wordsOf?.(plainForm(form), lexicon);
    // Within a sentence, a capital makes a verb with clitics a name, unless a quotation starts.
    const named = t > start && /^\p{Lu}\p{Ll}/u.test(form) && /[\p{L},]$/u.test(mended[t - 1].form);
    return (named && reading?.verbal) || (reading?.opening && t > start) ? undefined : reading;
  });
  // The tagger is shown the words that are sure, as it was trained on words.
  const shown = readings.map((reading, t) =>
    reading && !reading.ifTagged ? reading.words : [mended[t].form],
  );
  const tags = readings.some((reading) => reading?.ifTagged) ? knowledge.tags(shown.flat()) : [];
  let end = 0;
  const words = mended.flatMap((token, t) => {
    const reading = readings[t];
    end += shown[t].length;
    const holds = reading && (!reading.ifTagged || reading.ifTagged === tags[end - 1]);
    return holds ? multiword(token, reading.words) : token;
  });
  return words.length > LIMITS.words ? tokens : words;
}

/** Puts back a hyphen that ended a line, if it was the word's own: "well-known", "dit-il". */
function withOwnHyphen(token: Token, rules: TextRules, lexicon: Lexicon): Token[] {
  const typed = hyphenatedForm(token);
  const knows = (form: string): boolean => lexicon.analyses(form).length > 0;
  if (typed === undefined || knows(token.form)) return [token];
  const tokens = textTokens(typed, rules);
  const halves = typed.split('-');
  const clitic = tokens.length === 2 || rules.wordsOf?.(plainForm(typed), lexicon) !== undefined;
  const compound = halves.every((half) => half.length > 2 && knows(half));
  if (!knows(typed) && !compound && !(clitic && knows(halves[0]))) return [token];
  const last = tokens.length - 1;
  return tokens.map((one, t) => tokenOf(t < last ? one : { ...one, space: token.space }));
}

function multiword({ form, space }: Token, words: readonly string[]): Token[] {
  const capitals = form.length > 1 && form === form.toUpperCase();
  const cased = words.map((word, w) => {
    if (capitals) return word.toUpperCase();
    return w === 0 && /^\p{Lu}/u.test(form) ? word[0].toUpperCase() + word.slice(1) : word;
  });
  return cased.map((word, w) =>
    compact({
      ...untagged(word),
      source: w === 0 ? { multiword: { form, length: words.length } } : undefined,
      space: w === words.length - 1 ? space : undefined,
    }),
  );
}
