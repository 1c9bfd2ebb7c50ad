import { sentencesOf } from './support.ts';
import { expect, test, vi } from 'vitest';
import { governorsFor, misgiving } from '../../src/worker/assist-calls.ts';

const tds = sentencesOf('(S (NP (PRP She)) (VP (VBZ sings) (NP (NNS songs))))')[0].tds!;

test('suggestions are called rough while the network cannot be had', async () => {
  const served = fetch;
  const offline = vi
    .spyOn(globalThis, 'fetch')
    .mockImplementation((url) =>
      String(url).includes('grammar') ? Promise.reject(new Error('offline')) : served(url),
    );
  expect(await governorsFor(tds, 2, 1)).toHaveLength(1);
  expect(await misgiving(tds, 'combined')).toMatch(/network could not be loaded/);
  offline.mockRestore();
  expect(await misgiving(tds, 'combined')).toBeNull();
});
