/// <reference lib="webworker" />
// The service worker. One cache holds the files of every version that a tab may still be running,
// each under an address that names its content.
import { DEFAULT_MODEL_PATH } from '../rerank/scorer-names.ts';
import { addressOf, download, fromCache, MODEL_REVISIONS, openCache, ROOT } from './assets.ts';

declare const self: ServiceWorkerGlobalScope & {
  /** The build lists all files but the models. Those with a hash in their name have no revision. */
  __WB_MANIFEST: { url: string; revision: string | null }[];
};

/** From a file's plain address to the one that it is kept under. */
const FILES = new Map(
  self.__WB_MANIFEST.map(({ url, revision }) => [ROOT + url, addressOf(url, revision)]),
);
const MODELS = Object.keys(MODEL_REVISIONS);

/** Stemma 1.0 had caches of its own, and its tabs ask for models by their plain addresses. */
const FIRST_CACHES = [`workbox-precache-v2-${ROOT}`, 'stemma-parsers'];

async function adoptFirstCaches(cache: Cache): Promise<void> {
  for (const name of FIRST_CACHES) {
    const first = await caches.open(name);
    for (const request of await first.keys()) {
      const [address] = request.url.split('?');
      const response = await first.match(request);
      if (response && !(await cache.match(address))) await cache.put(address, response);
    }
  }
}

/** A parser that worked offline before an update does so after it. */
async function install(): Promise<void> {
  const cache = await openCache();
  await adoptFirstCaches(cache);
  const keep = async (address: string, fetchFile: () => Promise<Response>): Promise<void> => {
    if (!(await cache.match(address))) await cache.put(address, await fetchFile());
  };
  await Promise.all([...FILES].map(([plain, address]) => keep(address, () => fetchAfresh(plain))));
  for (const path of MODELS)
    if (path === DEFAULT_MODEL_PATH || (await cache.match(path, { ignoreSearch: true })))
      await keep(addressOf(path), async () => new Response(await download(path)));
}

async function fetchAfresh(address: string): Promise<Response> {
  const response = await fetch(address, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${address} could not be loaded.`);
  // Some hosts redirect index.html, and only a copy of such an answer may open a page.
  return new Response(response.body, response);
}

async function tabCount(): Promise<number> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  return tabs.filter(({ url }) => url.startsWith(ROOT)).length;
}

/** When a tab that has just started is the only one, none needs an older version's files. */
async function sweep(): Promise<void> {
  const cache = await openCache();
  const kept = await cache.keys();
  if ((await tabCount()) > 1 || self.registration.installing || self.registration.waiting) return;
  const current = new Set([...FILES.values(), ...MODELS.map((path) => addressOf(path))]);
  for (const name of FIRST_CACHES) await caches.delete(name);
  for (const request of kept) if (!current.has(request.url)) await cache.delete(request);
}

const HOLD_MS = 2_000;
let holding = false;

/**
 * Tabs of Stemma 1.0 all reload when a new version takes over, except on a first visit. So for a
 * moment pages are answered with No Content, which leaves a tab as it is. (WebKit does not say which
 * requests are reloads.) Then the tab that asked is reloaded from here.
 */
async function updateFirstVersion(asker: WindowClient): Promise<void> {
  holding = (await tabCount()) > 1;
  await self.skipWaiting();
  while (self.registration.waiting) await new Promise((resolve) => setTimeout(resolve, 50));
  await new Promise((resolve) => setTimeout(resolve, HOLD_MS));
  holding = false;
  // It is gone if it was alone, and has reloaded itself.
  if (await self.clients.get(asker.id)) await asker.navigate(asker.url.split('#')[0]);
}

async function answer(request: Request): Promise<Response> {
  if (holding && request.mode === 'navigate') return new Response(null, { status: 204 });
  const plain = request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  return (await fromCache(FILES.get(plain) ?? request.url)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => event.respondWith(answer(event.request)));
self.addEventListener('message', (event) => {
  if (event.data === 'started') event.waitUntil(sweep());
  else if (event.data === 'update') event.waitUntil(self.skipWaiting());
  else if (event.data?.type === 'SKIP_WAITING')
    event.waitUntil(updateFirstVersion(event.source as WindowClient));
});
