// The copula is the verb of its clause, and the predicate depends on it.
import { setOf } from '../../base/tables.ts';
import { CLAUSE_ADVERBS } from './languages/clause-adverbs.ts';
import { isBetween, opensBlock, promote, topDown, type UdDraft, type UdNode } from './nodes.ts';
import {
  hasFeature,
  hasSubject,
  headsClause,
  isBracketed,
  isFiniteVerb,
  isNegation,
  isSetOff,
  isSubject,
} from './traits.ts';

const OF_THE_CLAUSE = setOf(
  'nsubj csubj expl aux cop mark cc discourse vocative dislocated parataxis',
);
const ADVERBIAL = setOf('advmod advcl obl');

export function promoteCopulas(draft: UdDraft): void {
  // From the bottom, so that a conjunct with a copula of its own is a verb by then.
  for (const predicate of topDown(draft).reverse()) {
    const copulas = predicate.childrenBy('cop');
    if (copulas.length === 0 || !opensBlock(predicate)) continue;
    const outer = predicate.children.some(({ label }) => label.endsWith(':outer'));
    if (outer || predicate.category === 'V') {
      // "The trouble is that he is ill" has a copula for each clause.
      if (!outer && isAuxiliary(copulas[0], predicate)) continue;
      const verb = copulas[0];
      const inClause = (child: UdNode): boolean =>
        child.label.endsWith(':outer') ||
        isBetween(verb, child, predicate) ||
        isAfterCopula(child, verb, predicate);
      raise(draft, verb, predicate, inClause);
      if (copulas.length === 1) continue;
    }
    const verb = copulas[copulas.length - 1];
    if (verb.parent === predicate)
      raise(draft, verb, predicate, (child) => belongsToClause(draft, child, verb, predicate));
  }
}

/** Turkish and Japanese put a copula after a full verb, to mark its mood or tense. */
function isAuxiliary(copula: UdNode, verb: UdNode): boolean {
  return copula.position > verb.position && !hasFeature(verb, 'VerbForm', 'Vnoun', 'Inf', 'Ger');
}

function isAfterCopula(child: UdNode, copula: UdNode, predicate: UdNode): boolean {
  if (child.meaning.mark === 'stop') return true;
  // "È qui che vive": the inner clause starts at its marker.
  const marker = predicate.childrenBy('mark').find((word) => isBetween(word, copula, predicate));
  if (marker && opensBlock(child) && !isSubject(child)) return isBetween(child, copula, marker);
  return isNegation(child) && child.position === copula.position + 1;
}

function raise(
  draft: UdDraft,
  copula: UdNode,
  predicate: UdNode,
  moves: (child: UdNode) => boolean,
): void {
  const moved = predicate.children.filter(
    (child) => child !== copula && child.kind !== 'part' && moves(child),
  );
  promote(draft, copula, predicate);
  predicate.relate('cop');
  copula.role = 'content';
  copula.category = 'V';
  for (const child of moved) child.hangFrom(copula);
}

function belongsToClause(
  draft: UdDraft,
  child: UdNode,
  copula: UdNode,
  predicate: UdNode,
): boolean {
  const { relation, meaning } = child;
  // "Is a senator (SC)".
  if (relation === 'parataxis' && !headsClause(child) && isBracketed(draft, child)) return false;
  // Japanese suffixes go with the word that they follow.
  if (copula.position > predicate.position && child.position > predicate.position)
    if (/^(aux|case|mark)$/.test(relation) && child.token.space === '')
      return child.position > copula.position;
  // "Is both rich and wise", and "that is where he lives".
  if (relation === 'cc' && predicate.hasChild('conj') && isBetween(child, copula, predicate))
    return false;
  if (child.label === 'advcl:relcl' && predicate.category === 'A') return false;
  if (OF_THE_CLAUSE.has(relation)) return true;
  if (relation === 'conj') return hasSubject(child) || isClausalConjunct(child, predicate);
  const apart = [copula, ...predicate.children.filter(isSubject)].some((word) =>
    isBetween(word, child, predicate),
  );
  if (relation === 'punct')
    return child.role === 'punctuation' && (apart || !/quote|bracket/.test(meaning.mark ?? ''));
  if (relation === 'reparandum') return apart;
  // UD 1 has no `obl`, and some treebanks have none under a noun.
  if (relation === 'nmod') return apart && child.hasChild('case') && child.upos !== 'PRON';
  if (!ADVERBIAL.has(relation)) return false;
  if (apart || isNegation(child) || child.label === 'advcl:cleft') return true;
  if (predicate.category === 'N' || predicate.hasChild('case')) return true;
  // What is left may modify an adjective: "very proud of her", "easy to see", "taller than I am".
  if (relation === 'advmod') return !isDegreeWord(draft, child, predicate);
  if (child.position > predicate.position && isSetOff(draft, child)) return true;
  if (relation === 'obl') return child.position > predicate.position && isAdjunct(child);
  return (
    isFiniteVerb(child) && !predicate.hasChild('advmod') && !hasFeature(predicate, 'Degree', 'Cmp')
  );
}

function isClausalConjunct(conjunct: UdNode, predicate: UdNode): boolean {
  if (conjunct.category !== 'V') return conjunct.hasChild('aux', 'orphan');
  if (isFiniteVerb(conjunct) || conjunct.hasChild('aux', 'cop', 'mark')) return true;
  // "Is tired and loved" joins predicates, and "will be late and miss it" verbs.
  return predicate.category !== 'V' && !hasFeature(conjunct, 'VerbForm', 'Part', 'Ger');
}

/** Only other such adverbs stand between it and the predicate: "much more active". */
function isDegreeWord({ words }: UdDraft, adverb: UdNode, predicate: UdNode): boolean {
  const step = Math.sign(predicate.position - adverb.position);
  for (let w = adverb.position; w !== predicate.position; w += step) {
    const word = words[w];
    if (!/^(advmod|fixed)$/.test(word.relation) || isNegation(word)) return false;
    if (word.parent === predicate && CLAUSE_ADVERBS.has(word.form)) return false;
  }
  return true;
}

/** "Is ill this week", and what a treebank marks as no argument, unless it is a "than" phrase. */
function isAdjunct(oblique: UdNode): boolean {
  const markers = oblique.childrenBy('case', 'mark');
  if (oblique.label === 'obl:mod') return markers.every(({ upos }) => upos === 'ADP');
  return (
    markers.length === 0 &&
    oblique.label !== 'obl:arg' &&
    !hasFeature(oblique, 'Case', 'Dat', 'Gen', 'Abl', 'Ins', 'Par')
  );
}
