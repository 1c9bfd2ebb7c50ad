// Runs the checks that need the corpora: npm run check:corpora -- FOLDER [FILTER...]
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const [folder, ...filters] = process.argv.slice(2);
if (folder === undefined || !existsSync(join(folder, 'treebanks'))) {
  console.error('Name the folder that holds treebanks/, kbest/ and reference/.');
  process.exit(2);
}
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', ...filters],
  { stdio: 'inherit', env: { ...process.env, STEMMA_CORPORA: resolve(folder) } },
);
process.exit(status ?? 1);
