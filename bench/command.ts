import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { report } from './report.ts';

const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function run(...call: string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_PEAK, 'dist/cli/stemma.js', ...call],
    {
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new Error(`stemma ${call.join(' ')} failed: ${stderr}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024,
  };
}

export function measureCommand(folder: string): void {
  const craft = join(folder, 'treebanks', 'train-craft.mrg');
  const scratch = mkdtempSync(join(tmpdir(), 'stemma-bench-'));
  try {
    const copies = join(scratch, 'ten.mrg');
    for (let i = 0; i < 10; i++) appendFileSync(copies, readFileSync(craft));
    const [one, ten] = [craft, copies].map((file) => run('convert', file, '--to', 'conllu'));
    report('stemma convert train-craft.mrg --to conllu', one.seconds, 's');
    report('  ten copies: time', ten.seconds / one.seconds, 'times that');
    report('  ten copies: peak memory', ten.megabytes, 'MB');
    const treebanks = ['masc', 'gum', 'craft'].map((name) =>
      join(folder, 'treebanks', `train-${name}.mrg`),
    );
    report(
      'stemma train on all train-*, with writing the file',
      run('train', ...treebanks, '-o', join(scratch, 'model')).seconds,
      's',
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
