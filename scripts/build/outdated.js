// Builds what is older than its sources, so that installing, testing and packing share one build.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['src', 'public', 'scripts/build'];
const FILES = [
  'index.html',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vite.config.ts',
];

/** Each script, and the file that it writes last, so that a build which failed is run again. */
const BUILDS = { 'build:site': 'dist/site/sw.js', 'build:node': 'dist/lib/types/index.d.ts' };

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// A folder's own time tells of a file that was removed.
const inside = (folder) => readdirSync(folder, { recursive: true }).map((to) => join(folder, to));
const newest = Math.max(...[...FILES, ...FOLDERS, ...FOLDERS.flatMap(inside)].map(modified));

for (const [script, output] of Object.entries(BUILDS))
  if (modified(output) <= newest) execSync(`npm run --silent ${script}`, { stdio: 'inherit' });
