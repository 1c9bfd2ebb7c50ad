import { openDB } from 'idb';
import { readFileSync } from 'node:fs';

/** Makes the database as that version left it, with only the `filled` stores' records if given. */
export async function storeFixture(version: number, filled?: string[]) {
  const dump = JSON.parse(readFileSync(`test/fixtures/versions/storage-${version}.json`, 'utf8'));
  const keyed = ['chunks', 'edits', 'outlines', 'doubts'].filter((name) => name in dump);
  const database = await openDB('stemma', version, {
    upgrade(created) {
      for (const name of ['documents', 'models'])
        created.createObjectStore(name, { keyPath: 'id' });
      for (const name of keyed) created.createObjectStore(name);
    },
  });
  for (const info of dump.documents) await database.put('documents', info);
  for (const name of keyed.filter((name) => filled?.includes(name) ?? true))
    for (const [key, value] of dump[name]) await database.put(name, value, key);
  database.close();
  return dump;
}
