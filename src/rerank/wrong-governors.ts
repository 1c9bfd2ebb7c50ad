import { counterparts } from '../tds/identity.ts';
import { outline } from '../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';

/** For each block, whether `other` gives its head word another governor, as BAS has it. */
export function wrongGovernors(tds: Tds, other: Tds): boolean[] {
  const twins = counterparts(tds, other);
  const theirs = outline(other);
  return outline(tds).map(({ head, governor }) => {
    const expected = theirs[other.words[head].block].governor;
    return (governor === NO_BLOCK ? NO_BLOCK : twins[governor]) !== expected;
  });
}
