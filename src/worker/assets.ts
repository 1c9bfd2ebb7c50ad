import { remember } from '../base/tables.ts';
import type { Progress } from './progress.ts';

/** The site's root, wherever it is served: built workers lie one folder below it. */
const ROOT = new URL(import.meta.env.DEV ? '/' : '../', self.location.href);

/** Fetches a file of public/, such as a model or a font. */
async function fetchAsset(
  path: string,
  onProgress?: (progress: Progress) => void,
): Promise<Uint8Array> {
  const response = await fetch(new URL(path, ROOT)).catch(() => null);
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
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** Whether the offline cache holds a file of public/. A browser may have none, or forbid it. */
export async function isCached(path: string): Promise<boolean> {
  try {
    return (await caches.match(new URL(path, ROOT))) !== undefined;
  } catch {
    return false;
  }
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
