// Firefox and WebKit as Debian has them. Playwright drives only its own builds of these, but both
// take WebDriver's commands: WebKit over HTTP, and Firefox over its own channel, Marionette.
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';

const LOOPBACK = '127.0.0.1';

/** Each command's name in Marionette, and its path in WebDriver. */
const COMMANDS = {
  Navigate: 'url',
  Refresh: 'refresh',
  SetWindowRect: 'window/rect',
  ExecuteScript: 'execute/sync',
  PerformActions: 'actions',
  TakeScreenshot: 'screenshot',
};

export type Send = (command: keyof typeof COMMANDS, parameters?: object) => Promise<unknown>;

/** Starts a program with `home` for its files. What it returns ends the program and its children. */
function launch(home: string, [program, ...args]: string[]) {
  const env = { ...process.env, HOME: home, TMPDIR: home };
  const child = spawn(program, args, { env, stdio: 'ignore', detached: true });
  const ended = once(child, 'exit');
  return async () => {
    if (child.exitCode === null) process.kill(-child.pid!);
    await ended;
  };
}

async function firefox(home: string, use: (send: Send) => Promise<void>) {
  const preferences = { 'marionette.port': 0, 'network.dns.disabled': true };
  const lines = Object.entries(preferences).map(([key, value]) => `user_pref("${key}", ${value});`);
  writeFileSync(join(home, 'user.js'), lines.join('\n'));
  const stop = launch(home, ['firefox-esr', '--headless', '--marionette', '--profile', home]);
  try {
    const port = () => Number(readFileSync(join(home, 'MarionetteActivePort'), 'utf8'));
    await expect(() => expect(port()).toBeGreaterThan(0)).toPass({ timeout: 60_000 });
    const socket = connect(port(), LOOPBACK);
    const pieces = socket[Symbol.asyncIterator]();
    let unread = Buffer.alloc(0);

    // A message is its length in bytes, a colon, and JSON.
    const receive = async () => {
      const start = unread.indexOf(':') + 1;
      const end = start + Number(unread.toString('utf8', 0, start - 1));
      if (start === 0 || unread.length < end) {
        unread = Buffer.concat([unread, (await pieces.next()).value]);
        return receive();
      }
      const message = JSON.parse(unread.toString('utf8', start, end));
      unread = unread.subarray(end);
      return message;
    };
    const send = async (command: string, parameters = {}) => {
      const message = JSON.stringify([0, 0, `WebDriver:${command}`, parameters]);
      socket.write(`${Buffer.byteLength(message)}:${message}`);
      const [, , error, result] = await receive();
      if (error) throw new Error(`${command}: ${error.message}`);
      return result?.value;
    };
    await receive();
    await send('NewSession');
    await use(send).finally(() => socket.destroy());
  } finally {
    await stop();
  }
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, LOOPBACK), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webkit(home: string, use: (send: Send) => Promise<void>) {
  const port = await freePort();
  const screen = '--server-args=-screen 0 1600x1200x24';
  const stop = launch(home, ['xvfb-run', '-a', screen, 'WebKitWebDriver', `--port=${port}`]);
  const request = async (path: string, parameters = {}) => {
    const reads = /(status|screenshot)$/.test(path);
    const options = reads ? {} : { method: 'POST', body: JSON.stringify(parameters) };
    const response = await fetch(`http://${LOOPBACK}:${port}/${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => request('status')).toPass({ timeout: 60_000 });
    const { sessionId } = await request('session', { capabilities: {} });
    await use((command, given) => request(`session/${sessionId}/${COMMANDS[command]}`, given));
  } finally {
    await stop();
  }
}

export const BROWSERS = { Firefox: firefox, WebKit: webkit };

const KEYS = { Enter: '\uE007', Escape: '\uE00C', Control: '\uE009' };

/** What a user does, with the browser's real key and mouse events. */
export function userOf(send: Send) {
  /** Runs a function in the page. */
  const run = <T>(script: (...args) => T, ...args: unknown[]) =>
    send('ExecuteScript', { script: `return (${script})(...arguments)`, args }) as Promise<T>;

  const keys = (actions: object[]) =>
    send('PerformActions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const strokes = (values: string[]) => [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];

  /** Waits for the first element of `selector` whose text starts with `text`. */
  async function click(selector: string, text = '') {
    const centre = (selector, text) => {
      const all = [...document.querySelectorAll(selector)];
      const found = all.find((one) => one.textContent.trim().startsWith(text));
      if (!found || found.disabled) return null;
      found.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = found.getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    };
    await expect.poll(() => run(centre, selector, text), `${selector} ${text}`).not.toBeNull();
    const actions = [
      { type: 'pointerMove', ...(await run(centre, selector, text)) },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    await send('PerformActions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  return {
    run,
    click,
    type: (text: string) => keys([...text].flatMap((letter) => strokes([letter]))),
    press: (chord: string) => keys(strokes(chord.split('+').map((key) => KEYS[key] ?? key))),
    texts: (selector: string) =>
      run((all) => [...document.querySelectorAll(all)].map((one) => one.textContent), selector),
  };
}
