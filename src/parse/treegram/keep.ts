// The kept blocks steer the network's tags and spans.
import { kindOf } from '../../convert/penn/kinds.ts';
import type { Parse } from '../../document/entry.ts';
import { NO_HEAD, wordHeads } from '../../tds/heads.ts';
import type { Model } from '../../rerank/model.ts';
import { DEFAULT_SCORER } from '../../rerank/scorer-names.ts';
import { outline } from '../../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../../tds/tds.ts';
import { mended, withConjuncts } from '../keep.ts';
import type { Grammar, Hints } from './grammar.ts';
import { parseTrees, rerank } from './pipeline.ts';

const POOL = 100;
/** Large enough to overrule the network, yet a tree that cannot avoid it is still found. */
const PENALTY = -25;

export function parseAround(
  grammar: Grammar,
  model: Model,
  tds: Tds,
  keptBlocks: readonly number[],
  k: number,
): Parse[] {
  const kept = withConjuncts(tds, keptBlocks);
  const words = tds.words.map((word) => word.form);
  const parses = parseTrees(grammar, words, Math.max(k, POOL), { hints: hintsOf(tds, kept) });
  const judge = { ...model, network: grammar.network };
  return mended(rerank(judge, parses, DEFAULT_SCORER), tds, kept).slice(0, k);
}

function hintsOf(tds: Tds, kept: readonly boolean[]): Hints {
  const { words, blocks } = tds;
  const links = settledLinks(tds, kept);
  return {
    tag(w, tag) {
      const { role, block, tag: own } = words[w];
      if (!kept[block]) return 0;
      // An annotator who corrects a category seldom corrects the tag as well.
      const { original } = blocks[block];
      const suits = (name: string): boolean =>
        kindOf(name).role === 'content' && kindOf(name).category === original;
      const stale = role === 'content' && kindOf(own).role === 'content' && !suits(own);
      return (stale ? suits(tag) : tag === own) ? 0 : PENALTY;
    },
    // Only a phrase's head is linked to words outside it.
    phrase(start, end) {
      const inside = (word: number): boolean => word >= start && word < end;
      const crossing = links.filter(([word, head]) => inside(word) !== inside(head));
      const exits = new Set(crossing.map((link) => link.find(inside)));
      return exits.size > 1 ? PENALTY : 0;
    },
  };
}

/** The pairs of a word and its head that the kept blocks decide. */
function settledLinks(tds: Tds, kept: readonly boolean[]): [word: number, head: number][] {
  const outlines = outline(tds);
  const heads = wordHeads(tds, outlines);
  const links: [number, number][] = [];
  for (const [b, { parent, kind }] of tds.blocks.entries()) {
    if (!kept[b]) continue;
    const { head, words } = outlines[b];
    // The words of a name, and a junction's conjunctions, group in ways of their own.
    for (const w of words)
      if (tds.words[w].role === 'functional' && kind === 'standard') links.push([w, heads[w]]);
    if (parent === NO_BLOCK) links.push([head, NO_HEAD]);
    else if (kept[parent] && outlines[parent].head !== head)
      links.push([head, outlines[parent].head]);
  }
  return links;
}
