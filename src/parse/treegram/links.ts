// A tree has no links and no traces, so the network's links judge the structure that it converts
// to, and take a fronted phrase back to the word that it belongs to.
import { argmax, logSumExp } from '../../base/arrays.ts';
import { convert } from '../../convert/penn/convert.ts';
import type { Parse } from '../../document/entry.ts';
import { linkAt, type NetworkScores } from '../../learn/network/network.ts';
import { canonical } from '../../tds/canonical.ts';
import { dominates, outline } from '../../tds/outline.ts';
import { CATEGORIES, type Tds } from '../../tds/tds.ts';
import { LANDED, linksOf } from '../nucleus/guide/relations.ts';
import { describe } from '../nucleus/process/description.ts';
import type { ScoredTree } from './best-trees.ts';

type LinkScores = ReturnType<NetworkScores['links']>;

/** A word whose link is wrong beyond doubt costs no more than this, as the network may be at fault. */
const WORST = -8;

/** The trees, each with its links' weighted log probability added to its score, the best first. */
export function judgedByLinks(
  trees: readonly ScoredTree[],
  scores: LinkScores,
  weight: number,
): Parse[] {
  const totals = scores.regents.map(logSumExp);
  const moves = movesOf(scores);
  const parses = trees.map(({ tree, score }) => {
    const converted = convert(tree);
    const tds = moves.reduce(moved, converted);
    const links = linksOf(describe(tds), totals.length).regents.reduce(
      (sum, link, w) =>
        link < 0 ? sum : sum + Math.max(WORST, scores.regents[w][link] - totals[w]),
      0,
    );
    return { tree, score: score + weight * links, ...(tds !== converted && { tds }) };
  });
  return parses.sort((a, b) => b.score - a.score);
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
