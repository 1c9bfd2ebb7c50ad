// The language detector's table is a script of 1.6 MB, which takes 0.4 s to run and then burdens
// every garbage collection. The builds hold it as text instead, of which a look-up reads a little.
import { pathToFileURL } from 'node:url';

export const NGRAMS_FILE = /eld[\\/]src[\\/]ngrams[\\/]\w+\.js$/;

/** The n-grams that start with the same so many characters are read together. */
const PREFIX = 2;

/** A module that answers as the one at `path` does. */
export async function lazyNgrams(path) {
  const { ngrams, ...about } = (await import(pathToFileURL(path).href)).ngramsData;
  const groups = {};
  for (const [ngram, scores] of Object.entries(ngrams))
    (groups[ngram.slice(0, PREFIX)] ??= {})[ngram] = scores;
  const texts = Object.entries(groups).map(([prefix, group]) => [prefix, JSON.stringify(group)]);
  return `
    const groups = new Map(${JSON.stringify(texts)});
    function get(_, ngram) {
      const prefix = ngram.slice(0, ${PREFIX});
      if (typeof groups.get(prefix) === 'string') groups.set(prefix, JSON.parse(groups.get(prefix)));
      return groups.get(prefix)?.[ngram];
    }
    export const ngramsData = { ...${JSON.stringify(about)}, ngrams: new Proxy({}, { get }) };`;
}
