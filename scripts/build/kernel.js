// Compiles the network's kernel with clang (Debian's packages clang and lld). The bytes are
// committed, so that building Stemma needs no compiler. With --check, it only compares them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SOURCE = 'src/learn/network/kernel.c';
const TARGET = 'src/learn/network/kernel.generated.json';
const FLAGS = `--target=wasm32 -O2 -msimd128 -nostdlib -fno-builtin -fno-math-errno -ffp-contract=off
  -Wall -Werror -Wl,--no-entry,--export-dynamic,--import-memory,--strip-all,-z,stack-size=0`;

function compile() {
  const folder = mkdtempSync(join(tmpdir(), 'stemma-kernel-'));
  try {
    execFileSync('clang', [...FLAGS.split(/\s+/), SOURCE, '-o', join(folder, 'kernel.wasm')]);
    return readFileSync(join(folder, 'kernel.wasm'));
  } catch (error) {
    throw error.code === 'ENOENT' ? new Error('clang is missing. Install clang and lld.') : error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const text = `${JSON.stringify(compile().toString('base64'))}\n`;
if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, 'utf8') !== text)
  throw new Error(`${TARGET} does not match ${SOURCE}. Run “npm run build:kernel”.`);
