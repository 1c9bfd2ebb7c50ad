// What the tokenizer and the sentence splitter know about English.
import { APOSTROPHE } from '../../base/spelling.ts';
import { setOf } from '../../base/tables.ts';
import { partedClitics } from './rules.ts';
import type { TextRules } from './tokens.ts';

const LEADING = setOf(`mr mrs ms messrs mme mlle dr drs prof rev fr hon pres gov sen rep gen col
  maj capt lt sgt cpl adm cmdr supt mt vs v e.g i.e cf viz approx ca`);

const OTHERS = setOf(`etc inc corp co ltd bros jr sr esq st ave blvd rd dept univ assn al ibid eds
  jan feb apr jun jul aug sep sept oct nov dec tues thurs fri calif fla conn ariz colo mich minn
  okla tenn ga ky vt ft oz lb lbs misc govt ph`);

/** These are also ordinary words or letters, and count only before a number. */
const BEFORE_NUMBERS = setOf(`no nos fig figs p pp vol vols ch chap sec art eq eqs ref refs ext tel
  op ed mar mon tue wed thu sat sun est c b d`);

/** Whether a full stop belongs to the word before it. `rest` is the text after the stop. */
function isAbbreviation(word: string, rest: string): boolean {
  const lower = word.toLowerCase();
  if (BEFORE_NUMBERS.has(lower) && /^\s*[#$]?[A-Z]?\d/.test(rest)) return true;
  // MS and CO are words of their own, and so is a "rep" or a "gen".
  if (/^[A-Z]{2}$/.test(word)) return /^(MR|DR|JR)$/.test(word);
  if (LEADING.has(lower)) return word !== lower || /^(mrs?|dr|vs?|cf|viz|approx|ca)$/.test(word);
  return OTHERS.has(lower);
}

const OPENERS = setOf(`The A An This That These Those There He She It We They I You His Her Its Our
  Their My Your But And Yet So However Then Now In On At For If When While After Before As Although
  What Who Why How Where Some Many Most All No Not Do Did Is Are Was Please Later Meanwhile`);

const UNFINISHED = setOf('a an the and or but whose its our their my your than');
const SELDOM_LAST = setOf(`of to in on at by for from with into about as that which who is are was
  were be been has have had his her`);

const PREFIXES = setOf(`e a anti bi co counter cross de eco ex extra hyper inter intra macro mega
  micro mid mini multi neo non over pan para post pre pro proto pseudo quasi re semi sub super tri
  ultra un uni vice uh um mm`);
const CLITIC = new RegExp(`(?<=.)(?:n${APOSTROPHE}t|${APOSTROPHE}(?:s|m|d|re|ve|ll))$`, 'i');
const FUSED = /^(?:(can)(not)|(gon|wan)(na)|(got)(ta)|(lem|gim)(me))$/i;

/** Parts a word at its hyphens, slashes and clitics: `well - known`, `ca n't`, `Mary 's`. */
function splitClitics(word: string): string[] {
  if (/^[A-Za-z]+$/.test(word)) return FUSED.exec(word)?.slice(1).filter(Boolean) ?? [word];
  const [stem, ...clitics] = partedClitics(word, CLITIC);
  return [...splitCompound(stem), ...clitics];
}

function splitCompound(word: string): string[] {
  // Telephone numbers, dates and fractions stay whole. A range of numbers does not.
  if (/^(?:\d{3}-\d{4}|\d+(?:-\d+){2,}|\d+(?:\/\d+)+)$/.test(word)) return [word];
  const parts = word.split(/([-‐‑/])/);
  const tokens = [parts[0]];
  for (let i = 1; i < parts.length; i += 2) {
    const [before, mark, after] = parts.slice(i - 1, i + 2);
    const bound = mark !== '/' && PREFIXES.has(before.toLowerCase()) && (i === 1 || before !== 'a');
    if (bound) tokens[tokens.length - 1] += mark + after;
    else tokens.push(mark, after);
  }
  return tokens;
}

export const ENGLISH_RULES: TextRules = {
  // Words that start with an apostrophe, and clitics that stand apart or follow a full stop.
  whole: /['’](?:\d\ds?|s|m|d|re|ve|ll|em|til|cause|n['’])(?![\p{L}\p{N}'’])/iuy,
  splitWord: (word, after) =>
    /^\.(?!\.)/.test(after) && isAbbreviation(word, after.slice(1))
      ? [`${word}.`]
      : splitClitics(word),
  leading: LEADING,
  openers: OPENERS,
  unfinished: UNFINISHED,
  seldomLast: SELDOM_LAST,
};
