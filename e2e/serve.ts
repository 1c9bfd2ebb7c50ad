import type { FullConfig } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { leanFeatures } from '../scripts/check/chromium.ts';
import { serveFolder } from '../src/cli/site-server.ts';
import { checksum } from '../src/learn/container.ts';
import { DEFAULT_MODEL_PATH } from '../src/rerank/scorer-names.ts';

export const SITE = process.env.STEMMA_TEST_SITE ?? 'dist/site';

/** Below the base address stands the site once more, with a model of a few sentences. */
export const SMALL_SITE = 'small-model/';

/** Rewrites the scripts and pages of a built site. */
export function rewrite(site: string, change: (text: string) => string) {
  for (const name of readdirSync(site, { recursive: true, encoding: 'utf8' }))
    if (/\.(js|html)$/.test(name))
      writeFileSync(join(site, name), change(readFileSync(join(site, name), 'utf8')));
}

/** Changes a model of a built site, and with it the checksum that the site's code expects. */
export function changeModel(site: string, path: string, write: (file: string) => unknown) {
  const file = join(site, path);
  const before = checksum(readFileSync(file));
  write(file);
  const after = checksum(readFileSync(file));
  rewrite(site, (text) => text.replaceAll(before, after));
}

/** Serves the built site at the tests' base address, and nothing outside it. */
export default async function serve(config: FullConfig) {
  process.env.STEMMA_TEST_FEATURES = await leanFeatures();
  const folder = mkdtempSync(join(tmpdir(), 'stemma-site-'));
  for (const place of ['', SMALL_SITE]) cpSync(SITE, join(folder, place), { recursive: true });
  const train = ['dist/cli/stemma.js', 'train', 'test/fixtures/examples.mrg', '-o'];
  changeModel(join(folder, SMALL_SITE), DEFAULT_MODEL_PATH, (file) =>
    execFileSync(process.execPath, [...train, file], { stdio: 'pipe' }),
  );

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
