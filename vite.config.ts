import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { lazyNgrams, NGRAMS_FILE } from './scripts/build/lazy-ngrams.js';
import { siteNotices } from './scripts/build/notices.ts';
import { loneWorkerEntry } from './scripts/build/worker-entry.ts';
import { variableOf } from './src/app/diagram/variables.ts';
import { FACES, fontRule } from './src/diagram/faces.ts';
import type { Colour } from './src/diagram/figure.ts';
import { paletteOf } from './src/diagram/palette.ts';
import { checksum } from './src/learn/container.ts';
import { PARSER_FILES } from './src/parse/languages.ts';
import { DEFAULT_MODEL_PATH } from './src/rerank/scorer-names.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only in the built site: the development server needs inline scripts and styles. */
function contentSecurityPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: POLICY };
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'meta', attrs, injectTo: 'head-prepend' }],
  };
}

/** The page's diagrams have the faces of exported ones, and by default their colours. */
function figureStyles(): Plugin {
  const name = 'virtual:figure.css';
  const rules = FACES.toReversed().map((face) => fontRule(face, `/fonts/${face.file}`));
  const colours = Object.entries(paletteOf({})).map(
    ([colour, value]) => `${variableOf(colour as Colour)}: ${value};`,
  );
  rules.push(`:where(:root) { ${colours.join(' ')} }`);
  return {
    name: 'figure-styles',
    resolveId: (id) => (id === name ? `/${name}` : null),
    load: (id) => (id === `/${name}` ? rules.join('') : null),
  };
}

function ngrams(): Plugin {
  return { name: 'lazy-ngrams', load: { filter: { id: NGRAMS_FILE }, handler: lazyNgrams } };
}

function offline(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/worker',
    filename: 'sw.ts',
    injectRegister: false,
    manifest: {
      name: 'Stemma',
      short_name: 'Stemma',
      description: 'Draw, compare, correct and parse Tesnière Dependency Structures.',
      theme_color: '#fffefb',
      background_color: '#fffefb',
      icons: [192, 512].map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
    },
    injectManifest: {
      rollupFormat: 'iife',
      buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
      globPatterns: ['**/*.{html,js,css,svg,txt,woff,woff2}'],
      maximumFileSizeToCacheInBytes: 16 * 1024 * 1024,
    },
  });
}

/** Ties the code to its models, whose files keep their names. See src/worker/assets.ts. */
function modelRevisions(): Plugin {
  const revisionOf = (path: string): string[] => [path, checksum(readFileSync(`public/${path}`))];
  const revisions = (): object =>
    Object.fromEntries([DEFAULT_MODEL_PATH, ...PARSER_FILES].map(revisionOf));
  return {
    name: 'model-revisions',
    apply: 'build',
    config: () => ({ define: { 'import.meta.env.MODEL_REVISIONS': revisions() } }),
  };
}

export default defineConfig({
  // Relative addresses let the site work under any sub-path.
  base: './',
  plugins: [
    react(),
    figureStyles(),
    contentSecurityPolicy(),
    modelRevisions(),
    siteNotices(),
    offline(),
  ],
  // Otherwise the development server meets the workers' libraries late, and reloads the page.
  optimizeDeps: { entries: ['index.html', 'src/worker/*.worker.ts'] },
  worker: { format: 'es', plugins: () => [ngrams(), loneWorkerEntry()] },
  build: {
    outDir: 'dist/site',
    target: 'es2022',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
  },
});
