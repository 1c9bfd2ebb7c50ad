// The network says what each of a verb's dependents is to it.
import { softmax } from '../../../base/arrays.ts';
import { takesFunction } from '../../../convert/functions/clauses.ts';
import { withFunctions } from '../../../convert/functions/functions.ts';
import { outline } from '../../../tds/outline.ts';
import type { Tds } from '../../../tds/tds.ts';

/** For each word, a score by name. */
export interface FunctionScores {
  readonly names: readonly string[];
  readonly scores: readonly Float32Array[];
}

/** A verb has one of each of these, unless the network is sure of a second, as in “lui, il dort”. */
const SINGLE = ['first', 'third'];
const SURE = 0.9;

/** The likeliest choices are made first. Where the network knows no functions, the shape decides. */
export function withLikelyFunctions(tds: Tds, known?: FunctionScores): Tds {
  if (!known) return withFunctions(tds);
  const outlines = outline(tds);
  const choices = tds.blocks.flatMap((block, b) => {
    if (!takesFunction(tds.blocks, block)) return [];
    const chances = softmax(Float64Array.from(known.scores[outlines[b].head]));
    return known.names.map((name, f) => ({ b, name, chance: chances[f] }));
  });
  const blocks = [...tds.blocks];
  const taken = new Set<string>();
  for (const { b, name, chance } of choices.sort((x, y) => y.chance - x.chance)) {
    const place = `${blocks[b].parent} ${name}`;
    if (blocks[b].function !== undefined || (taken.has(place) && chance < SURE)) continue;
    blocks[b] = { ...blocks[b], function: name };
    if (SINGLE.includes(name)) taken.add(place);
  }
  return withFunctions({ ...tds, blocks });
}
