// The page's logic and its real workers in Node, with no DOM: each tab is a fresh copy of the modules.
import 'fake-indexeddb/auto';
import * as comlink from 'comlink';
import { IDBFactory } from 'fake-indexeddb';
import { readFileSync } from 'node:fs';
import { setImmediate as turn } from 'node:timers/promises';
import { afterEach, beforeEach, vi } from 'vitest';
import { notate } from '../support/notation.ts';

export const ADVERB = '[N>A ~across ~the lake]';
export const ADJECTIVE = '[N>J ~across ~the lake]';

export const input = (name: string) => readFileSync(`test/fixtures/inputs/${name}`, 'utf8');

class LocalStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

/** Where keys are pressed: not in a field, a dialog or a button. */
class Element {
  closest = () => null;
  matches = () => false;
}

// Node 20 clones a file as a blob, with no name.
comlink.transferHandlers.set('files', {
  canHandle: (value) => [value].flat()[0] instanceof File,
  serialize: (value) => [{ value, names: [value].flat().map(({ name }) => name) }, []],
  deserialize({ value, names }) {
    const files = [value].flat().map((blob, i) => new File([blob], names[i]));
    return Array.isArray(value) ? files : files[0];
  },
});

const { BroadcastChannel: Channel } = globalThis;
const channels = [];
const workers = new Set<InlineWorker>();

/** What the worker's module that was loaded last has exposed. */
let exposed;

/** Runs a worker's module on this thread, behind a real channel, so that calls are cloned and wait. */
class InlineWorker extends EventTarget {
  unanswered = 0;
  private readonly channel = new MessageChannel();

  constructor(url: URL) {
    super();
    workers.add(this);
    this.channel.port1.onmessage = ({ data }) => {
      this.unanswered--;
      this.dispatchEvent(new MessageEvent('message', { data }));
    };
    void import(url.pathname).then(() => comlink.expose(exposed, this.channel.port2));
  }

  postMessage(message, transfer) {
    this.unanswered++;
    this.channel.port1.postMessage(message, transfer);
  }

  terminate() {
    workers.delete(this);
    this.channel.port1.close();
  }
}

/** Resolves when no call to a worker is on its way. */
export async function idle() {
  for (let quiet = 0; quiet < 3; await turn())
    quiet = [...workers].some(({ unanswered }) => unanswered > 0) ? 0 : quiet + 1;
}

/** Ends every tab at once, as a crash would. */
function closeTabs() {
  for (const worker of workers) worker.terminate();
  for (const channel of channels.splice(0)) channel.close();
}

function goToAddress(_state, _title, url: string) {
  location.href = new URL(url, location.href).href;
}

/** Gives each test of a file a browser with empty storage. */
export function useBrowser() {
  beforeEach(() => {
    // Not at a test's end, when a closed tab may still hear a last message.
    vi.unstubAllGlobals();
    const globals = {
      indexedDB: new IDBFactory(),
      localStorage: new LocalStorage(),
      navigator: { userAgent: '', storage: { persist: vi.fn() } },
      location: new URL('http://localhost/'),
      history: { replaceState: goToAddress, pushState: goToAddress },
      document: { documentElement: { dataset: {} }, getElementById() {}, querySelector() {} },
      matchMedia: () => new EventTarget(),
      addEventListener() {},
      self: globalThis,
      fetch: async (url) => new Response(readFileSync(`public${url.pathname}`)),
      Element,
      HTMLElement: Element,
      Worker: InlineWorker,
      BroadcastChannel: class extends Channel {
        constructor(name) {
          super(name);
          channels.push(this);
        }
      },
    };
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
    vi.doMock('comlink', () => ({ ...comlink, expose: (calls) => (exposed = calls) }));
  });
  afterEach(() => {
    closeTabs();
    vi.restoreAllMocks();
  });
}

const MODULES = [
  'shell/start',
  'commands/keyboard',
  'correct/commit',
  'correct/pick',
  'documents/documents',
  'documents/order-commands',
  'documents/revise',
  'documents/steps',
  'editor/draft',
  'input/entry',
  'input/import',
  'input/reading',
  'review/review',
  'share/share',
  'state/dialogs',
  'state/document-store',
  'state/notices',
  'state/preferences',
  'state/selection',
  'state/workspace',
];

/** Starts the app. A tab has the exports of its modules, and a user's ways to act and to look. */
export async function openTab() {
  vi.resetModules();
  const app = {};
  for (const name of MODULES)
    Object.assign(app, await import(/* @vite-ignore */ `../../src/app/${name}.ts`));
  const worker = [...workers].at(-1);
  await app.start();
  await idle();

  const spotOf = (form) => {
    const { words } = app.currentTds();
    const word = words.findIndex((other) => other.form === form);
    return { word, block: words[word].block };
  };
  return {
    ...app,
    /** From now on, nothing reaches the worker that holds the documents. */
    stall: () => worker.terminate(),
    structure: () => notate(app.currentTds()),
    notices: () => app.useNotices.getState().shown.map(({ text }) => text),
    documents: () =>
      app.useDocuments.getState().documents.map(({ name, size }) => `${name}: ${size}`),
    async sentences() {
      const { document } = app.useWorkspace.getState();
      const all = [...Array(app.infoOf(document).size).keys()];
      return (await app.documentStore.rows(document, all)).map(({ text }) => text);
    },
    /** Clicks a word of the diagram. */
    click: (form) => (app.usePick.getState().pick ? app.confirmPick : app.select)(spotOf(form)),
    /** Presses keys, such as `Mod+Z ]`, without waiting between them. */
    async press(keys) {
      for (const name of keys.split(' ')) {
        const target = new Element();
        app.handleKey({
          key: name.replace(/^(\w+\+)+/, ''),
          ctrlKey: name.includes('Mod+'),
          altKey: name.includes('Alt+'),
          shiftKey: name.includes('Shift+'),
          code: '',
          getModifierState: () => false,
          target,
          composedPath: () => [target],
          preventDefault() {},
        });
      }
      await idle();
    },
    /** Answers the preview that some work will show, with the rows to keep. Gives all its rows. */
    async answer(work, keep = (rows) => rows) {
      const { rows } = await new Promise((shown) =>
        app.useReview.subscribe((now) => shown(now.shown)),
      );
      app.useReview.setState({ chosen: keep(rows) });
      app.closeDialog();
      await work;
      await idle();
      return rows;
    },
    async drop(files, options?) {
      const list = Object.entries(files).map(([name, content]) => new File([content], name));
      await app.openFiles(list, options);
      await idle();
    },
  };
}

type Tab = Awaited<ReturnType<typeof openTab>>;

export function reload() {
  closeTabs();
  return openTab();
}

/** Gives “across the lake”, of the first example, a derived category. */
export async function correct(tab: Tab, key = 'j') {
  tab.click('lake');
  await tab.press(key);
}
