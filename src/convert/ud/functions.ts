// The functions that relations give. Where treebanks differ, the words and the shape decide.
import type { BlockFunction } from '../../tds/tds.ts';
import { isSetting, OBLIQUES, plain } from '../functions/nouns.ts';
import { BE, GIVING } from '../functions/verbs.ts';
import { opensBlock, type UdNode } from './nodes.ts';
import { featureOf, hasFeature, isSubject } from './traits.ts';

export function functionOf(node: UdNode, verb: UdNode): BlockFunction | undefined {
  if (isSubject(node)) return 'first';
  switch (node.relation) {
    case 'cop':
      return 'predicative';
    case 'xcomp':
      return node.category === 'V' ? undefined : 'predicative';
    case 'ccomp':
      return 'second';
    case 'obj':
      return objectFunction(node, verb);
    case 'iobj':
      return OBLIQUES.has(node.form) ? 'circumstant' : 'third';
    case 'obl':
      return obliqueFunction(node, verb);
    case 'dislocated':
      return dislocatedFunction(node, verb);
    case 'advcl':
    case 'advmod':
    case 'discourse':
    case 'parataxis':
    case 'vocative':
      return 'circumstant';
    default:
      return undefined;
  }
}

function objectFunction(node: UdNode, verb: UdNode): BlockFunction | undefined {
  // Its preposition is stranded.
  if (node.token.source.relation === 'obl' && verb.hasChild('compound')) return undefined;
  if (featureOf(node, 'Case') === 'Dat' && !node.hasChild('case')) return 'third';
  // Older English treebanks have a direct object in "told him to go".
  const told = verb.hasChild('ccomp', 'xcomp') && !verb.hasChild('iobj');
  const clause = told && verb.childrenBy('ccomp', 'xcomp').some(({ category }) => category === 'V');
  return clause && node.position > verb.position && GIVING.en.test(verb.form) ? 'third' : 'second';
}

function obliqueFunction(node: UdNode, verb: UdNode): BlockFunction | undefined {
  const { label } = node;
  if (label === 'obl:agent') return 'second';
  if (label !== 'obl' && label !== 'obl:arg') return 'circumstant';
  const preposition = prepositionOf(node);
  const setting = isSetting(plain(node.form));
  if (preposition === undefined) {
    if (label === 'obl')
      return hasFeature(node, 'Case', 'Dat') && !setting ? 'third' : 'circumstant';
    if (node.category === 'A' || OBLIQUES.has(node.form)) return 'circumstant';
    const oblique = featureOf(node, 'Case') !== undefined && node.upos !== 'PRON';
    return oblique && !hasFeature(node, 'Case', 'Dat') ? 'second' : 'third';
  }
  // Spanish and Portuguese treebanks keep these relations for datives, and French ones do not.
  if (/^al?$/.test(preposition) && /^(iobj|obl:arg)$/.test(node.token.source.relation) && !setting)
    return 'third';
  if (label === 'obl:arg' && BE.has(plain(verb.form)) && !verb.hasChild('cop', 'xcomp'))
    return 'predicative';
  // Most treebanks mark agents, so another "por" is one only beside a marked passive that has none.
  if (/^(par|por|da|von|durch)$/.test(preposition)) {
    const labels = verb.children.map((child) => child.label);
    if (!labels.includes('aux:pass') || labels.includes('obl:agent')) return 'circumstant';
  }
  return undefined;
}

function prepositionOf(node: UdNode): string | undefined {
  const first = node.children.find(({ conjunct }) => conjunct);
  return (node.childrenBy('case').at(0) ?? (first && first.childrenBy('case').at(0)))?.form;
}

/** "Ce livre, je l'ai lu": it has the function of the pronoun that takes it up. */
function dislocatedFunction(node: UdNode, verb: UdNode): BlockFunction | undefined {
  if (prepositionOf(node) !== undefined) return undefined;
  const resumed = verb
    .childrenBy('obj')
    .some((object) => opensBlock(object) && /^(l['aeio]|l[aeo]s|it|them)$/.test(object.form));
  return resumed && !/^(moi|toi|nous|vous|io|tu)$/.test(node.form) ? 'second' : 'first';
}
