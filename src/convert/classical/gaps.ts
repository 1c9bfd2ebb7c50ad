// In "John ate beans and Mary rice" a structure lets "Mary" stand for the clause, as every block
// needs a word. The stemma gives the verb that is left out a place, and hangs both actants from it.
import { meaningsOf } from '../../tagsets/tagsets.ts';
import { isActant } from '../../tds/labels.ts';
import { outline } from '../../tds/outline.ts';
import { NO_BLOCK, type Block, type Tds, type Word } from '../../tds/tds.ts';
import { Clauses } from '../functions/clauses.ts';
import { withFunctions } from '../functions/functions.ts';

/** A structure that is drawn in place of another, and the index there of each block and word. */
export interface Restated {
  readonly tds: Tds;
  readonly blocks: readonly number[];
  readonly words: readonly (number | undefined)[];
}

/** It has the function of its counterpart in the full clause, and none if several could be that. */
function asRemnant(clauses: Clauses, leader: number, verb: number): Block {
  const { blocks, dependents } = clauses;
  const preposition = clauses.preposition(leader);
  const taken = (dependents[leader] ?? []).map((b) => blocks[b].function);
  const open = (dependents[verb] ?? [])
    .filter((b) => clauses.preposition(b) === preposition)
    .map((b) => blocks[b].function)
    .filter((name) => !taken.includes(name));
  const isNominal = blocks[leader].original === 'N' && preposition === '';
  const fitting = open.filter(
    (name) => name === 'predicative' || (isActant(name) && blocks[leader].original === 'N'),
  );
  return {
    ...blocks[leader],
    conjunct: false,
    derived: isNominal ? 'N' : 'A',
    // An empty name keeps it from being guessed.
    function: fitting.length === 1 ? fitting[0] : '',
  };
}

/** Adds a block with the word Ø for each verb that is left out. Null if there is none. */
export function withOmittedVerbs(given: Tds): Restated | null {
  const lacksVerb = ({ conjunct, original, parent }: Block): boolean =>
    conjunct && original !== 'V' && given.blocks[parent].original === 'V';
  if (!given.blocks.some(lacksVerb)) return null;
  const tds = withFunctions(given);
  const [meanings, outlines] = [meaningsOf(tds.words), outline(tds)];
  const clauses = new Clauses(tds.words, tds.blocks, (w) => meanings[w]);

  const blocks: Block[] = [];
  const blockOrigins: number[] = [];
  const places: number[] = [];
  /** By the block that stands for a clause, the new block and the word of the full clause's verb. */
  const gaps = new Map<number, { block: number; model: Word }>();
  const add = (block: Block, origin: number): number => {
    blockOrigins.push(origin);
    return blocks.push(block) - 1;
  };
  for (const [b, block] of tds.blocks.entries()) {
    const isRemnant = clauses.dependents[block.parent]?.includes(b);
    const gap = isRemnant ? gaps.get(block.parent) : undefined;
    const parent = gap?.block ?? places[block.parent] ?? NO_BLOCK;
    const verb = outlines[block.parent]?.conjuncts.findLast(
      (other) => other < b && tds.blocks[other].original === 'V',
    );
    if (!lacksVerb(block) || !clauses.dependents[b] || verb === undefined) {
      places[b] = add({ ...block, parent }, b);
      continue;
    }
    const omitted = add({ ...block, kind: 'standard', original: 'V', parent }, b);
    gaps.set(b, { block: omitted, model: tds.words[outlines[verb].head] });
    places[b] = add({ ...asRemnant(clauses, b, verb), parent: omitted }, b);
  }
  if (gaps.size === 0) return null;

  const words: Word[] = [];
  const wordOrigins: (number | undefined)[] = [];
  for (const [w, word] of tds.words.entries()) {
    const ofClause =
      word.role === 'functional' && ['AUX', 'SCONJ'].includes(meanings[w].upos ?? '');
    const block = (ofClause ? gaps.get(word.block)?.block : undefined) ?? places[word.block];
    words.push({ ...word, block });
    wordOrigins.push(w);
    for (const [b, { block: omitted, model }] of gaps) {
      if (outlines[b].head !== w) continue;
      const { tag, features } = model;
      words.push({ form: 'Ø', tag, features, role: 'content', block: omitted });
      wordOrigins.push(undefined);
    }
  }
  return { tds: { words, blocks }, blocks: blockOrigins, words: wordOrigins };
}
