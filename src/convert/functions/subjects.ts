// Which of a verb's nouns and clauses is its subject, where nothing but words and order tells.
import type { Clauses } from './clauses.ts';
import { ACCUSATIVES, CLITICS, DATIVES, NOMINATIVES, OBLIQUES, QUESTION_WORDS } from './nouns.ts';
import { BE } from './verbs.ts';

type Case = 'Nom' | 'Acc' | 'Dat' | null;

/** By a pronoun's form, the word's features or a German article. */
export function caseOf(clauses: Clauses, block: number): Case {
  const form = clauses.form(block);
  if (clauses.meaning(block).upos === 'PRON') {
    if (NOMINATIVES.has(form)) return 'Nom';
    if (DATIVES.has(form)) return 'Dat';
    if (ACCUSATIVES.has(form)) return 'Acc';
  }
  const feature = clauses.words[clauses.heads[block]].features?.match(/Case=(Nom|Acc|Dat)\b(?!,)/);
  if (feature) return feature[1] as Case;
  if (!clauses.isGerman()) return null;
  if (clauses.has(block, /^(d|k?ein|dies|jed)em$/i)) return 'Dat';
  if (!clauses.has(block, /^(d|k?ein|dies|jed)en$/i)) return null;
  // "Den Kindern", but "den Garten".
  return /[lr]n$/.test(form) ? 'Dat' : 'Acc';
}

export function isAsked(clauses: Clauses, block: number): boolean {
  const whose = /^whose$/i.test(clauses.words[clauses.heads[block] - 1]?.form ?? '');
  return (
    whose ||
    QUESTION_WORDS.has(clauses.form(block)) ||
    clauses.has(block, /^(what|which|quel\w*)$/i)
  );
}

export function subjectAmong(
  clauses: Clauses,
  verb: number,
  nominals: readonly number[],
): number | undefined {
  const { blocks, heads, words } = clauses;
  const at = heads[verb];
  // An infinitive or a participle, as most verbs are whose subject is still open.
  const pronoun = nominals.some((b) => clauses.meaning(b).upos === 'PRON');
  if (heads[nominals[0]] > at && !pronoun && !clauses.isGerman() && !BE.has(clauses.form(verb)))
    return undefined;
  const nouns = nominals.filter(
    (b) =>
      blocks[b].original !== 'V' &&
      !/^[aà]l?$/.test(clauses.preposition(b)) &&
      !/Acc|Dat/.test(caseOf(clauses, b) ?? ''),
  );
  const nominative = nouns.find((b) => caseOf(clauses, b) === 'Nom');
  if (nominative !== undefined) return nominative;
  const full = nouns.filter((b) => !CLITICS.has(clauses.form(b)) && !OBLIQUES.has(clauses.form(b)));
  const before = full.findLast((b) => heads[b] < at);
  const after = full.find((b) => heads[b] > at);
  if (clauses.has(verb, /^(to|zu)$/i) && (before === undefined || isAsked(clauses, before)))
    return undefined;
  if (clauses.isGerman()) return full.find((b) => clauses.form(b) !== 'was') ?? full.at(0);
  const be = BE.has(clauses.form(verb));
  // "Who is Mary?", "Que fait Marie ?".
  if (before !== undefined) {
    const inverted = be ? isAsked(clauses, before) : /^(que|cosa)$/.test(clauses.form(before));
    return inverted && blocks[verb].derived !== 'J' ? (after ?? before) : before;
  }
  const plural = nouns.find((b) => /^[nv]ous$/.test(clauses.form(b)) && heads[b] < at);
  if (plural !== undefined) return plural;
  // "To err is human", but "'No,' said Mary".
  const clause = nominals.find((b) => blocks[b].original === 'V' && heads[b] < at);
  if (clause !== undefined) return words[at - 1].role === 'punctuation' ? after : clause;
  const opens = !blocks[verb].conjunct && blocks[verb].derived === 'V';
  return be && opens && (at > 0 || words[words.length - 1].form === '?') ? after : undefined;
}
