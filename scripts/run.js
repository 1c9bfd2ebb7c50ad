// Bundles a TypeScript script and runs it: node scripts/run.js SCRIPT [ARGUMENT...]
// For long or timed work, as tsx wraps every function and slows hot loops down.
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [script] = process.argv.splice(2, 1);
const outfile = resolve('dist/scripts', `${basename(script, '.ts')}.js`);
await build({
  entryPoints: [script],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  logLevel: 'warning',
});
await import(pathToFileURL(outfile).href);
