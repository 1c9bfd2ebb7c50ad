import { writtenTokens, type Token } from './tds.ts';

/** Trees do not say how their words were spaced. */
export function isSpaced(words: readonly Token[]): boolean {
  return words.some(({ space, source }) => space !== undefined || source);
}

/** What follows each of the forms in a text that consists of them. Null if it does not. */
export function spacesIn(text: string, forms: readonly string[]): string[] | null {
  const spaces: string[] = [];
  let at = 0;
  for (const form of forms) {
    if (!text.startsWith(form, at)) return null;
    const end = (at += form.length);
    while (/\s/.test(text.charAt(at))) at++;
    spaces.push(text.slice(end, at));
  }
  return at === text.length ? spaces : null;
}

/**
 * The words, with no space after those that have none in the text. Null if they are not the text,
 * or one of them is said to have no space after it and has.
 */
export function withSpacingOf(
  text: string | undefined,
  words: readonly Token[],
): readonly Token[] | null {
  if (text === undefined) return null;
  const tokens = writtenTokens(words);
  const spaces = spacesIn(
    text,
    tokens.map(({ form }) => form),
  );
  if (!spaces) return null;
  const spaced = [...words];
  for (const [t, { last, space }] of tokens.slice(0, -1).entries()) {
    if (space === '' && spaces[t] !== '') return null;
    if (space !== '' && spaces[t] === '') spaced[last] = { ...words[last], space: '' };
  }
  return spaced;
}
