import type { JSX } from 'react';
import type { Figure } from '../../diagram/figure.ts';
import { bottom, right } from '../../diagram/geometry.ts';

/** At the selected block's corner, for the pointer. Keys and screen readers have the command. */
export function FoldHandle({ figure, block }: { figure: Figure; block: number }): JSX.Element {
  const box = figure.blocks[block];
  return (
    <span
      className="fold-handle"
      title="Fold the block (Z)"
      data-fold={block}
      style={{ left: figure.rtl ? box.x - 5 : right(box) + 5, top: bottom(box) + 7 }}
    />
  );
}
