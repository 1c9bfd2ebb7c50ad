import './support.ts';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { judgeFor, shippedGrammar } from '../../src/worker/models.ts';
import { warmParser } from '../../src/worker/parse-calls.ts';

test('a parser is warmed once, and only from the cache', async () => {
  const fetched = vi.spyOn(globalThis, 'fetch');
  expect(await warmParser('treegram', 'de')).toBe(false);
  const german = readFileSync('public/models/nucleus-de.bin');
  const match = async (url) => (url.includes('-de') ? new Response(german) : undefined);
  vi.stubGlobal('caches', { open: async () => ({ match }) });
  expect(await warmParser('treegram', 'en')).toBe(false);
  expect(await warmParser('treegram', 'de')).toBe(true);
  expect(fetched).not.toHaveBeenCalled();
  expect(await warmParser('treegram', 'de')).toBe(false);
});

test('the scorer and the parser share one network', async () => {
  const { network } = await judgeFor('combined');
  expect(network === (await shippedGrammar()).network).toBe(true);
});
