import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { LOOPBACK } from '../base/address.ts';

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.json', 'application/json'],
  ['.webmanifest', 'application/manifest+json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff', 'font/woff'],
  ['.woff2', 'font/woff2'],
]);

/** Resolves once the server listens. */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const root = await realpath(folder);
  const server = createServer((request, response) => void answer(root, request, response));
  await once(server.listen(port, LOOPBACK), 'listening');
  return server;
}

async function answer(
  root: string,
  { method, url }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (method !== 'GET' && method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const file = await fileAt(root, url ?? '/');
  if (!file) {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    return;
  }
  response.writeHead(200, {
    'Content-Type': CONTENT_TYPES.get(extname(file.path)) ?? 'application/octet-stream',
    'Content-Length': file.bytes.length,
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(file.bytes);
}

/** Null for anything but a readable file that lies under `root` once links are followed. */
async function fileAt(root: string, url: string): Promise<{ path: string; bytes: Buffer } | null> {
  try {
    const name = decodeURIComponent(url.replace(/[?#].*/s, '')).replace(/\/$/, '/index.html');
    const path = await realpath(join(root, name));
    return path.startsWith(root + sep) ? { path, bytes: await readFile(path) } : null;
  } catch {
    return null;
  }
}
