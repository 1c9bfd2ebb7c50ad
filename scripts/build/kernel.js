// Assembles the network's kernel with wat2wasm, of WABT (Debian's package wabt). The bytes are
// committed, so that building Stemma needs no assembler. With --check, it only compares them.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'src/learn/network/kernel.wat';
const TARGET = 'src/learn/network/kernel.generated.json';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function assemble() {
  try {
    return execFileSync('wat2wasm', [SOURCE, '--output=-']);
  } catch (error) {
    fail(error.code === 'ENOENT' ? 'wat2wasm is missing. Install WABT.' : `${SOURCE} has errors.`);
  }
}

const text = `${JSON.stringify([...assemble()])}\n`;
if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, 'utf8') !== text)
  fail(`${TARGET} does not match ${SOURCE}. Run “npm run build:kernel”.`);
