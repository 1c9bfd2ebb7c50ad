// Measures speed. See docs/performance.md.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureCommands } from './commands.ts';
import { measureEngine } from './engine.ts';
import { measurePage } from './page.ts';
import { measureParsers } from './parsers.ts';
import type { Setup } from './report.ts';
import { measureTasks } from './tasks.ts';

const PARTS: Record<string, (setup: Setup) => unknown> = {
  commands: measureCommands,
  tasks: measureTasks,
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
  scratch: mkdtempSync(join(tmpdir(), 'stemma-bench-')),
  builds: values.beside === undefined ? ['dist'] : ['dist', values.beside],
  runs: Number(values.runs),
  only: new RegExp(values.only),
};
process.on('exit', () => rmSync(setup.scratch, { recursive: true }));
for (const [name, measure] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await measure(setup);
