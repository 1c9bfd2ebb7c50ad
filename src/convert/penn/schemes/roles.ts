// Words of other schemes whose role depends on their sisters.
import { isVerbal, isWord, lowerForm, makeFunctional, type Draft, type Node } from '../draft.ts';
import { isClausal } from '../kinds.ts';

export function markRoles(draft: Draft): void {
  for (const leaf of draft.leaves) if (leaf.kind.verb) draft.words[leaf.start].role = 'content';
  for (const phrase of draft.phrases) {
    const { base, traits } = phrase.kind;
    if (base === 'MARKER') makeFunctional(draft, phrase);
    else if (isClausal(phrase.kind) && !traits.has('junction')) markAuxiliaries(draft, phrase);
    else markLoneDeterminer(draft, phrase);
  }
}

const HEADS = new Set(['NOUN', 'PROPN', 'PRON', 'NUM', 'ADJ', 'X', 'NP', 'NML', 'ADJP']);

/** With no noun or adjective to go with, a determiner or a classifier is one itself. */
function markLoneDeterminer(draft: Draft, { kind, parent, children, start, end }: Node): void {
  const { words, leaves } = draft;
  const free = kind.base === 'QP' && (parent === null || isClausal(parent.kind));
  if (kind.base !== 'NP' && kind.base !== 'ADJP' && !free) return;
  if (children.some((child) => HEADS.has(child.kind.base))) return;
  const determiner = children.findLast((child) => child.kind.base === 'DET');
  if (determiner) words[determiner.start].role = 'content';
  else if (end - start < 4 && words.slice(start, end).every(({ role }) => role !== 'content')) {
    const last = leaves.slice(start, end).findLast((leaf) => leaf.kind.role === 'functional');
    if (last && leaves[start].kind.base === 'DET') words[last.start].role = 'content';
  }
}

/** Each stretch of sisters between conjunctions has one main verb, on either side of the others. */
function markAuxiliaries(draft: Draft, phrase: Node): void {
  const stretches: Node[][] = [[]];
  for (const child of phrase.children) {
    if (child.kind.coordinator) stretches.push([]);
    else if (isVerbal(child)) stretches[stretches.length - 1].push(child);
  }
  const { base, scheme } = phrase.kind;
  for (const verbs of stretches) {
    const candidates = base === 'VERBS' ? verbs : verbs.filter(mayTakeAuxiliary);
    if (candidates.length < 2) continue;
    const isAuxiliary = (verb: Node): boolean =>
      isWord(verb) && (base === 'VERBS' || mayBeAuxiliary(draft, verb));
    const unfinite = candidates.filter(({ kind }) => !kind.meaning.finite || base === 'VERBS');
    const main =
      unfinite.find((verb) => !isAuxiliary(verb)) ??
      (scheme.verbFinal ? firstAfterFinite(phrase, unfinite) : unfinite.at(-1));
    if (main === undefined) continue;
    for (const verb of candidates) {
      // Only a verb that precedes its main verb is an auxiliary, unless its tag or its language allows more.
      const placed =
        verb.start < main.start || scheme.verbFinal || verb.kind.meaning.upos === 'AUX';
      if (verb !== main && placed && isAuxiliary(verb)) draft.words[verb.start].role = 'functional';
    }
  }
}

/** Where tags do not show which verb is finite, it is the one that stands apart: "ist … gewesen". */
function firstAfterFinite({ kind }: Node, verbs: readonly Node[]): Node | undefined {
  const tagged = kind.scheme.tags.has('VAFIN') && verbs.every((v) => v.kind.label !== 'AUX');
  const apart = verbs.length > 1 && verbs[0].end < verbs[1].start;
  return verbs.at(!tagged && apart ? 1 : 0);
}

function mayBeAuxiliary(draft: Draft, { kind, start }: Node): boolean {
  return kind.meaning.upos === 'AUX' || !!kind.scheme.lexicon?.AUX.has(lowerForm(draft, start));
}

/** "Ist" is no auxiliary in "es ist schwer, das zu tun". */
function mayTakeAuxiliary(verb: Node): boolean {
  const isMarked = ({ kind }: Node): boolean => kind.traits.has('infinitive');
  if (isMarked(verb) || verb.children.some(isMarked)) return false;
  return isWord(verb) || !verb.kind.traits.has('circumstantial');
}
