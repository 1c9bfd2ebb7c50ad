/** Whether a text fits any of the values, whatever its case. `*` stands for any characters. */
export function wildcardTest(values: readonly string[]): (text: string) => boolean {
  const shapes = values.map((value) => piecesOf(value.toLowerCase()));
  // A corpus repeats its words, and a look-up is cheaper than lower-casing them again.
  const known = new Map<string, boolean>();
  return (text) => {
    let fits = known.get(text);
    if (fits === undefined) {
      const lower = text.toLowerCase();
      fits = shapes.some((pieces) => fitsPieces(lower, pieces));
      known.set(text, fits);
    }
    return fits;
  };
}

/** The literal text between the wildcards. */
function piecesOf(value: string): string[] {
  const pieces = [''];
  for (const [token] of value.matchAll(/\\?./gs)) {
    if (token === '*') pieces.push('');
    else pieces[pieces.length - 1] += token.at(-1);
  }
  return pieces;
}

// Unlike a regular expression, this never backtracks, however many wildcards there are.
function fitsPieces(text: string, pieces: readonly string[]): boolean {
  if (pieces.length === 1) return text === pieces[0];
  if (!text.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.slice(at).endsWith(pieces[pieces.length - 1]);
}
