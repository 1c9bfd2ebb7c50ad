// The counts behind UAS, BDS, BAS and JDS (Sangati 2010, section 3.4).
import { addCount } from '../base/tables.ts';
import { meaningsOf } from '../tagsets/tagsets.ts';
import { outline, type BlockOutline } from '../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { wordHeads } from '../tds/heads.ts';
import { counterparts, memberCounts, UNMATCHED } from '../tds/identity.ts';

export interface Matches {
  readonly matched: number;
  readonly gold: number;
  readonly test: number;
}

export interface StructureCounts {
  /** Words other than punctuation, and how many have the right head and governing block. */
  readonly words: { readonly gold: number; readonly heads: number; readonly governors: number };
  readonly blocks: Matches;
  readonly junctions: Matches;
}

export interface GoldStructure {
  readonly tds: Tds;
  /** For each word, whether it counts. */
  readonly counted: readonly boolean[];
  readonly outlines: readonly BlockOutline[];
  readonly heads: readonly number[];
  readonly members: readonly number[];
  readonly spans: ReadonlyMap<number, number>;
  /** The counts when there is no test structure. */
  readonly missed: StructureCounts;
}

export function prepareStructure(tds: Tds): GoldStructure {
  const counted = meaningsOf(tds.words).map(({ mark }) => mark === null);
  const outlines = outline(tds);
  const keys = spanKeys(tds, counted);
  const spans = new Map<number, number>();
  for (const key of keys) addCount(spans, key);
  const junctions = tds.blocks.filter(({ kind }) => kind === 'junction').length;
  const missed = {
    words: { gold: counted.filter(Boolean).length, heads: 0, governors: 0 },
    blocks: { matched: 0, gold: keys.length, test: 0 },
    junctions: { matched: 0, gold: junctions, test: 0 },
  };
  const heads = wordHeads(tds, outlines);
  return { tds, counted, outlines, heads, members: memberCounts(tds), spans, missed };
}

/** A test structure that is missing, or has another number of words, matches nothing. */
export function countStructure(gold: GoldStructure, test: Tds | null): StructureCounts {
  if (test?.words.length !== gold.tds.words.length) return gold.missed;
  const twins = counterparts(test, gold.tds, gold.members);
  return {
    words: countWords(gold, test, twins),
    blocks: countSpans(gold, test),
    junctions: countJunctions(gold, test, twins),
  };
}

function countWords(gold: GoldStructure, test: Tds, twins: number[]): StructureCounts['words'] {
  const outlines = outline(test);
  const heads = wordHeads(test, outlines);
  const counts = { ...gold.missed.words };
  for (let w = 0; w < heads.length; w++) {
    if (!gold.counted[w]) continue;
    if (heads[w] === gold.heads[w]) counts.heads++;
    const { governor } = outlines[test.words[w].block];
    const expected = gold.outlines[gold.tds.words[w].block].governor;
    if ((governor === NO_BLOCK ? NO_BLOCK : twins[governor]) === expected) counts.governors++;
  }
  return counts;
}

function countSpans(gold: GoldStructure, test: Tds): Matches {
  const keys = spanKeys(test, gold.counted);
  const used = new Map<number, number>();
  let matched = 0;
  for (const key of keys) {
    const times = (used.get(key) ?? 0) + 1;
    used.set(key, times);
    if (times <= (gold.spans.get(key) ?? 0)) matched++;
  }
  return { matched, gold: gold.missed.blocks.gold, test: keys.length };
}

function countJunctions(gold: GoldStructure, test: Tds, twins: number[]): Matches {
  const counts = { ...gold.missed.junctions };
  for (let b = 0; b < twins.length; b++) {
    if (test.blocks[b].kind !== 'junction') continue;
    counts.test++;
    if (twins[b] !== UNMATCHED) counts.matched++;
  }
  return counts;
}

/** Type, first word and last word as one number, for each block that has a counted word. */
function spanKeys({ words, blocks }: Tds, counted: readonly boolean[]): number[] {
  const first = new Array<number>(blocks.length).fill(words.length);
  const last = new Array<number>(blocks.length).fill(-1);
  const cover = (block: number, from: number, to: number): void => {
    first[block] = Math.min(first[block], from);
    last[block] = Math.max(last[block], to);
  };
  // A word that the structure itself files as punctuation is in none of its spans.
  for (let w = 0; w < words.length; w++)
    if (counted[w] && words[w].role !== 'punctuation') cover(words[w].block, w, w);
  const keys: number[] = [];
  for (let b = blocks.length - 1; b >= 0; b--) {
    if (last[b] < 0) continue;
    if (blocks[b].conjunct) cover(blocks[b].parent, first[b], last[b]);
    keys.push((first[b] * words.length + last[b]) * 2 + Number(blocks[b].kind === 'junction'));
  }
  return keys;
}
