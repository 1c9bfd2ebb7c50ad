// Words, tags and sequences of them are counted as 32-bit hashes. A hash needs no vocabulary, so
// it is the same in every model and counts merge as they are. Model files hold these numbers:
// a change here needs a new version of the format.

/** The symbol of what is absent: no sibling, no functional word, the root's governor. */
export const NONE = 0;

const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

export function symbolOf(text: string): number {
  let hash = FNV_OFFSET;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  return hash;
}

/** The symbol of the word in lower case. ASCII is folded on the way, which saves a string. */
export function wordSymbol(form: string): number {
  let hash = FNV_OFFSET;
  for (let i = 0; i < form.length; i++) {
    const code = form.charCodeAt(i);
    if (code > 127) return symbolOf(form.toLowerCase());
    hash = Math.imul(hash ^ (code >= 65 && code <= 90 ? code + 32 : code), FNV_PRIME);
  }
  return hash;
}

/** The symbol of a sequence with one more symbol at its end. */
export function join(sequence: number, symbol: number): number {
  const hash = Math.imul((Math.imul(sequence, 0x2c1b3c6d) + 0x7f4a7c15) ^ symbol, 0x85ebca6b);
  return hash ^ (hash >>> 15);
}

/** One key for up to six symbols. The number is fixed because a rest parameter costs an array. */
export function key(a: number, b: number, c = 0, d = 0, e = 0, f = 0): number {
  return join(join(join(join(join(a, b), c), d), e), f);
}

/** Ends a sequence of dependents or sisters. No tag or label holds a space. */
export const STOP = symbolOf(' stop');
