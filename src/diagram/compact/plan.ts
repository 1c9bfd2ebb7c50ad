import type { Tds } from '../../tds/tds.ts';
import type { LayoutOptions, Size } from '../figure.ts';
import { boundsOf, scaleToFit } from '../geometry.ts';
import { MARGIN } from '../shapes.ts';
import { arrange, type Material, type Plan } from './arrange.ts';

const GAP = { least: 12, most: 40, slope: 16, orthogonal: 18 } as const;
/** A change spoils the plain tree a little, so it must enlarge the words by this factor. */
const WORTHWHILE = 1.03;
/** Bounds the search: a layout's cost is about the square of its number of blocks. */
const EFFORT = 3e6;

/** Long links get a higher gap, and so do their cousins, so that the rows stay level. */
function gapsOf(tds: Tds, material: Material, plan: Plan): number[] {
  const levels: { frame: number; depth: number }[] = [];
  for (const { parent, conjunct } of tds.blocks) {
    const above = conjunct ? undefined : levels[parent];
    levels.push(above ? { ...above, depth: above.depth + 1 } : { frame: parent, depth: 0 });
  }
  const keys = levels.map(({ frame, depth }) => frame * levels.length + depth);
  const runs = new Map<number, number>();
  for (const [b, { children }] of arrange(material, plan).entries())
    for (const [child, [x]] of children)
      if (!tds.blocks[child].conjunct)
        runs.set(keys[b], Math.max(runs.get(keys[b]) ?? 0, Math.abs(x)));
  return keys.map((key) =>
    Math.min(GAP.most, GAP.least + Math.round((runs.get(key) ?? 0) / GAP.slope)),
  );
}

/** The plans that differ in one thing: a block hangs lower, or a junction breaks before it. */
function* variantsOf(tds: Tds, { outlines }: Material, plan: Plan): Generator<Plan> {
  for (const [b, { parent, conjunct }] of tds.blocks.entries()) {
    if (conjunct && outlines[parent].conjuncts[0] !== b)
      yield { ...plan, breaks: plan.breaks.with(b, !plan.breaks[b]) };
    if (b === 0 || conjunct || outlines[parent].dependents.length < 2) continue;
    for (const rows of [0, 1, 2, 3])
      if (rows !== plan.drops[b]) yield { ...plan, drops: plan.drops.with(b, rows) };
  }
}

/** The plain tree, changed a step at a time while it is too large for the room and a step helps. */
export function planFor(tds: Tds, material: Material, { room, links }: LayoutOptions): Plan {
  const spaced = (plan: Plan): Plan =>
    links === 'orthogonal' ? plan : { ...plan, gaps: gapsOf(tds, material, plan) };
  const scaleOf = (plan: Plan, within: Size): number => {
    const { width, height } = boundsOf(arrange(material, plan)[0].silhouette);
    return scaleToFit({ width: width + 2 * MARGIN, height: height + 2 * MARGIN }, within);
  };
  let plan = spaced({
    gaps: tds.blocks.map(() => GAP.orthogonal),
    drops: tds.blocks.map(() => 0),
    breaks: tds.blocks.map(() => false),
  });
  if (!room) return plan;

  let trials = EFFORT / tds.blocks.length ** 2;
  for (let scale = scaleOf(plan, room); scale < 1 && trials > 1;) {
    let best: Plan | null = null;
    scale *= WORTHWHILE;
    for (const variant of variantsOf(tds, material, plan)) {
      if (trials-- < 1) break;
      const reached = scaleOf(variant, room);
      if (reached > scale) [best, scale] = [variant, reached];
    }
    if (!best) break;
    plan = best;
  }
  return spaced(plan);
}
