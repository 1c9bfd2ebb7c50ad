// Assembles the network's kernel with wat2wasm, of WABT (Debian's package wabt). The bytes are
// committed, so that building Stemma needs no assembler. With --check, it only compares them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SOURCE = 'src/learn/network/kernel.wat';
const TARGET = 'src/learn/network/kernel.generated.json';

/** Through a file, as wat2wasm seeks in its output and garbles a pipe. */
function assemble() {
  const folder = mkdtempSync(join(tmpdir(), 'stemma-kernel-'));
  try {
    execFileSync('wat2wasm', [SOURCE, '-o', join(folder, 'kernel.wasm')]);
    return readFileSync(join(folder, 'kernel.wasm'));
  } catch (error) {
    throw error.code === 'ENOENT' ? new Error('wat2wasm is missing. Install WABT.') : error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const text = `${JSON.stringify([...assemble()])}\n`;
if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, 'utf8') !== text)
  throw new Error(`${TARGET} does not match ${SOURCE}. Run “npm run build:kernel”.`);
