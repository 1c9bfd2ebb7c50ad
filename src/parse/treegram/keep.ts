// Parsing again around the blocks that an annotator keeps. They steer the parser, and whatever a
// candidate still gets wrong about them is put right afterwards, as people can build structures that
// no phrase-structure tree converts to.
import { kindOf } from '../../convert/penn/kinds.ts';
import { analyse, type Parse } from '../../document/entry.ts';
import { NO_HEAD, wordHeads } from '../../tds/heads.ts';
import type { Model } from '../../rerank/model.ts';
import { DEFAULT_SCORER } from '../../rerank/scorer-names.ts';
import { structureKey } from '../../tds/canonical.ts';
import { outline } from '../../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../../tds/tds.ts';
import { graft } from './graft.ts';
import type { Grammar, Hints } from './grammar.ts';
import { parseTrees, rerank } from './pipeline.ts';

const POOL = 100;
/** Large enough to overrule the network, yet a tree that cannot avoid it is still found. */
const PENALTY = -25;

/**
 * Up to `k` distinct analyses of the same words, the best first, in which the kept blocks stand:
 * their words, roles, tags and categories, the links among them, and the root if it is one of them.
 * Keeping a junction keeps its conjuncts. A candidate that had to be mended has no tree.
 */
export function parseAround(
  grammar: Grammar,
  model: Model,
  tds: Tds,
  keptBlocks: readonly number[],
  k: number,
): Parse[] {
  const kept = tds.blocks.map((_, b) => keptBlocks.includes(b));
  for (const [b, { conjunct, parent }] of tds.blocks.entries())
    kept[b] ||= conjunct && kept[parent];
  const words = tds.words.map((word) => word.form);
  const parses = parseTrees(grammar, words, Math.max(k, POOL), hintsOf(tds, kept));
  const candidates = rerank(model, parses, DEFAULT_SCORER).map((parse) => {
    const converted = analyse(parse).tds;
    const mended = graft(converted, tds, kept);
    const key = structureKey(mended);
    const sameTags = mended.words.every(({ tag }, w) => tag === converted.words[w].tag);
    if (sameTags && key === structureKey(converted)) return { key, changes: 0, parse };
    return {
      key,
      changes: changesBetween(converted, mended),
      parse: { tds: mended, parser: parse.parser },
    };
  });
  const distinct = new Map<string, Parse>();
  for (const { key, parse } of candidates.sort((a, b) => a.changes - b.changes))
    if (!distinct.has(key)) distinct.set(key, parse);
  return [...distinct.values()].slice(0, k);
}

/** How many words have another head or role. Categories and punctuation are not worth a rank. */
function changesBetween(before: Tds, after: Tds): number {
  const [old, heads] = [wordHeads(before), wordHeads(after)];
  return after.words.filter(
    ({ role }, w) =>
      role !== 'punctuation' && (role !== before.words[w].role || heads[w] !== old[w]),
  ).length;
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
