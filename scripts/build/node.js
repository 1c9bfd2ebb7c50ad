// Builds the `stemma` command in dist/cli, and the library with its types in dist/lib.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { bundleCommand, bundleLibrary } from './bundle.js';

/** The licences of the bundled libraries ask that their notices go with every copy. */
function writeLicences(folder, { metafile }) {
  const inputs = Object.keys(metafile.inputs).join('\n');
  const packages = new Set(inputs.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/gm));
  const notices = [...packages].sort().map((path) => {
    const { name, version, license } = JSON.parse(readFileSync(`${path}/package.json`, 'utf8'));
    const file = readdirSync(path).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(`${path}/${file}`, 'utf8') : '';
    return `== ${name} ${version} (${license}) ==\n\n${text}`;
  });
  writeFileSync(`${folder}/LICENCES.txt`, notices.join('\n'));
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

writeLicences('dist/lib', await bundleLibrary('dist/lib'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'scripts/build/tsconfig.library.json'], {
  stdio: 'inherit',
});
dropPrivateTypes('dist/lib/types');
