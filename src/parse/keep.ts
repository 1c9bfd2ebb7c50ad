// Parsing again around the blocks that an annotator keeps. They steer the parser, and whatever a
// candidate still gets wrong about them is put right afterwards, as people can build structures that
// no parser does.
import { analyse, type Parse } from '../document/entry.ts';
import { structureKey } from '../tds/canonical.ts';
import { wordHeads } from '../tds/heads.ts';
import type { Tds } from '../tds/tds.ts';
import { graft } from './graft.ts';

/** For each block, whether it is kept. Keeping a junction keeps its conjuncts. */
export function withConjuncts({ blocks }: Tds, keptBlocks: readonly number[]): boolean[] {
  const kept = blocks.map((_, b) => keptBlocks.includes(b));
  for (const [b, { conjunct, parent }] of blocks.entries()) kept[b] ||= conjunct && kept[parent];
  return kept;
}

/**
 * Distinct analyses in which the kept blocks stand: their words, roles, tags and categories, the
 * links among them, and the root if it is one of them. One that had to be mended has no tree.
 */
export function mended(parses: readonly Parse[], tds: Tds, kept: readonly boolean[]): Parse[] {
  const candidates = parses.map((parse) => {
    const converted = analyse(parse).tds;
    const grafted = graft(converted, tds, kept);
    const key = structureKey(grafted);
    const sameTags = grafted.words.every(({ tag }, w) => tag === converted.words[w].tag);
    if (sameTags && key === structureKey(converted)) return { key, changes: 0, parse };
    return {
      key,
      changes: changesBetween(converted, grafted),
      parse: { tds: grafted, parser: parse.parser },
    };
  });
  const distinct = new Map<string, Parse>();
  for (const { key, parse } of candidates.sort((a, b) => a.changes - b.changes))
    if (!distinct.has(key)) distinct.set(key, parse);
  return [...distinct.values()];
}

/** How many words have another head or role. Categories and punctuation are not worth a rank. */
function changesBetween(before: Tds, after: Tds): number {
  const [old, heads] = [wordHeads(before), wordHeads(after)];
  return after.words.filter(
    ({ role }, w) =>
      role !== 'punctuation' && (role !== before.words[w].role || heads[w] !== old[w]),
  ).length;
}
