// Footnote 10's "special pairs": English prepositions and connectives of several words.

const EXPRESSIONS = `
  according to, ahead of, along with, apart from, as long as, as much as, as soon as, as well as,
  aside from, because of, by means of, close to, due to, even if, even though, in accordance with,
  in addition to, in case of, in front of, in lieu of, in order for, in order that, in order to,
  in place of, in regard to, in spite of, inside of, instead of, irrespective of, many of,
  more like, more than, most of, next to, off of, on account of, on behalf of, on top of,
  other than, out of, outside of, owing to, prior to, pursuant to, rather than, regardless of,
  subsequent to, such as, thanks to, together with, whether or not, with regard to,
  with respect to`;

/** Keyed by the last word but one, which is rare, where the last is common. */
const BY_KEY_WORD = new Map<string, string[][]>();
for (const expression of EXPRESSIONS.split(',')) {
  const words = expression.trim().split(' ');
  const key = words[words.length - 2];
  BY_KEY_WORD.set(key, [...(BY_KEY_WORD.get(key) ?? []), words]);
}

/** Where each expression starts whose last word is at `last`. `formAt` gives lower case. */
export function fixedExpressionStarts(formAt: (w: number) => string, last: number): number[] {
  const starts: number[] = [];
  for (const expression of BY_KEY_WORD.get(formAt(last - 1)) ?? []) {
    const first = last + 1 - expression.length;
    if (first >= 0 && expression.every((word, i) => word === formAt(first + i))) starts.push(first);
  }
  return starts;
}
