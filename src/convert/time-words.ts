import { setOf } from '../base/tables.ts';

const SINGULARS =
  setOf(`second minute hour day week weekend month quarter year decade century morning afternoon evening
   night time moment today tonight tomorrow yesterday spring summer autumn fall winter monday
   tuesday wednesday thursday friday saturday sunday january february march april may june july
   august september october november december jan. feb. aug. sept. oct. nov. dec.`);
const TIME_WORDS = new Set([...SINGULARS].flatMap((word) => [word, `${word}s`]));

const YEARS = /^(1\d|20)\d\d(-\d+)?$/;

/** Whether a noun phrase with this head, in lower case, tells when or for how long. */
export function isTimeWord(form: string): boolean {
  return TIME_WORDS.has(form) || YEARS.test(form);
}

/** Nouns by their tag, and adverbs when they stand alone under a verb. */
export const DAYS: ReadonlySet<string> = new Set(['today', 'tomorrow', 'yesterday']);
