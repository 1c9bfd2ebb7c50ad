// Part of the package check: the installed library, bundled for a browser as its users would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';

const VITE = resolve(import.meta.dirname, '../../node_modules/vite/bin/vite.js');

const program = (models) => `
  import * as stemma from 'stemma';
  // So that none of it is shaken out.
  globalThis.stemma = stemma;
  stemma
    .parse('Nous parlons au voisin.', { language: 'auto', models: ${JSON.stringify(models)} })
    .then(([entry]) => console.log(entry.language, stemma.convert(entry).words[3].form));`;

/** `models` is the address of the package's models. */
export function checkBundlers(folder, models) {
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  writeFileSync(join(folder, 'page.js'), program(models));
  writeFileSync(join(folder, 'index.html'), '<script type="module" src="page.js"></script>');

  const vite = node(VITE, 'build', '--logLevel', 'warn');
  assert.deepEqual([vite.status, vite.stdout + vite.stderr], [0, ''], 'Vite complains.');

  const options = { entryPoints: ['page.js'], bundle: true, outfile: 'bundle.js' };
  assert.deepEqual(buildSync({ ...options, absWorkingDir: folder }).warnings, []);
  // The bundle uses nothing of Node's, which only stands in for a browser here.
  const { stdout, stderr } = node('bundle.js');
  assert.equal(stdout + stderr, 'fr le\n');
}
