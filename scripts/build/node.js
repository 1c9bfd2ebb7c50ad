// Builds the `stemma` command in dist/cli, and the library with its types in dist/lib.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { bundleBrowserLibrary, bundleCommand, bundleLibrary } from './bundle.js';
import { noticesOf, packagesOf } from './notices.ts';

function writeLicences(folder, ...builds) {
  const files = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const models = 'The notices of the models are in ../site/LICENCES.txt.\n\n';
  // esbuild adds helpers of its own.
  const packages = packagesOf([...files, 'node_modules/esbuild']);
  writeFileSync(`${folder}/LICENCES.txt`, models + noticesOf(packages));
}

/** tsc declares every file that the library runs, and users need only those that its types name. */
function dropPrivateTypes(folder) {
  const named = new Set([resolve(folder, 'index.d.ts')]);
  for (const file of named)
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/['"](\.\.?\/[^'"]+)\.ts['"]/g))
      named.add(resolve(file, '..', `${path}.d.ts`));
  for (const name of readdirSync(folder, { recursive: true }))
    if (name.endsWith('.d.ts') && !named.has(resolve(folder, name))) rmSync(resolve(folder, name));
}

for (const folder of ['dist/cli', 'dist/lib']) rmSync(folder, { recursive: true, force: true });

writeLicences('dist/cli', await bundleCommand('dist/cli'));
chmodSync('dist/cli/stemma.js', 0o755);

writeLicences('dist/lib', await bundleLibrary('dist/lib'), await bundleBrowserLibrary('dist/lib'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'scripts/build/tsconfig.library.json'], {
  stdio: 'inherit',
});
dropPrivateTypes('dist/lib/types');
