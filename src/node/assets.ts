// Finds the files that ship with Stemma, in a checkout and in an installed package alike.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { remember } from '../base/tables.ts';

/** Both src/cli/ and the bundles in dist/ lie two folders below it. */
const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const SITE_FOLDER = join(ROOT, 'dist', 'site');

/** The path of a file of public/, such as `models/default.bin`. A package has only the site's copy. */
function assetPath(name: string): string {
  const source = join(ROOT, 'public', name);
  return existsSync(source) ? source : join(SITE_FOLDER, name);
}

export function readAsset(name: string): Uint8Array {
  return readFileSync(assetPath(name));
}

const opened = new WeakMap<object, Map<string, unknown>>();

/** Reads a file of public/ once for each way of reading it. */
export function openAsset<T>(name: string, read: (bytes: Uint8Array) => T): T {
  const files = remember(opened, read, () => new Map());
  return remember(files, name, () => read(readAsset(name))) as T;
}
