// A relative pronoun is two things at once: a dependent of its verb, and the transferrer of the
// clause. The papers keep the first for "who" and the second for "which".
import { setOf } from '../../base/tables.ts';
import type { TagMeaning } from '../../tagsets/tagset.ts';
import { meaningsOf } from '../../tagsets/tagsets.ts';
import type { BlockOutline } from '../../tds/outline.ts';
import { NO_BLOCK, type Block, type Tds, type Word } from '../../tds/tds.ts';

const PRONOUNS =
  setOf(`who whom whose which qui que qu' qu’ dont lequel laquelle lesquels lesquelles
  auquel duquel welcher welche welches welchen welchem dessen deren denen che cui quale quali quien
  quienes cual cuales cuyo cuya cuyos cuyas quem qual quais cujo cuja cujos cujas`);
/** These are demonstratives too, except where their clause describes a noun. */
const DEMONSTRATIVES = setOf('that der die das den dem');

function isPronoun({ form }: Word, { upos }: TagMeaning, clause: Block): boolean {
  const lower = form.toLowerCase();
  if (PRONOUNS.has(lower)) return upos === 'PRON' || upos === 'DET' || lower === 'which';
  return DEMONSTRATIVES.has(lower) && clause.derived === 'J' && (upos === 'PRON' || upos === 'DET');
}

/** Gives a block to each pronoun that is a functional word of its verb, with its prepositions. */
export function withPronounBlocks(tds: Tds): Tds {
  const meanings = meaningsOf(tds.words);
  const [words, blocks] = [[...tds.words], [...tds.blocks]];
  for (const [w, word] of tds.words.entries()) {
    const { role, block: parent } = word;
    const { upos, transfers } = meanings[w];
    if (role !== 'functional' || blocks[parent].original !== 'V') continue;
    // An article is no pronoun: "das Lesen".
    if (!isPronoun(word, meanings[w], blocks[parent]) || (upos === 'DET' && !transfers)) continue;
    const block = blocks.length;
    words[w] = { ...word, role: 'content', block };
    let first = w;
    while (words[first - 1]?.block === parent && meanings[first - 1].adposition)
      words[--first] = { ...words[first], block };
    const derived = first < w ? 'A' : 'N';
    blocks.push({ kind: 'standard', parent, conjunct: false, original: 'N', derived, label: '' });
  }
  return { words, blocks };
}

/** Adds to each clause that has no transferrer the pronoun that opens it, or that was marked as one. */
export function addPronouns(
  { words, blocks }: Tds,
  outlines: readonly BlockOutline[],
  transferrers: readonly number[][],
): void {
  const meanings = meaningsOf(words);
  const clauses: number[] = [];
  for (const [b, { parent, original, derived }] of blocks.entries())
    clauses[b] =
      original === 'V' && (derived === 'J' || derived === 'A') ? b : (clauses[parent] ?? NO_BLOCK);
  for (const [w, word] of words.entries()) {
    const clause = clauses[word.block];
    if (word.role !== 'content' || clause === NO_BLOCK || clause === word.block) continue;
    const opens = transferrers[clause].length === 0 && w < outlines[clause].head;
    if (word.transferrer ?? (opens && isPronoun(word, meanings[w], blocks[clause])))
      transferrers[clause].push(w);
  }
}
