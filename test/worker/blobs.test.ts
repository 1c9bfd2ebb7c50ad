import { expect, it } from 'vitest';
import { blobOf, encoded } from '../../src/worker/blobs.ts';

const LINES = Array.from({ length: 70_000 }, (_, i) => `${i} naïve 𝒳\n`);

async function* lines(failure?: Error) {
  yield* LINES;
  if (failure) throw failure;
}

it('holds a text of many pieces whole and in order', async () => {
  expect(await (await blobOf(encoded(lines()))).text()).toBe(LINES.join(''));
});

it('fails as its source does, with no file', async () => {
  const failure = new Error('Cancelled.');
  await expect(blobOf(encoded(lines(failure)))).rejects.toBe(failure);
});
