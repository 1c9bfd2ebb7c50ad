// Builds the `stemma` command in dist/cli, and the library with its types in dist/lib.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundleCommand, bundleLibrary } from './bundle.js';

for (const folder of ['dist/cli', 'dist/lib']) rmSync(folder, { recursive: true, force: true });

await bundleCommand('dist/cli');
chmodSync('dist/cli/stemma.js', 0o755);

await bundleLibrary('dist/lib');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'scripts/tsconfig.library.json'], { stdio: 'inherit' });
