import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { serveFolder } from '../../src/cli/site-server.ts';

const folder = mkdtempSync(join(tmpdir(), 'stemma-'));
let server: Server;

beforeAll(async () => {
  mkdirSync(join(folder, 'site'));
  for (const name of ['site/index.html', 'site/a b.js', 'site/model.bin', 'site-notes.txt'])
    writeFileSync(join(folder, name), name);
  symlinkSync(join(folder, 'site-notes.txt'), join(folder, 'site', 'link.txt'));
  server = await serveFolder(join(folder, 'site'), 0);
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** fetch would tidy the path before sending it. */
async function get(path: string, method = 'GET') {
  const { address: host, port } = server.address() as AddressInfo;
  const [response] = await once(request({ host, port, path, method }).end(), 'response');
  return [response.statusCode, response.headers['content-type'], await text(response)];
}

it('listens on loopback only', () => {
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
});

it('serves files with their content types', async () => {
  expect(await get('/?x=1')).toEqual([200, 'text/html; charset=utf-8', 'site/index.html']);
  expect(await get('/a%20b.js')).toEqual([200, 'text/javascript; charset=utf-8', 'site/a b.js']);
  expect(await get('/model.bin', 'HEAD')).toEqual([200, 'application/octet-stream', '']);
});

it.each(['/../site-notes.txt', '/%2e%2e%2fsite-notes.txt', '/link.txt', '/%', '/%00', '/none'])(
  'finds nothing at %s',
  async (path) => expect((await get(path))[0]).toBe(404),
);

it('only reads', async () => {
  expect((await get('/', 'PUT'))[0]).toBe(405);
});

it('rejects when the port is taken', async () => {
  const { port } = server.address() as AddressInfo;
  await expect(serveFolder(folder, port)).rejects.toThrow('EADDRINUSE');
});
