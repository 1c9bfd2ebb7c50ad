import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { emptyHistory, record, undo } from '../../src/edit/history.ts';
import { isBackup, readBackup, writeBackup, type BackupRecord } from '../../src/formats/backup.ts';
import { RAIN, SENTENCES, SONG, sourceOf, versionFixture, write } from './support.ts';

const BEFORE = { ...RAIN, status: 'untouched' } as const;
const RECORDS: BackupRecord[] = [
  { type: 'document', name: 'Songs' },
  ...SENTENCES.map((sentence) => ({ type: 'sentence', sentence }) as const),
  { type: 'document', name: 'Empty' },
  { type: 'document', name: 'Weather' },
  { type: 'sentence', sentence: RAIN, history: record(emptyHistory(), BEFORE, RAIN, 'Edit') },
  { type: 'model', name: 'Mine', created: 1e12, bytes: Uint8Array.of(0, 255, 254, 62, 63) },
];

async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

const pack = async (records) => Buffer.concat(await all(writeBackup(records)));
const open = (bytes: Uint8Array) => all(readBackup(sourceOf(bytes)));

describe('a backup', () => {
  it('restores documents, undo histories and models, packed or not', async () => {
    const bytes = await pack(RECORDS);
    expect(await open(bytes)).toEqual(RECORDS);
    expect(await open(gunzipSync(bytes))).toEqual(RECORDS);
  });

  it('opens the fixture of version 1, whose edit can still be undone', async () => {
    const records = await open(versionFixture('backup-1.json.gz'));
    expect(records).toEqual(RECORDS);
    expect(undo(records[6].history, records[6].sentence)!.value).toEqual(BEFORE);
  });

  it('is written as its records come', async () => {
    let taken = 0;
    function* records() {
      for (; taken < 5000; taken++) yield { type: 'sentence', sentence: SONG } as const;
    }
    await writeBackup(records()).next();
    expect(taken).toBeLessThan(1000);
  });

  it('is told from other files', async () => {
    const files = [await pack([]), Buffer.from(write('json', [SONG])), Buffer.from('%PDF-1.4\0')];
    expect(await Promise.all(files.map(sourceOf).map(isBackup))).toEqual([true, false, false]);
  });

  it('is refused if it is cut short, newer or out of order', async () => {
    const bytes = await pack(RECORDS);
    const newer = gunzipSync(bytes).toString().replace('"version":1', '"version":2');
    await expect(open(bytes.subarray(0, -1))).rejects.toThrow(/cut short/);
    await expect(open(Buffer.from(newer))).rejects.toThrow(/newer Stemma/);
    await expect(open(await pack(RECORDS.slice(1)))).rejects.toThrow(/sentence of no document/);
  });
});
