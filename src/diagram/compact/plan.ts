import type { Tds } from '../../tds/tds.ts';
import { levelsOf } from '../blocks/placement.ts';
import type { LayoutOptions, Size } from '../figure.ts';
import { boundsOf, READABLE_SCALE, scaleToFit } from '../geometry.ts';
import { MARGIN } from '../shapes.ts';
import { arrange, type Material, type Plan } from './arrange.ts';

const GAP = { least: 12, most: 40, slope: 16, orthogonal: 18 } as const;
/** A change spoils the plain tree a little, so it must enlarge the words by this factor. */
const WORTHWHILE = 1.04;
/** Bounds the search: a layout's cost is about the square of its number of blocks. */
const EFFORT = 1.2e6;

/** Long links get a higher gap, and so do their cousins, so that the rows stay level. */
function gapsOf(tds: Tds, material: Material, plan: Plan): number[] {
  const keys = levelsOf(tds);
  const runs = new Map<number, number>();
  for (const [b, { children }] of arrange(material, plan).entries())
    for (const [child, [x]] of children)
      if (!tds.blocks[child].conjunct)
        runs.set(keys[b], Math.max(runs.get(keys[b]) ?? 0, Math.abs(x)));
  return keys.map((key) =>
    Math.min(GAP.most, GAP.least + Math.round((runs.get(key) ?? 0) / GAP.slope)),
  );
}

/** Rows to a stagger, or lines to a junction, for more sisters than single changes can manage. */
const PERIODS = [2, 3, 4, 6, 9, 14];

/** The plans that differ in one thing: a block hangs lower, or a junction breaks before it. */
function* variantsOf({ outlines }: Material, plan: Plan): Generator<Plan> {
  const withEach = <T>(all: readonly T[], blocks: number[], value: (i: number) => T): T[] => {
    const changed = [...all];
    for (const [i, b] of blocks.entries()) changed[b] = value(i);
    return changed;
  };
  for (const { conjuncts, dependents } of outlines)
    for (const period of PERIODS) {
      const perLine = Math.ceil(conjuncts.length / period);
      if (conjuncts.length >= period)
        yield {
          ...plan,
          breaks: withEach(plan.breaks, conjuncts, (i) => i > 0 && i % perLine === 0),
        };
      if (dependents.length >= 3 * period)
        yield { ...plan, drops: withEach(plan.drops, dependents, (i) => i % period) };
    }
  for (const { conjuncts, dependents } of outlines) {
    for (const b of conjuncts.slice(1))
      yield { ...plan, breaks: plan.breaks.with(b, !plan.breaks[b]) };
    for (const b of dependents.length > 1 ? dependents : [])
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
  for (let scale = scaleOf(plan, room); scale < READABLE_SCALE && trials > 1;) {
    let best: Plan | null = null;
    scale *= WORTHWHILE;
    for (const variant of variantsOf(material, plan)) {
      if (trials-- < 1) break;
      const reached = scaleOf(variant, room);
      if (reached > scale) [best, scale] = [variant, reached];
    }
    if (!best) break;
    plan = best;
  }
  return spaced(plan);
}
