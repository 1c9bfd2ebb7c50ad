// Libraries are bundled in, so the package has no dependencies and installs without React.
import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';
import { lazyNgrams, NGRAMS_FILE, ngramsInParts } from './lazy-ngrams.js';

const ngrams = {
  name: 'lazy-ngrams',
  setup: ({ onLoad }) =>
    onLoad({ filter: NGRAMS_FILE }, async ({ path }) => ({ contents: await lazyNgrams(path) })),
};

/** Packed, the converter's tables leave the main chunk below the 500 kB at which Vite warns. */
const packedTables = {
  name: 'packed-tables',
  setup: ({ onLoad }) =>
    onLoad({ filter: /convert[\\/].*\.generated\.json$/ }, ({ path }) => ({
      contents: `
        import { inflateSync, strFromU8, strToU8 } from 'fflate';
        const packed = atob('${deflateRawSync(readFileSync(path)).toString('base64')}');
        export default JSON.parse(strFromU8(inflateSync(strToU8(packed, true))));`,
    })),
};

const COMMON = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  metafile: true,
  logLevel: 'warning',
  plugins: [ngrams],
};

/** `outdir` must lie two folders below the package's root, where src/node/assets.ts looks. */
export function bundleCommand(outdir) {
  return build({
    ...COMMON,
    outdir,
    entryPoints: {
      stemma: 'src/cli/main.ts',
      'parse-thread': 'src/cli/parse-thread.ts',
    },
    // The Node build of fontkit's Unicode tables reads a file beside itself; this one has it inline.
    conditions: ['browser'],
    // CommonJS libraries call require for Node's own modules.
    banner: {
      js: [
        '#!/usr/bin/env node',
        "import { createRequire as createNodeRequire } from 'node:module';",
        'const require = createNodeRequire(import.meta.url);',
      ].join('\n'),
    },
  });
}

export function bundleLibrary(outdir) {
  return build({ ...COMMON, outdir, entryPoints: ['src/index.ts'] });
}

/** The library for other people's bundlers. Nothing in it names a module of Node's. */
export function bundleBrowserLibrary(outdir) {
  return build({
    ...COMMON,
    outdir,
    entryPoints: { browser: 'src/index.ts' },
    platform: 'browser',
    target: 'es2022',
    plugins: [ngramsInParts, packedTables],
  });
}
