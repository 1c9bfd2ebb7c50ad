// The kept blocks settle their words' uses and links for the guide.
import type { Parse } from '../../document/entry.ts';
import { untagged, type Tds } from '../../tds/tds.ts';
import { mended, withConjuncts } from '../keep.ts';
import type { Settled } from './guide/guide.ts';
import { ROOT } from '../../learn/network/targets.ts';
import type { NucleusModel } from './model.ts';
import { parseNucleus } from './parse.ts';
import { structureExample } from './train.ts';
import { linkAt } from '../../learn/network/network.ts';

const POOL = 20;

export function parseNucleusAround(
  model: NucleusModel,
  tds: Tds,
  keptBlocks: readonly number[],
  k: number,
): Parse[] {
  const kept = withConjuncts(tds, keptBlocks);
  const { readings, links } = structureExample(tds);
  const settled = tds.words.map(({ block }, w): Settled | null => {
    if (!kept[block]) return null;
    const { head } = linkAt(links.sites[w]);
    const stands = links.sites[w] >= 0 && (head === ROOT ? kept[0] : kept[tds.words[head].block]);
    return { use: readings[w].use, head: stands ? head : null };
  });
  // An annotator who corrects a category seldom corrects the tag as well.
  const tokens = tds.words.map(({ form }) => untagged(form));
  const parses = parseNucleus(model, tokens, { k: Math.max(k, POOL), settled });
  return mended(parses, tds, kept).slice(0, k);
}
