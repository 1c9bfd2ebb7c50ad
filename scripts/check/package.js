// Installs the package in a folder outside the checkout, and uses it as its users would.
//
//   node scripts/check/package.js            packs the checkout, built anew if it is outdated
//   node scripts/check/package.js SPEC       a tarball, or a URL such as git+file:///path/to/stemma
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { runInShell } from '../shell.js';
import { checkBundlers } from './bundlers.js';

const checkout = resolve(import.meta.dirname, '../..');
// With a space, as many a Windows user's folder has.
const folder = fs.mkdtempSync(join(tmpdir(), 'stemma package-'));
const installed = join(folder, 'node_modules', 'stemma');
const bin = join(
  folder,
  'node_modules',
  '.bin',
  process.platform === 'win32' ? 'stemma.cmd' : 'stemma',
);
const input = (name) => join(checkout, 'test', 'fixtures', 'inputs', name);

const run = (command, args, cwd = folder) => runInShell(command, args, cwd);

function install(given) {
  if (given === undefined) run('npm', ['pack', '--pack-destination', folder], checkout);
  const spec = given ?? join(folder, fs.readdirSync(folder)[0]);
  fs.writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', fs.existsSync(spec) ? resolve(spec) : spec]);
}

function checkContents() {
  const packages = fs.readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.');
  assert.deepEqual(packages, ['stemma'], 'The package brings others with it.');
  const heavy = fs
    .readdirSync(installed, { recursive: true })
    .filter((path) => /\.(bin|ttf|otf|woff2?)$/.test(path))
    .map((path) => basename(path));
  assert.deepEqual(heavy, [...new Set(heavy)], 'A model or font is in the package twice.');
}

function checkNotices() {
  const wanted = {
    cli: ['commander', 'dfa', 'saxes'],
    lib: ['eld', 'saxes'],
    site: ['react', 'pdfkit', 'eld', '@fontsource-variable/source-sans-3', 'WordNet', 'The Noto'],
  };
  for (const [build, names] of Object.entries(wanted)) {
    const text = fs.readFileSync(join(installed, 'dist', build, 'LICENCES.txt'), 'utf8');
    for (const name of names)
      assert.ok(text.includes(`\n== ${name} `), `${build} lacks ${name}’s notice.`);
    assert.doesNotMatch(text, /^== .* ==\s*(^== |(?![^]))/m, `A notice of ${build} is empty.`);
  }
}

function checkCommands() {
  const tree = input('tree-ptb.mrg');
  assert.match(run(bin, ['convert', tree, '--to', 'xml']), /<JunctionBox/);
  assert.match(run(bin, ['convert', tree, '--to', 'svg']), />ferry</);
  assert.match(run(bin, ['convert', tree, '--to', 'pdf']), /^%PDF/);
  assert.match(run(bin, ['rerank', input('kbest-bllip.txt'), '--to', 'brackets']), /^(\(.*\n){2}$/);
  fs.writeFileSync(join(folder, 'text.txt'), 'The ferry carries cars. It is old.\n');
  assert.match(run(bin, ['parse', 'text.txt', '--to', 'brackets']), /^(\(.*\n){2}$/);
}

async function checkServerAndBundlers() {
  // Not through a shell, which would leave the server running when it is killed.
  const command = join(installed, 'dist', 'cli', 'stemma.js');
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], { cwd: folder });
  const ended = once(server, 'exit');
  try {
    const [printed] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const address = String(printed).trim();
    const page = await (await fetch(address)).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address));
    assert.match(script.headers.get('content-type'), /^text\/javascript/);
    assert.ok((await fetch(new URL('models/default.bin', address), { method: 'HEAD' })).ok);
    checkBundlers(folder, `${address}models/`);
  } finally {
    server.kill();
    // Windows does not remove a folder in which a process runs.
    await ended;
  }
}

/** Compiles and runs the first example of docs/api.md, so that the page stays true too. */
function checkLibrary() {
  const page = fs.readFileSync(join(checkout, 'docs', 'api.md'), 'utf8');
  const misuse = '// @ts-expect-error If the types were lost, this would compile.\n() => draw(7);';
  fs.writeFileSync(join(folder, 'example.ts'), /```ts\r?\n(.*?)```/s.exec(page)[1] + misuse);
  const tsc = join(checkout, 'node_modules', 'typescript', 'bin', 'tsc');
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  execFileSync(process.execPath, [tsc, ...options, 'example.ts'], {
    cwd: folder,
    stdio: 'inherit',
  });
  assert.match(run(process.execPath, ['example.js']), /BGM.*<svg/s);
  const library = join(installed, 'dist', 'lib');
  for (const name of fs.readdirSync(library).filter((file) => file.endsWith('.js')))
    assert.doesNotMatch(fs.readFileSync(join(library, name), 'utf8'), /node_modules\/react/);
}

try {
  install(process.argv[2]);
  checkContents();
  checkNotices();
  checkCommands();
  await checkServerAndBundlers();
  checkLibrary();
  console.log('The package works.');
} finally {
  fs.rmSync(folder, { recursive: true, maxRetries: 5 });
}
