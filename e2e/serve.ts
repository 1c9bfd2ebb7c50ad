import type { FullConfig } from '@playwright/test';
import { serveFolder } from '../src/cli/site-server.ts';

export const SITE = process.env.STEMMA_TEST_SITE ?? 'dist/site';

/** Serves the built site at the tests' base address, and nothing outside it. */
export default async function serve(config: FullConfig) {
  const { port, pathname } = new URL(config.projects[0].use.baseURL!);
  const server = await serveFolder(SITE, Number(port));
  server.prependListener('request', (request) => {
    const url = request.url!;
    request.url = url.startsWith(pathname) ? url.slice(pathname.length - 1) : '/outside';
  });
  return () => void server.close();
}
