/** 1 for each block of a sentence that is picked. It may be longer than the sentence. */
export type Picks = Uint8Array;

/**
 * Hands out the same picks again and again, the first `length` of them cleared. Fresh arrays for
 * each sentence and condition would take most of a search's time.
 */
export function reusablePicks(): (length: number) => Picks {
  let picks = new Uint8Array(0);
  return (length) => {
    if (picks.length < length) picks = new Uint8Array(2 * length);
    for (let i = 0; i < length; i++) picks[i] = 0;
    return picks;
  };
}

export function indicesOf(picks: Picks, length: number): number[] {
  const indices: number[] = [];
  for (let i = 0; i < length; i++) if (picks[i]) indices.push(i);
  return indices;
}
