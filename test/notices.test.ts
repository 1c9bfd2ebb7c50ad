import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packageNotice, packagesOf } from '../scripts/build/notices.ts';
import { addressed, LICENCES } from '../src/base/licences.ts';

test('a bundled package with no licence text stops the build', () => {
  const folder = mkdtempSync(join(tmpdir(), 'stemma-notice-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{"name":"mute","version":"1.0.0","license":"MIT"}');
  expect(() => packageNotice(folder)).toThrow('mute 1.0.0 (MIT) has no licence text');
  writeFileSync(join(folder, 'LICENSE'), 'MIT\n');
  expect(() => packageNotice(folder)).toThrow('has no licence text');
  expect(packageNotice('node_modules/saxes')).toContain('Isaac Z. Schlueter');
});

test('packages are found in any path, the innermost first', () => {
  const files = [
    'src/a.ts',
    'C:\\my work\\node_modules\\@a\\b\\c.js',
    '\0/node_modules/a/node_modules/b/c.js',
  ];
  expect(packagesOf(files)).toEqual([
    'C:/my work/node_modules/@a/b',
    '/node_modules/a/node_modules/b',
  ]);
});

test('a credit gains the address of each licence that it names, once', () => {
  const credit = addressed('GUM: annotations CC BY 4.0, texts CC BY or CC BY-SA');
  expect(credit).toBe(
    'GUM: annotations CC BY 4.0 (https://creativecommons.org/licenses/by/4.0/), texts CC BY or CC BY-SA ' +
      '(https://github.com/amir-zeldes/gum/blob/master/LICENSE.md)',
  );
  expect(addressed(credit)).toBe(credit);
});

test('the docs give the address of every licence', () => {
  const page = readFileSync('docs/credits.md', 'utf8');
  for (const address of Object.values(LICENCES)) expect(page).toContain(address);
});
