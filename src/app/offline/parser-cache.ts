/** The parsers' files are large, so they are not among those that every visit fetches at once. */
export const PARSER_CACHE = 'stemma-parsers';

const asked = new Set<string>();

/** Puts them where the service worker looks, even on a first visit, when it sees no requests yet. */
export async function cacheParsers(files: readonly string[]): Promise<void> {
  const fresh = files.filter((file) => asked.size < asked.add(file).size);
  if (fresh.length === 0) return;
  try {
    if (!(await navigator.serviceWorker.getRegistration())) return;
    const cache = await caches.open(PARSER_CACHE);
    for (const file of fresh) if (!(await cache.match(file))) await cache.add(file);
  } catch {
    // Offline, out of space or not allowed: they are then fetched when they are needed.
  }
}

export function savesData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}
