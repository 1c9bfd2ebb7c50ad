import { outline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { BRICK_INSET, STUD } from '../blocks/measures.ts';
import type { Placement } from '../blocks/placement.ts';
import { cornersOnly } from '../blocks/router.ts';
import type { Box, LayoutOptions, PathShape, Point } from '../figure.ts';
import { bottom, boundsOf } from '../geometry.ts';
import { line, linkAcross, MARGIN, wordHeight } from '../shapes.ts';
import { arrange } from './arrange.ts';
import { planFor } from './plan.ts';
import { runsOf } from './runs.ts';

/** Gives up the words' columns: each block is closed up, and sisters stand in order below it. */
export function placeCompactly(
  tds: Tds,
  options: LayoutOptions,
  bricks: readonly number[],
): Placement {
  const { tags = false, links: style = 'straight' } = options;
  const lineHeight = wordHeight(tags);
  const leastWidths = bricks.map((width) => width + 2 * BRICK_INSET);
  const runs = runsOf(tds, tags, leastWidths);
  const material = { outlines: outline(tds), runs, leastWidths, lineHeight };
  const plan = planFor(tds, material, options);
  const pieces = arrange(material, plan);

  const origins: Point[] = [[MARGIN - boundsOf(pieces[0].silhouette).x, MARGIN]];
  const blocks: Box[] = [];
  const words = new Array<Box>(tds.words.length);
  const links: PathShape[] = [];
  for (const [b, { box, runs: own, children }] of pieces.entries()) {
    const [x, y] = origins[b];
    blocks.push({ ...box, x: x + box.x, y: y + box.y });
    for (const [run, [dx, dy]] of own)
      for (const { word, x: along, width } of run.words)
        words[word] = { x: x + dx + along, y: y + dy, width, height: lineHeight };
    const foot = bottom(blocks[b]) + STUD;
    for (const [child, [dx, dy]] of children) {
      origins[child] = [x + dx, y + dy];
      if (tds.blocks[child].conjunct) continue;
      const across = linkAcross([x, foot], [x + dx, foot + plan.gaps[b]], style);
      links.push(line(cornersOnly([...across, origins[child]]), { link: child }, 6));
    }
  }
  return { blocks, words, anchors: origins.map(([x]) => x), links };
}
