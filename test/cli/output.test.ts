import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { withOutput } from '../../src/cli/output.ts';

it('writes short text, long text and bytes whole and in order, over many buffers', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'stemma-output-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const pieces = Array.from({ length: 3_000 }, (_, i) => {
    const text = `${i} 語é𝒳\n`.repeat(i % 1_000 === 500 ? 20_000 : 80);
    return i % 700 === 0 ? Buffer.from(text) : text;
  });
  const path = join(folder, 'out');
  await withOutput(path, [], async (write) => {
    for (const piece of pieces) await write(piece);
  });
  expect(readFileSync(path).equals(Buffer.from(pieces.join('')))).toBe(true);
});
