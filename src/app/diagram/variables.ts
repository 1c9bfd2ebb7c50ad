import type { Colour } from '../../diagram/figure.ts';
import type { Category } from '../../tds/tds.ts';

/** The CSS variable that gives a colour its value in the page. */
export function variableOf(colour: Colour): string {
  return /[A-Z]$/.test(colour) ? `--cat-${colour}` : `--figure-${colour}`;
}

/** The colours of a `.brick`. */
export function brickStyle(category: Category): Record<string, string> {
  return { '--brick': `var(--cat-${category})`, '--on-brick': `var(--cat-on-${category})` };
}
