import { outline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Spot } from '../state/selection.ts';

export interface Hint extends Spot {
  readonly letters: string;
}

/** The easiest to reach come first, and those of the categories last. */
const LETTERS = 'FDSKLHGRUTWCMPBYXZQJNVAEIO';

/**
 * A hint for each junction, and for each word or else each other block's head, in the order of the
 * sentence. A word has the same one in every pick. None is a single letter, which a stray key would type.
 */
export function hintsOf(tds: Tds, of: 'words' | 'blocks'): Hint[] {
  const outlines = outline(tds);
  const spots: Spot[] = [
    ...tds.words.map(({ block }, word) => ({ block, word })),
    ...tds.blocks.flatMap(({ kind }, block) => (kind === 'junction' ? { block, word: null } : [])),
  ];
  const length = Math.max(2, (spots.length - 1).toString(LETTERS.length).length);
  const lettersOf = (place: number): string =>
    place
      .toString(LETTERS.length)
      .padStart(length, '0')
      .replace(/./g, (digit) => LETTERS[parseInt(digit, LETTERS.length)]);
  const placeOf = ({ block, word }: Spot): number => word ?? outlines[block].first - 0.5;
  return spots
    .map((spot, place) => ({ ...spot, letters: lettersOf(place) }))
    .filter(({ block, word }) => of === 'words' || word === null || word === outlines[block].head)
    .sort((a, b) => placeOf(a) - placeOf(b));
}
