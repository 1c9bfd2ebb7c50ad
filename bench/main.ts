// Measures speed: npm run bench -- CORPORA [engine|command|parsers|page]. See docs/performance.md.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { measureCommand } from './command.ts';
import { measureEngine } from './engine.ts';
import { measurePage } from './page.ts';
import { measureParsers } from './parsers.ts';

const PARTS = {
  engine: measureEngine,
  command: measureCommand,
  parsers: measureParsers,
  page: measurePage,
};

const [folder, ...wanted] = process.argv.slice(2);
if (folder === undefined || !existsSync(join(folder, 'treebanks'))) {
  console.error('Name the folder that holds treebanks/ and kbest/.');
  process.exit(2);
}
for (const [name, measure] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await measure(folder);
