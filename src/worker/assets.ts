import { remember } from '../base/tables.ts';
import { checksum } from '../learn/container.ts';
import type { Progress } from './progress.ts';

/** The site's root, wherever it is served. Built workers lie one folder below the service worker. */
export const ROOT = new URL(
  import.meta.env.DEV ? '/' : 'registration' in self ? './' : '../',
  self.location.href,
).href;

/** The checksum of each model that this code was built with. There are none in development. */
export const MODEL_REVISIONS: Record<string, string> = import.meta.env.MODEL_REVISIONS ?? {};

/** A server ignores the revision. It keeps the versions of a file apart in the cache. */
export function addressOf(path: string, revision: string | null = MODEL_REVISIONS[path]): string {
  return ROOT + path + (revision ? `?v=${revision}` : '');
}

/** Fails in a browser that has no offline cache, or forbids it. */
export async function openCache(): Promise<Cache> {
  return caches.open(`stemma ${ROOT}`);
}

/** Fetches a file of public/, such as a model or a font. */
export async function download(
  path: string,
  onProgress?: (progress: Progress) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(new URL(addressOf(path)), { cache: 'no-cache' }).catch(() => null);
  if (!response?.ok || !response.body)
    throw new Error(`${path} could not be loaded. Check the connection and try again.`);
  const total = Number(response.headers.get('content-length'));
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body.getReader();
  let done = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    pieces.push(next.value);
    done += next.value.length;
    onProgress?.({ done, total: Math.max(total, done) });
  }
  const bytes = new Uint8Array(await new Blob(pieces).arrayBuffer());
  if (path in MODEL_REVISIONS && checksum(bytes) !== MODEL_REVISIONS[path])
    throw new Error(`${path} on the server is not of this version of Stemma. Reload to update.`);
  return bytes;
}

/** Workers use the cache themselves, as on a first visit no service worker sees their requests. */
export async function fromCache(address: string): Promise<Response | undefined> {
  return openCache()
    .then((cache) => cache.match(address))
    .catch(() => undefined);
}

async function fetchAsset(
  path: string,
  onProgress?: (progress: Progress) => void,
): Promise<Uint8Array> {
  const cached = await fromCache(addressOf(path));
  if (cached) return new Uint8Array(await cached.arrayBuffer());
  const bytes = await download(path, onProgress);
  // Out of space or not allowed, a model is fetched again on the next visit.
  if (path in MODEL_REVISIONS)
    openCache()
      .then((cache) => cache.put(addressOf(path), new Response(bytes)))
      .catch(() => undefined);
  return bytes;
}

const fetched = new Map<string, Promise<Uint8Array>>();
const opened = new WeakMap<Uint8Array, WeakMap<object, unknown>>();

/**
 * Fetches a file of public/ when it is first needed, and reads it once for each way of reading it.
 * A failed load is tried again the next time.
 */
export async function loadOnce<T>(
  path: string,
  read: (bytes: Uint8Array) => T,
  onProgress?: (progress: Progress) => void,
): Promise<T> {
  try {
    const bytes = await remember(fetched, path, () => fetchAsset(path, onProgress));
    const results = remember(opened, bytes, () => new WeakMap());
    return remember(results, read, () => read(bytes)) as T;
  } catch (error) {
    fetched.delete(path);
    throw error;
  }
}

const asked = new Set<string>();

/** Puts a model in the offline cache, unseen. If that fails, it is fetched when it is needed. */
export async function keepOffline(path: string): Promise<void> {
  if (asked.has(path) || !(path in MODEL_REVISIONS)) return;
  asked.add(path);
  if (!(await fromCache(addressOf(path)))) await loadOnce(path, () => null).catch(() => undefined);
}
