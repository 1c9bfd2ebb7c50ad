// Measures speed. See docs/performance.md.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureCommands } from './commands.ts';
import { measureEngine } from './engine.ts';
import { measurePage } from './page.ts';
import { measureParsers } from './parsers.ts';
import type { Setup } from './report.ts';

const PARTS: Record<string, (setup: Setup) => unknown> = {
  commands: measureCommands,
  page: ({ corpora }) => measurePage(corpora),
  engine: ({ corpora }) => measureEngine(corpora),
  parsers: ({ corpora }) => measureParsers(corpora),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    beside: { type: 'string' },
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
  },
});
const [corpora, ...wanted] = positionals;
if (corpora === undefined || !existsSync(join(corpora, 'treebanks'))) {
  console.error('Name the folder that holds treebanks/ and kbest/.');
  process.exit(2);
}
const setup: Setup = {
  corpora,
  builds: values.beside === undefined ? ['dist'] : ['dist', values.beside],
  runs: Number(values.runs),
  only: new RegExp(values.only),
};
for (const [name, measure] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await measure(setup);
