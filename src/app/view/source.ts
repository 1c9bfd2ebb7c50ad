import { currentTds, useWorkspace } from '../state/workspace.ts';

/** Whether the current sentence came with heads and relations. */
export function useHasSource(): boolean {
  return useWorkspace(
    (state) => !!currentTds(state)?.words.some(({ source }) => source?.head !== undefined),
  );
}
