import type { Colour } from '../../diagram/figure.ts';

/** The CSS variable that gives a colour its value in the page. */
export function variableOf(colour: Colour): string {
  return /[A-Z]$/.test(colour) ? `--cat-${colour}` : `--figure-${colour}`;
}
