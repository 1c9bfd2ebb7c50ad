/** Whether a text fits any of the values, whatever its case. `*` stands for any characters. */
export function wildcardTest(values: readonly string[]): (text: string) => boolean {
  if (values.includes('*')) return () => true;
  const shapes = values.map((value) => piecesOf(value.toLowerCase()));
  // Most words are turned down by their first letter alone.
  const mayStart = Array.from({ length: 128 }, (_, code) =>
    shapes.some(([start]) => start === '' || start[0] === String.fromCharCode(code).toLowerCase()),
  );
  // A corpus repeats its words, and a look-up is cheaper than lower-casing them again.
  const known = new Map<string, boolean>();
  return (text) => {
    const code = text.charCodeAt(0);
    if (code < mayStart.length && !mayStart[code]) return false;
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
