// Whether a dependent of a verb is a circumstantial, in the schemes that have no classifier for it.
import { lowerForm, type Draft, type DraftBlock, type Node } from '../draft.ts';

/** By its function tag, or else by its adposition or conjunction, or else by its label. */
export function isCircumstance(draft: Draft, block: DraftBlock): boolean {
  const { node, original } = block;
  const { traits, scheme, circumstantial, hasFunctions } = node.kind;
  if (traits.has('actant') && (hasFunctions || !traits.has('circumstantial')))
    return traits.has('circumstantial') && original === 'V' && node.kind.base !== 'S';
  if (traits.has('circumstantial') || original === 'A') return true;
  const markers = markersOf(draft, block);
  if (original === 'V' && markers.length > 0)
    return !markers.every(({ start }) =>
      scheme.lexicon?.complementisers.has(lowerForm(draft, start)),
    );
  const head = draft.leaves[block.head].kind;
  if (circumstantial || markers.length > 0 || head.meaning.adposition) return true;
  if (head.traits.has('circumstantial') && !hasFunctions) return true;
  // German adverbs are tagged as adjectives are. After a copula, they are adjectives.
  if (!scheme.verbFinal || original !== 'J' || hasFunctions || node.kind.base === 'NP')
    return false;
  const verb = draft.blocks[block.parent].head;
  return (
    !/^(bleib|blieb|geblieb|schein|schien)/.test(lowerForm(draft, verb)) &&
    !scheme.lexicon?.AUX.has(lowerForm(draft, verb))
  );
}

/** The adpositions and subordinating conjunctions of a block, or of its first conjunct. */
function markersOf({ words, leaves, blocks }: Draft, block: DraftBlock): Node[] {
  const own = [block, blocks[words[block.head].block]];
  return leaves.slice(block.node.start, block.node.end).filter(({ start, kind }) => {
    const { adposition, upos } = kind.meaning;
    const marks = adposition || upos === 'SCONJ';
    return marks && words[start].role === 'functional' && own.includes(blocks[words[start].block]);
  });
}
