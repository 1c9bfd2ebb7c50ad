// "Sich", "es" and "als", on which the German treebanks differ.
import { setOf } from '../../../base/tables.ts';
import {
  childrenBy,
  hasChild,
  makeFunctional,
  relate,
  type UdDraft,
  type UdNode,
} from '../nodes.ts';
import { isSubject } from '../traits.ts';

const IMPERSONAL = setOf('geben regnen schneien hageln donnern blitzen');

export function markGermanWords({ words }: UdDraft): void {
  const paired = words.some(({ form }) => form === 'sowohl' || form === 'zowel');
  for (const word of words) {
    const { form, relation, parent } = word;
    if (!parent) continue;
    // Unlike a clitic it moves about, and may be stressed.
    if (form === 'sich' && relation === 'expl') {
      relate(word, 'obj');
      word.role = 'content';
    }
    // Catalan's reflexive "es" has another lemma.
    const es = form === 'es' && word.upos === 'PRON' && (word.token.lemma ?? form) === form;
    if (es && (word.label === 'expl' || relation === 'nsubj')) markEs(word, parent);
    if (/^(als|wie)$/.test(form) && relation === 'cc' && !paired) markComparison(word, parent);
    if (form === 'auch' && paired && words[word.position - 1]?.relation === 'cc')
      makeFunctional(word, 'cc');
  }
}

/** It is an actant unless the verb has none ("es regnet", "es gibt") or has another subject. */
function markEs(es: UdNode, verb: UdNode): void {
  const impersonal =
    IMPERSONAL.has(verb.token.lemma ?? '') && !verb.children.some((c) => c.label === 'obl:arg');
  if (impersonal || verb.children.some((child) => child !== es && isSubject(child)))
    makeFunctional(es, 'expl:subj');
  else if (es.relation === 'expl') {
    relate(es, 'expl:subj');
    es.role = 'content';
  }
}

/** "Größer als ich" and "gilt als Meister" join no equals. */
function markComparison(word: UdNode, standard: UdNode): void {
  if (standard.relation !== 'conj' || childrenBy(standard, 'cc').length > 1) return;
  const clausal = standard.category === 'V' || hasChild(standard, 'cop');
  relate(word, clausal ? 'mark' : 'case');
  relate(standard, clausal ? 'advcl' : standard.parent?.category === 'N' ? 'nmod' : 'obl');
}
