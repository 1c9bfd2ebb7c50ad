// Gives a verb's dependents the functions that their source left open. See docs/valency.md.
import { meaningsOf } from '../../tagsets/tagsets.ts';
import type { BlockFunction, Tds } from '../../tds/tds.ts';
import { CLAUSE_ADVERBS } from '../ud/languages/clause-adverbs.ts';
import { Clauses, takesFunction } from './clauses.ts';
import { CLITICS, OBLIQUES, QUANTIFIERS } from './nouns.ts';
import { functionByPreposition, isPassive } from './prepositions.ts';
import { caseOf, isAsked, subjectAmong } from './subjects.ts';
import { BE, GIVING, isCopula, isNaming, TELLING } from './verbs.ts';

/** Fills in the missing functions from the structure's shape. With none missing, it is returned. */
export function withFunctions(tds: Tds): Tds {
  const { words, blocks } = tds;
  if (blocks.every((block) => block.function !== undefined || !takesFunction(blocks, block)))
    return tds;
  const meanings = meaningsOf(words);
  const copies = blocks.map((block) => ({ ...block }));
  fillFunctions(new Clauses(words, copies, (w) => meanings[w]), false);
  return { words, blocks: copies };
}

/** One governor's dependents. `verb` is the governor, or the verb that a gapped clause leaves out. */
interface Clause {
  readonly clauses: Clauses;
  readonly verb: number;
  readonly members: readonly number[];
}

/** `marked` says that the source has marked every subject, and every predicative of "to be". */
export function fillFunctions(clauses: Clauses, marked: boolean): void {
  const { blocks, dependents, heads, words } = clauses;
  for (let governor = 0; governor < blocks.length; governor++) {
    const members = dependents[governor];
    if (members === undefined) continue;
    const { original, conjunct, parent } = blocks[governor];
    const gapped = original !== 'V' && conjunct;
    const clause = { clauses, verb: gapped ? words[heads[parent]].block : governor, members };
    const nominals: number[] = [];
    const adverbials: number[] = [];
    for (const b of members) {
      if (blocks[b].function !== undefined) continue;
      if (isAdjective(clauses, b)) give(clause, b, 'predicative');
      else (blocks[b].derived === 'N' ? nominals : adverbials).push(b);
    }
    for (const b of adverbials) giveByPreposition(clause, b, clauses.preposition(b));
    if (nominals.length > 0) fillNominals(clause, nominals, marked || gapped);
    if (!marked && adverbials.length > 0) findPlace(clause, adverbials);
  }
}

function give({ clauses }: Clause, block: number | undefined, name: BlockFunction): void {
  if (block !== undefined) clauses.blocks[block].function = name;
}

function holder({ clauses, members }: Clause, name: BlockFunction): number | undefined {
  return members.find((b) => clauses.blocks[b].function === name);
}

function isAdjective(clauses: Clauses, block: number): boolean {
  const { original, derived } = clauses.blocks[block];
  if (original !== 'J' || derived !== 'N' || clauses.meaning(block).upos !== 'ADJ') return false;
  const determined = clauses.find(block, (w) => clauses.meaningAt(w).upos === 'DET') >= 0;
  return !determined && !QUANTIFIERS.has(clauses.form(block));
}

function giveByPreposition(clause: Clause, block: number, preposition: string): void {
  const name = functionByPreposition(clause.clauses, clause.verb, block, preposition);
  const taken = name === 'third' && holder(clause, name) !== undefined;
  give(clause, block, taken ? 'circumstant' : name);
}

function fillNominals(clause: Clause, nominals: readonly number[], subjectKnown: boolean): void {
  const { clauses, verb } = clause;
  const { blocks, heads } = clauses;
  if (holder(clause, 'first') === undefined) {
    if (clauses.has(verb, /^there$/i)) give(clause, nominals[0], 'first');
    else if (!subjectKnown) give(clause, subjectAmong(clauses, verb, nominals), 'first');
  }
  const open: number[] = [];
  for (const b of nominals) {
    if (blocks[b].function !== undefined) continue;
    const stranded = heads[b] < heads[verb] ? strandedPreposition(clause) : '';
    if (stranded !== '' && blocks[b].original !== 'V') giveByPreposition(clause, b, stranded);
    else if (OBLIQUES.has(clauses.form(b))) give(clause, b, 'circumstant');
    // "Bought it myself".
    else if (open.length > 0 && /sel(f|ves)$/.test(clauses.form(b))) give(clause, b, 'circumstant');
    else if (caseOf(clauses, b) === 'Dat') give(clause, b, 'third');
    else open.push(b);
  }
  if (open.length === 0) return;
  if (isCopula(clauses.form(verb))) fillCopular(clause, open);
  else if (open.length === 1 && isLoneObject(clause, open[0])) give(clause, open[0], 'second');
  else fillObjects(clause, open);
}

/** The commonest case, which needs none of the rules for objects. */
function isLoneObject(clause: Clause, block: number): boolean {
  const { clauses, verb } = clause;
  if (clauses.blocks[block].original === 'V') return holder(clause, 'second') === undefined;
  const { tag } = clauses.words[clauses.heads[block]];
  return (tag === 'NN' || tag === 'NNS') && !isNaming(clauses.form(verb));
}

