import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const folders = (process.env.PATH ?? '').split(delimiter);
const places = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));

/** For the browser named by CHROMIUM_PATH or found on PATH. With neither, Playwright takes its own. */
export const LAUNCH_OPTIONS = {
  executablePath: process.env.CHROMIUM_PATH || places.find((place) => existsSync(place)),
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
};

/** Each costs a process for every window, and so for every test. */
const UNUSED = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];

/** A switch that turns those off. Only the last such switch counts, so it repeats Playwright's. */
export async function leanFeatures(): Promise<string> {
  const server = await chromium.launchServer({ ...LAUNCH_OPTIONS, host: '127.0.0.1' });
  const { spawnargs } = server.process();
  await server.close();
  const own = spawnargs.find((arg) => arg.startsWith('--disable-features='));
  return [own ?? '--disable-features=', ...UNUSED].join();
}
