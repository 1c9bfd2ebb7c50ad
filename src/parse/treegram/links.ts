// A tree has no traces, so the network's links take a fronted phrase back to the word that it
// belongs to, in the structure that the tree converts to.
import { argmax } from '../../base/arrays.ts';
import { convert } from '../../convert/penn/convert.ts';
import type { Parse } from '../../document/entry.ts';
import { linkAt, type NetworkScores } from '../../learn/network/network.ts';
import { canonical } from '../../tds/canonical.ts';
import { dominates, outline } from '../../tds/outline.ts';
import { CATEGORIES, type Tds } from '../../tds/tds.ts';
import { LANDED } from '../nucleus/guide/relations.ts';
import type { ScoredTree } from './best-trees.ts';

type LinkScores = ReturnType<NetworkScores['links']>;

/** The trees, each with its structure if the network finds that anything was moved. */
export function withMoves(trees: readonly ScoredTree[], scores: LinkScores): readonly Parse[] {
  const moves = movesOf(scores);
  if (moves.length === 0) return trees;
  return trees.map((parse) => ({ ...parse, tds: moves.reduce(moved, convert(parse.tree)) }));
}

interface Move {
  readonly word: number;
  readonly head: number;
  readonly relation: number;
}

/** The words that are likeliest to be realised away from their regents. */
function movesOf({ sites, regents }: LinkScores): Move[] {
  return regents.flatMap((scores, word) => {
    const link = linkAt(argmax(scores));
    const landed = linkAt(argmax(sites[word])).relation >= LANDED;
    return landed && link.head > word && link.relation < CATEGORIES.length ? { word, ...link } : [];
  });
}

/** A block only goes further down under its governor. */
function moved(tds: Tds, { word, head, relation }: Move): Tds {
  const [block, regent] = [word, head].map((w) => tds.words[w].block);
  const { parent, conjunct } = tds.blocks[block];
  if (block === 0 || conjunct || regent === parent || outline(tds)[block].head !== word) return tds;
  if (!dominates(tds, parent, regent) || dominates(tds, block, regent)) return tds;
  const changed = { ...tds.blocks[block], parent: regent, derived: CATEGORIES[relation] };
  return canonical({ ...tds, blocks: tds.blocks.with(block, changed) }, 0).tds;
}
