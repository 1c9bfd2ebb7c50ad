// How the library gets a model from an address.
import { InputError } from './input-error.ts';
import { remember } from './tables.ts';

async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => null);
  // Many servers answer for a missing file with their front page.
  if (!response?.ok || response.headers.get('content-type')?.includes('html'))
    throw new InputError(`No model could be fetched from ${url}.`);
  return new Uint8Array(await response.arrayBuffer());
}

const opened = new WeakMap<object, Map<string, Promise<unknown>>>();

/** Fetches a file once for each way of reading it. A failed load is tried again the next time. */
export function fetchOnce<T>(url: string, read: (bytes: Uint8Array) => T): Promise<T> {
  const files = remember(opened, read, () => new Map());
  const file = remember(files, url, () => fetchBytes(url).then(read));
  file.catch(() => files.delete(url));
  return file as Promise<T>;
}