/** The "to" of "Who did you give it to?", which is a word of the verb's block. */
function strandedPreposition({ clauses, verb }: Clause): string {
  const { words, heads, meaningAt } = clauses;
  const w = clauses.find(verb, (at) => at > heads[verb] && meaningAt(at).adposition);
  return w < 0 || clauses.isGerman() ? '' : words[w].form.toLowerCase();
}

function fillCopular(clause: Clause, open: readonly number[]): void {
  const { clauses } = clause;
  const subject = holder(clause, 'first');
  const dummy = subject === undefined || /^(it|il|es|c'|ce)$/.test(clauses.form(subject));
  for (const b of open) {
    const clausal = clauses.blocks[b].original === 'V';
    if (!clausal && open.length > 1 && CLITICS.has(clauses.form(b))) give(clause, b, 'third');
    else if (holder(clause, 'predicative') === undefined) give(clause, b, 'predicative');
    // "It is a pity that he left": the clause is what "it" stands for.
    else if (clausal ? dummy : subject === undefined) give(clause, b, 'first');
    else give(clause, b, 'circumstant');
  }
}

function fillObjects(clause: Clause, open: readonly number[]): void {
  const { clauses, verb } = clause;
  const { blocks, heads } = clauses;
  const nouns = open.filter((b) => blocks[b].original !== 'V');
  const clausal = open.filter((b) => blocks[b].original === 'V');
  const near = nouns.filter((b) => heads[b] > heads[verb] || !isAsked(clauses, b));
  const named = near.length > 1 || (near.length === 1 && isPassive(clauses, verb));
  if (named && isNaming(clauses.form(verb))) give(clause, near[near.length - 1], 'predicative');
  else if (holder(clause, 'third') === undefined)
    give(clause, recipientAmong(clause, near, nouns.length, clausal), 'third');
  for (const b of nouns) blocks[b].function ??= 'second';
  // In "saw him leave" the infinitive is said of the object. An agent is no object.
  const object = clause.members.some(
    (b) =>
      blocks[b].function === 'second' &&
      blocks[b].derived === 'N' &&
      blocks[b].original !== 'V' &&
      !isAsked(clauses, b),
  );
  for (const b of clausal)
    give(clause, b, object && !isFull(clauses, b) ? 'predicative' : 'second');
}

/** The first of two objects, or the one that a verb of giving has beside a clause or a question. */
function recipientAmong(
  { clauses, verb }: Clause,
  near: readonly number[],
  nouns: number,
  clausal: readonly number[],
): number | undefined {
  if (near.length === 0) return undefined;
  const either = near.filter((b) => caseOf(clauses, b) !== 'Acc' || !clauses.isGerman());
  const clitic = either.find((b) => CLITICS.has(clauses.form(b)) && clauses.form(b) !== 'le');
  if (near.length > 1) return clitic ?? either.at(0);
  const [form, noun] = [clauses.form(verb), clauses.form(near[0])];
  if (clausal.some((b) => isFull(clauses, b) && clauses.heads[b] > clauses.heads[near[0]]))
    return either.at(0);
  if (GIVING.en.test(form) && nouns + clausal.length > 1) return near[0];
  const person = /^(me|you|him|her|us)$/.test(noun) || clauses.meaning(near[0]).upos === 'PROPN';
  if (person && TELLING.test(form)) return near[0];
  if (clauses.isGerman()) return GIVING.de.test(form) ? either.at(0) : undefined;
  if (!CLITICS.has(noun) || (GIVING.en.test(form) && clauses.heads[near[0]] > clauses.heads[verb]))
    return undefined;
  // French "le" and "les" are direct objects, and Spanish ones are not.
  const gives = GIVING.south.test(form) || (GIVING.fr.test(form) && !noun.startsWith('le'));
  return gives ? near[0] : undefined;
}

/** Whether a clause has a tense, a conjunction or a subject of its own, unlike an infinitive. */
function isFull(clauses: Clauses, block: number): boolean {
  const { heads, blocks, meaningAt } = clauses;
  const opens = (w: number): boolean => meaningAt(w).finite || meaningAt(w).upos === 'SCONJ';
  if (clauses.meaning(block).finite || clauses.find(block, opens) >= 0) return true;
  const before = (b: number): boolean => blocks[b].derived === 'N' && heads[b] < heads[block];
  return clauses.has(block, /^(how|where|whether)$/i) || !!clauses.dependents[block]?.some(before);
}

/** "Is in the garden", "here is the key": with no other predicative, "to be" takes an adverbial. */
function findPlace(clause: Clause, adverbials: readonly number[]): void {
  const { clauses, verb } = clause;
  const { heads } = clauses;
  if (!BE.has(clauses.form(verb)) || holder(clause, 'predicative') !== undefined) return;
  if (clauses.has(verb, /^(there|where|how)$/i)) return;
  const places = adverbials.filter((b) => {
    const form = clauses.form(b);
    if (/^(t?here|hier|dort|da|ici|la|qui|aqui|alli|ali)$/.test(form)) return true;
    return !CLAUSE_ADVERBS.has(form) && clauses.meaning(b).upos !== 'INTJ' && !/ly$/.test(form);
  });
  give(clause, places.find((b) => heads[b] > heads[verb]) ?? places.at(-1), 'predicative');
}
