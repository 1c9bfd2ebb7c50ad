import { APOSTROPHE } from '../../base/spelling.ts';
import type { Lexicon } from '../../learn/lexicon.ts';
import { cliticSplits, contractions, rulesOf, verbWithClitics } from './rules.ts';
import type { Reading, TextRules } from './tokens.ts';

const PREPOSITIONS = { a: 'a', da: 'da', de: 'di', ne: 'in', su: 'su' };
const ARTICLES = { l: 'il', llo: 'lo', lla: 'la', "ll'": "l'", i: 'i', gli: 'gli', lle: 'le' };
const ARTICULATED = Object.entries(PREPOSITIONS).flatMap(([start, preposition]) =>
  Object.entries(ARTICLES).map(([end, article]) => `${start}${end}=${preposition}+${article}`),
);

const CONTRACTIONS = contractions(
  `${ARTICULATED.join(' ')} col=con+il coi=con+i glielo=glie+lo gliela=glie+la glieli=glie+li
  gliele=glie+le gliene=glie+ne gliel'=glie+l' farci=far+ci`,
  "del dello della dell' dei degli delle dai",
);

const CLITICS = /^(?:([mtscv]e|glie)(l[oaie]|ne)|([mtscv]i|l[oaie]|ne|gli))$/;
/** An imperative of one syllable doubles its clitic's consonant: dammi, fallo, vattene. */
const SHORT_IMPERATIVE = /^(da|di|fa|sta|va)(?:([mtcln])(?=\2)|(?=gli))(.+)$/;

/** Common commands that are spelt like participles. */
const REFLEXIVE =
  /^(alza|sveglia|lava|ferma|sbriga|calma|riposa|rilassa|ricorda|gira|accomoda|prepara|diverti|vesti)ti$/;

function withClitics(form: string, lexicon: Lexicon): Reading | undefined {
  if (REFLEXIVE.test(form)) return { words: [form.slice(0, -2), 'ti'], opening: true };
  const [, short, , rest = ''] = SHORT_IMPERATIVE.exec(form) ?? [];
  const clitics = CLITICS.exec(rest)?.slice(1).filter(Boolean);
  if (clitics) {
    const words = [`${short}'`, ...clitics];
    // Fatti, valle and stalla are nouns, but no word ends with -mmi.
    return form.endsWith('mmi') ? { words } : verbWithClitics(form, [words], lexicon, /^VERB/);
  }
  const splits = cliticSplits(form, CLITICS).filter(
    ([host]) => !/^(?:d[ai]|fa|sta|va)$|[aei]re$/.test(host),
  );
  if (splits[0]?.[0] === 'ecco') return { words: splits[0] };
  return verbWithClitics(form, splits, lexicon, /^VERB\.(?:inf|ger|imp|part)/);
}

export const ITALIAN_RULES: TextRules = {
  ...rulesOf({
    leading: 'sig sigg dott dr prof avv ing arch on sen geom rag mons cfr vs',
    abbreviations: 'ecc etc pag pagg cit tel sec ca es',
    beforeNumbers: 'n p pp art cap vol fig',
    openers: `Il Lo La I Gli Le L' L’ Un Una Io Tu Lui Lei Noi Voi Non Ma E È Poi Questo Questa In Per`,
    unfinished:
      'il i un una di a da in con per e ed o ma che del della dei delle al alla nel nella',
  }),
  // An elided word, or a clipped one such as po', unless its apostrophe closes a quotation.
  whole: new RegExp(
    `sig\\.(?:ra|na)|(?:dott|prof)\\.ssa|\\p{L}{1,12}${APOSTROPHE}(?=\\p{L})|\\p{L}{1,12}${APOSTROPHE}(?<!(?:^|[\\s(])['‘]\\p{L}[^'’]{0,80}.)`,
    'iuy',
  ),
  wordsOf: (form, lexicon) => CONTRACTIONS.get(form) ?? withClitics(form, lexicon),
};
