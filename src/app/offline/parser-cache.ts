import { PARSER_FILES } from '../../parse/languages.ts';

/** The parsers' files are large, so they are not among those that every visit fetches at once. */
export const PARSER_CACHE = 'stemma-parsers';

let caching: Promise<void> | undefined;

/** Puts them where the service worker looks, even on a first visit, when it sees no requests yet. */
export function cacheParsers(): Promise<void> {
  return (caching ??= fill());
}

async function fill(): Promise<void> {
  try {
    if (!(await navigator.serviceWorker.getRegistration())) return;
    const cache = await caches.open(PARSER_CACHE);
    for (const file of PARSER_FILES) if (!(await cache.match(file))) await cache.add(file);
  } catch {
    // Offline, out of space or not allowed: they are then fetched when they are needed.
  }
}
