import { memo, type JSX } from 'react';
import { classicalOf } from '../../convert/classical/classical.ts';
import { coversOf } from '../../diagram/excerpt.ts';
import { functionTexts } from '../../diagram/functions.ts';
import { blockText } from '../../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../../tds/tds.ts';
import { categoryText } from './describe.ts';
import { useChosenLook } from './use-figure.ts';

export function itemId(block: number): string {
  return `block-${block}`;
}

/** The diagram for a screen reader: an item for each block, in the tree's order. */
export const BlockTree = memo(function BlockTree(props: {
  readonly tds: Tds;
  readonly selected?: number;
  readonly folded: readonly number[];
}): JSX.Element {
  const { tds, selected, folded } = props;
  const look = useChosenLook();
  const names = functionTexts(tds, look);
  const read = look.notation === 'stemma' ? classicalOf(tds).tds : tds;
  const covers = coversOf(tds, folded);
  const levels: number[] = [];
  const places: number[] = [];
  const sizes = new Map<number, number>();
  for (const { parent } of tds.blocks) {
    levels.push(parent === NO_BLOCK ? 1 : levels[parent] + 1);
    places.push((sizes.get(parent) ?? 0) + 1);
    sizes.set(parent, places[places.length - 1]);
  }
  return (
    <div className="unseen" role="none">
      {tds.blocks.map((block, b) => (
        <div
          key={b}
          id={itemId(b)}
          role="treeitem"
          aria-level={levels[b]}
          aria-posinset={places[b]}
          aria-setsize={sizes.get(block.parent)}
          aria-expanded={sizes.has(b) ? !folded.includes(b) : undefined}
          hidden={covers[b] !== b}
          aria-selected={b === selected}
        >
          {`${blockText(tds, b)}: ${block.kind === 'junction' ? 'junction, ' : ''}${block.conjunct ? 'conjunct, ' : ''}${categoryText(read.blocks[b])}${names[b] && `, ${names[b]}`}`}
        </div>
      ))}
    </div>
  );
});
