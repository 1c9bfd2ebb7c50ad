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
