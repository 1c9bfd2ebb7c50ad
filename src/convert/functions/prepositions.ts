// The two actants that a preposition may bring in: a recipient, and a passive's agent.
import { inverted } from '../../base/tables.ts';
import type { BlockFunction } from '../../tds/tds.ts';
import type { Clauses } from './clauses.ts';
import { isPerson, isSetting, plain } from './nouns.ts';
import { BE, CARRYING, GIVING, MOVED, type Family } from './verbs.ts';

const TO = inverted<Family>({
  en: 'to',
  fr: 'à au aux',
  south: "a ad al allo alla all' ai agli alle ao aos às para pra",
});
const BY = /^(by|par|vo[nm]|durch|da(l|ll[aeo']|i|gli)?|por|pel[ao]s?)$/;
const PASSIVE = /^(g[eo]t|w[eiuo]rd|v[ie]e?n|f[ou][eir])/;
/** "Out to", "due to" and "next to" are other prepositions. */
const COMPOUND =
  /^(according|due|next|prior|thanks|up|close|grâce|jusqu.?|quant|grazie|fino|junto)$/i;

export function functionByPreposition(
  clauses: Clauses,
  verb: number,
  block: number,
  preposition: string,
): BlockFunction {
  if (preposition === '') return 'circumstant';
  const family = TO.get(preposition);
  if (!family && !BY.test(preposition)) return 'circumstant';
  const noun = clauses.form(block);
  const { upos, category } = clauses.meaning(block);
  if (category === 'V' || category === 'A' || upos === 'NUM' || isSetting(noun))
    return 'circumstant';
  if (!family) return isPassive(clauses, verb) ? 'second' : 'circumstant';
  const form = clauses.form(verb);
  const person = upos === 'PRON' ? !/^(que|quoi|it|what)$/.test(noun) : isPerson(noun);
  // "Se dedica a la pesca" and "dá para o pátio" have no recipient.
  const doubtful = preposition === 'para' || clauses.has(verb, /^(s[ei']|[mt][ei])$/i);
  const receives = GIVING[family].test(form)
    ? person || upos === 'PROPN' || !doubtful
    : person && CARRYING[family]?.test(form);
  return receives && !clauses.has(block, COMPOUND) ? 'third' : 'circumstant';
}

/** A participle whose auxiliary, if it has any, is "to be" or its like. */
export function isPassive(clauses: Clauses, verb: number): boolean {
  const { words, heads } = clauses;
  const { tag, features = '' } = words[heads[verb]];
  const form = clauses.form(verb);
  if (clauses.meaning(verb).finite || /(ing|ndo)$/.test(form) || MOVED.test(form)) return false;
  const isAuxiliary = (w: number): boolean => clauses.meaningAt(w).category === 'V';
  const makesPassive = (w: number): boolean =>
    isAuxiliary(w) && (BE.has(plain(words[w].form)) || PASSIVE.test(words[w].form.toLowerCase()));
  if (clauses.find(verb, makesPassive) >= 0) return true;
  if (clauses.find(verb, isAuxiliary) >= 0) return false;
  // A conjunct may share its junction's auxiliary.
  const { conjunct, parent, derived } = clauses.blocks[verb];
  if (conjunct && clauses.find(parent, isAuxiliary) >= 0)
    return clauses.find(parent, makesPassive) >= 0;
  if (tag === 'VBN' || features.includes('VerbForm=Part')) return true;
  const subject = clauses.dependents[verb]?.some((b) => heads[b] < heads[verb]);
  return derived === 'J' && !subject && /(ed|en|[aiu][dt][aeio]s?|ee?s?)$/.test(form);
}
