// Downloads Playwright's own Chromium, if the machine has none for the browser tests.
import { spawnSync } from 'node:child_process';
import { LAUNCH_OPTIONS } from './chromium.ts';

if (LAUNCH_OPTIONS.executablePath === undefined) {
  const install = ['node_modules/@playwright/test/cli.js', 'install', 'chromium'];
  process.exit(spawnSync(process.execPath, install, { stdio: 'inherit' }).status ?? 1);
}
