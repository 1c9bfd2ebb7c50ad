// The language detector's table is a script of 1.6 MB, which takes 0.4 s to run and then burdens
// every garbage collection. The builds hold it as text instead, of which a look-up reads a little.
import { fileURLToPath, pathToFileURL } from 'node:url';

export const NGRAMS_FILE = /eld[\\/]src[\\/]ngrams[\\/]\w+\.js$/;

/** The n-grams that start with the same so many characters are read together. */
const PREFIX = 2;

async function tableOf(path) {
  const { ngrams, ...about } = (await import(pathToFileURL(path).href)).ngramsData;
  const groups = {};
  for (const [ngram, scores] of Object.entries(ngrams))
    (groups[ngram.slice(0, PREFIX)] ??= {})[ngram] = scores;
  const texts = Object.entries(groups).map(([prefix, group]) => [prefix, JSON.stringify(group)]);
  return { about, texts };
}

function moduleOf({ about, texts }) {
  return `
    export const groups = new Map(${JSON.stringify(texts)});
    function get(_, ngram) {
      const prefix = ngram.slice(0, ${PREFIX});
      if (typeof groups.get(prefix) === 'string') groups.set(prefix, JSON.parse(groups.get(prefix)));
      return groups.get(prefix)?.[ngram];
    }
    export const ngramsData = { ...${JSON.stringify(about)}, ngrams: new Proxy({}, { get }) };`;
}

/** A module that answers as the one at `path` does. */
export async function lazyNgrams(path) {
  return moduleOf(await tableOf(path));
}

const PARTS = [0, 1, 2, 3, 4, 5];

/**
 * For esbuild. Vite warns its users of a chunk above 500 kB, so this cuts the table into parts, and
 * puts a module that waits for them in the place of the detector, whose one caller awaits it anyway.
 */
export const ngramsInParts = {
  name: 'ngrams-in-parts',
  async setup({ onResolve, onLoad }) {
    const path = fileURLToPath(new URL('../ngrams/small.js', import.meta.resolve('eld/small')));
    const { about, texts } = await tableOf(path);
    const namespace = 'ngrams';
    const detector = `
      import { groups } from ${JSON.stringify(path)};
      import { detectLanguage as detect } from './src/parse/detect/detect.ts';
      export async function detectLanguage(...given) {
        const parts = await Promise.all([${PARTS.map((part) => `import('ngrams-${part}')`)}]);
        if (groups.size === 0) for (const part of parts) for (const group of part.default) groups.set(...group);
        return detect(...given);
      }`;
    onLoad({ filter: NGRAMS_FILE }, () => ({ contents: moduleOf({ about, texts: [] }) }));
    onResolve({ filter: /^ngrams-\d$|^\.\/detect\.ts$/ }, ({ path }) => ({ path, namespace }));
    onLoad({ filter: /^ngrams/, namespace }, ({ path }) => {
      const part = texts.filter((_, i) => `ngrams-${i % PARTS.length}` === path);
      return { contents: `export default ${JSON.stringify(part)};` };
    });
    onLoad({ filter: /detect/, namespace }, () => ({ contents: detector, resolveDir: '.' }));
  },
};
