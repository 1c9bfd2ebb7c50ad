import { create } from 'zustand';
import { canFold, coversOf } from '../../diagram/excerpt.ts';
import { outline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { usePick } from '../correct/pick.ts';
import { select, useSelection, type Spot } from '../state/selection.ts';
import { currentTds, useWorkspace } from '../state/workspace.ts';
import { isByKey } from './input-device.ts';
import { spotOf } from './walk.ts';

/** The blocks of the current structure that are folded. They are a view, and are not stored. */
export const useFolds = create<{ readonly folded: readonly number[] }>(() => ({ folded: [] }));

export function setFolds(tds: Tds, folded: readonly number[]): void {
  useFolds.setState({ folded });
  const { selected } = useSelection.getState();
  const cover = selected && coversOf(tds, folded)[selected.block];
  if (cover !== null && cover !== selected?.block) select(spotOf(tds, cover));
}

export function toggleFold(tds: Tds, block: number): void {
  const { folded } = useFolds.getState();
  setFolds(tds, folded.includes(block) ? folded.filter((b) => b !== block) : [...folded, block]);
}

/** Opens the folds that hide a spot. */
function reveal(spot?: Spot | null): void {
  const [tds, { folded }] = [currentTds(), useFolds.getState()];
  if (!tds?.blocks[spot?.block ?? -1] || !spot) return;
  const open = folded.filter((b) => b === spot.block || coversOf(tds, [b])[spot.block] !== b);
  if (open.length < folded.length) useFolds.setState({ folded: open });
}

useSelection.subscribe((now, before) => {
  if (now.selected !== before.selected) reveal(now.selected);
});
usePick.subscribe(({ pick }) => isByKey() && reveal(pick?.cursor));

/** An edit renumbers the blocks, so a fold follows its head word. */
function carried(folded: readonly number[], before: Tds, after: Tds): number[] {
  const [old, now] = [outline(before), outline(after)];
  const changed = before.words.findIndex(({ form }, w) => form !== after.words.at(w)?.form);
  const growth = after.words.length - before.words.length;
  const followers = folded.map((b) => {
    const head = old[b].head + (changed >= 0 && old[b].head > changed ? growth : 0);
    const isAlike = (other: number): boolean =>
      now[other].head === head && after.blocks[other].kind === before.blocks[b].kind;
    // Nested junctions can share a head. Of those, the one that ends alike is the same.
    const alike = [...now.keys()].filter(isAlike);
    return alike.find((other) => now[other].last === old[b].last) ?? alike.at(0) ?? -1;
  });
  return followers.filter((b) => b >= 0 && canFold(after, b));
}

useWorkspace.subscribe((now, before) => {
  const [after, old, { folded }] = [currentTds(now), currentTds(before), useFolds.getState()];
  if (folded.length === 0 || after === old) return;
  const isEdit = now.visit === before.visit && old && after;
  useFolds.setState({ folded: isEdit ? carried(folded, old, after) : [] });
});
