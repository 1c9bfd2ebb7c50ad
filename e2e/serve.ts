import type { FullConfig } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { leanFeatures } from '../scripts/check/chromium.ts';
import { serveFolder } from '../src/cli/site-server.ts';
import { DEFAULT_MODEL_PATH } from '../src/rerank/scorer-names.ts';

export const SITE = process.env.STEMMA_TEST_SITE ?? 'dist/site';

/** Below the base address stands the site once more, with a model of a few sentences. */
export const SMALL_SITE = 'small-model/';

/** Serves the built site at the tests' base address, and nothing outside it. */
export default async function serve(config: FullConfig) {
  process.env.STEMMA_TEST_FEATURES = await leanFeatures();
  const folder = mkdtempSync(join(tmpdir(), 'stemma-site-'));
  for (const place of ['', SMALL_SITE]) cpSync(SITE, join(folder, place), { recursive: true });
  const model = join(folder, SMALL_SITE, DEFAULT_MODEL_PATH);
  const train = ['dist/cli/stemma.js', 'train', 'test/fixtures/examples.mrg', '-o', model];
  execFileSync(process.execPath, train, { stdio: 'pipe' });

  const { port, pathname } = new URL(config.projects[0].use.baseURL!);
  const server = await serveFolder(folder, Number(port));
  server.prependListener('request', (request) => {
    const url = request.url!;
    request.url = url.startsWith(pathname) ? url.slice(pathname.length - 1) : '/outside';
  });
  return () => {
    server.close();
    rmSync(folder, { recursive: true });
  };
}
