import { create } from 'zustand';
import { currentTds, useWorkspace } from '../state/workspace.ts';

/** The blocks that the annotator has marked as right, to parse the rest again around them. */
export const useKept = create<{ readonly blocks: readonly number[] }>(() => ({ blocks: [] }));

useWorkspace.subscribe((now, before) => {
  if (currentTds(now) !== currentTds(before)) useKept.setState({ blocks: [] });
});
