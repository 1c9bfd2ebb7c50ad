import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { bundleCommand } from '../../scripts/build/bundle.js';

/** Builds the real command for one test file, and gives it an empty folder to run in. */
export function useCommand() {
  mkdirSync('dist', { recursive: true });
  const bundle = resolve(mkdtempSync('dist/test-'));
  const folder = mkdtempSync(join(tmpdir(), 'stemma-'));
  const bin = join(bundle, 'stemma.js');
  // Node's own settings in the environment would only slow each start, or change the results.
  const place = { cwd: folder, env: {} };
  beforeAll(() => bundleCommand(bundle));
  afterAll(() => [bundle, folder].forEach((path) => rmSync(path, { recursive: true })));
  return {
    bin,
    folder,
    /** `args` is split at spaces unless it is a list. */
    stemma(args: string | string[], input: string | Uint8Array = '') {
      const list = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
      const options = { ...place, input, encoding: 'utf8', maxBuffer: Infinity } as const;
      const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...list], options);
      return { status, stdout, stderr };
    },
    start: (args: string) => spawn(process.execPath, [bin, ...args.split(' ')], place),
    file(name: string, content: string | Uint8Array) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    },
  };
}
