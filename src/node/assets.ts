// Finds the files that ship with Stemma, in a checkout and in an installed package alike.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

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
