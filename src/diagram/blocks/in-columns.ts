import type { Tds } from '../../tds/tds.ts';
import type { Box, LayoutOptions } from '../figure.ts';
import { wordHeight } from '../shapes.ts';
import { columnsOf } from './columns.ts';
import { linkShapes } from './links.ts';
import { STUD } from './measures.ts';
import type { Placement } from './placement.ts';
import { rowsOf } from './rows.ts';

/** As Sangati and Mazza (2009) draw: words in their columns, blocks below their governors. */
export function placeInColumns(
  tds: Tds,
  options: LayoutOptions,
  bricks: readonly number[],
): Placement {
  const { tags = false, links = 'straight' } = options;
  const height = wordHeight(tags);
  const columns = columnsOf(tds, tags, bricks);
  const rows = rowsOf(tds, columns, height, links);
  const blocks = columns.boxes.map(({ left, right }, b): Box => {
    return {
      x: left,
      y: rows.tops[b] + STUD,
      width: right - left,
      height: rows.heights[b] - 2 * STUD,
    };
  });
  const words = columns.words.map(({ left, right }, w): Box => {
    const host = columns.hosts[w];
    return { x: left, y: rows.tops[host] + rows.leads[host], width: right - left, height };
  });

  return {
    blocks,
    words,
    anchors: columns.anchors,
    links: linkShapes(tds, { columns, rows, words }, links),
  };
}
