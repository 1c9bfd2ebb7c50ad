// "Sich", "es" and "als", on which the German treebanks differ.
import { setOf } from '../../../base/tables.ts';
import type { UdDraft, UdNode } from '../nodes.ts';
import { isSubject } from '../traits.ts';

const IMPERSONAL = setOf('geben regnen schneien hageln donnern blitzen');

export function markGermanWords({ words }: UdDraft): void {
  const paired = words.some(({ form }) => form === 'sowohl' || form === 'zowel');
  for (const word of words) {
    const { form, relation, parent } = word;
    if (!parent) continue;
    // Unlike a clitic it moves about, and may be stressed.
    if (form === 'sich' && relation === 'expl') word.relate('obj', 'content');
    // Catalan's reflexive "es" has another lemma.
    const es = form === 'es' && word.upos === 'PRON' && (word.token.lemma ?? form) === form;
    if (es && (word.label === 'expl' || relation === 'nsubj')) markEs(word, parent);
    if (/^(als|wie)$/.test(form) && relation === 'cc' && !paired) markComparison(word, parent);
    if (form === 'auch' && paired && words[word.position - 1]?.relation === 'cc')
      word.relate('cc', 'functional');
  }
}

/** It is an actant unless the verb has none ("es regnet", "es gibt") or has another subject. */
function markEs(es: UdNode, verb: UdNode): void {
  const impersonal =
    IMPERSONAL.has(verb.token.lemma ?? '') && !verb.children.some((c) => c.label === 'obl:arg');
  if (impersonal || verb.children.some((child) => child !== es && isSubject(child)))
    es.relate('expl:subj', 'functional');
  else if (es.relation === 'expl') es.relate('expl:subj', 'content');
}

/** "Größer als ich" and "gilt als Meister" join no equals. */
function markComparison(word: UdNode, standard: UdNode): void {
  if (standard.relation !== 'conj' || standard.childrenBy('cc').length > 1) return;
  const clausal = standard.isVerbal();
  word.relate(clausal ? 'mark' : 'case');
  standard.relate(clausal ? 'advcl' : standard.parent?.category === 'N' ? 'nmod' : 'obl');
}
