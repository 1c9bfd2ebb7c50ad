// Writes LICENCES.txt for each build: the licences of what is bundled ask that their notices go with it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { addressed } from '../../src/base/licences.ts';

/** The texts that no installed package has: the lexicons', and those that a package leaves out. */
const TEXTS = 'scripts/build/notices';

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');

/** Shorter than any licence. */
const SHORTEST = 300;

function notice(title: string, text: string): string {
  if (text.trim().length < SHORTEST)
    throw new Error(`${title} has no licence text. Put it in ${TEXTS}/packages/.`);
  return `== ${title} ==\n\n${text.replaceAll('\r', '').replace(/^\n+/, '').trimEnd()}\n`;
}

export function packageNotice(folder: string): string {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const own = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const kept = readdirSync(join(TEXTS, 'packages')).filter((file) => file === `${name}.txt`);
  const texts = [
    ...own.map((f) => read(folder, f)),
    ...kept.map((f) => read(TEXTS, 'packages', f)),
  ];
  // Vite's goes on to list what Vite itself is made of, none of which is in its output.
  const [text] = texts.join('\n').split('# Licenses of bundled dependencies');
  return notice(`${name} ${version} (${license})`, text);
}

/** The folders of the packages that these files are in. */
export function packagesOf(files: Iterable<string>): string[] {
  const folders = [...files].flatMap(
    (file) => /[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  return [...new Set(folders)];
}

/** From the header of a model file, which is its second line. */
function creditsOf(file: string): string[] {
  const bytes = readFileSync(join('public/models', file));
  const start = bytes.indexOf('\n') + 1;
  const { header } = JSON.parse(bytes.toString('utf8', start, bytes.indexOf('\n', start)));
  const sources: (string | { name: string; credit: string })[] =
    header.sources ?? header.info.credits ?? header.info.sources;
  return sources.map((source) => {
    const credit = addressed(
      typeof source === 'string' ? source : `${source.name}: ${source.credit}`,
    );
    if (!credit.includes('https://'))
      throw new Error(`${file}: “${credit}” lacks its licence’s address.`);
    return `- ${credit}`;
  });
}

function modelNotices(): string[] {
  const files = new Map<string, string[]>();
  for (const file of readdirSync('public/models').sort()) {
    const credits = creditsOf(file).join('\n');
    files.set(credits, [...(files.get(credits) ?? []), file]);
  }
  const lexicons = readdirSync(join(TEXTS, 'lexicons')).sort();
  return [
    ...[...files].map(([credits, names]) => notice(`The sources of ${names.join(', ')}`, credits)),
    ...lexicons.map((file) => notice(file.replace('.txt', ''), read(TEXTS, 'lexicons', file))),
  ];
}

/** For a build of these packages, with the notices of whatever else it holds. */
export function noticesOf(packages: readonly string[], others: readonly string[] = []): string {
  return [
    notice('Stemma (MIT)', read('LICENSE')),
    notice('The tag guesser’s and the classifier’s corpora', creditsOf('default.bin').join('\n')),
    ...others,
    notice('The Noto fonts, or their widths (OFL-1.1)', read('public/fonts/LICENSE.txt')),
    ...[...new Set(packages.map(packageNotice))].sort(),
  ].join('\n');
}

/** What the bundlers add of their own. */
const UNSEEN = ['vite', 'rolldown'];

export function siteNotices(): Plugin {
  const files = new Set(UNSEEN.map((name) => `node_modules/${name}`));
  const collect = (_: unknown, bundle: Rolldown.OutputBundle): void => {
    for (const output of Object.values(bundle))
      if (output.type === 'asset') for (const file of output.originalFileNames) files.add(file);
      else
        for (const [file, { renderedLength }] of Object.entries(output.modules))
          if (renderedLength > 0 || file.endsWith('.css')) files.add(file);
  };
  return {
    name: 'notices',
    apply: 'build',
    // Each worker is a build of its own, which ends before the page's does.
    config: () => ({ worker: { plugins: () => [{ name: 'notices', generateBundle: collect }] } }),
    generateBundle(options, bundle) {
      collect(options, bundle);
      // The mark tells a browser the encoding, as not every server does.
      const source = `\ufeff${noticesOf(packagesOf(files), modelNotices())}`;
      this.emitFile({ type: 'asset', fileName: 'LICENCES.txt', source });
    },
  };
}
