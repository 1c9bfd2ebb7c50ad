// Libraries are bundled in, so the package has no dependencies and installs without React.
import { build } from 'esbuild';
import { lazyNgrams, NGRAMS_FILE } from './lazy-ngrams.js';

const ngrams = {
  name: 'lazy-ngrams',
  setup: ({ onLoad }) =>
    onLoad({ filter: NGRAMS_FILE }, async ({ path }) => ({ contents: await lazyNgrams(path) })),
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
  // Not for Node alone: the library can be bundled into a page.
  return build({
    ...COMMON,
    outdir,
    entryPoints: ['src/index.ts'],
    platform: 'browser',
    external: ['node:*'],
  });
}
