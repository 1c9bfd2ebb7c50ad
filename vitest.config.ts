import { defineConfig } from 'vitest/config';

// The checks in test/corpora need the corpora, so they run only when a folder is named.
const corpora = process.env.STEMMA_CORPORA !== undefined;

export default defineConfig({
  test: {
    include: [corpora ? 'test/corpora/**/*.test.ts' : 'test/**/*.test.ts'],
    exclude: corpora ? [] : ['test/corpora/**'],
    maxWorkers: '100%',
    testTimeout: corpora ? 900_000 : 120_000,
    hookTimeout: corpora ? 900_000 : 120_000,
  },
});
