import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder of src/ may import only from those before it. See docs/architecture.md. */
const LAYERS = [
  'base',
  'tree',
  'tds',
  'tagsets',
  'convert',
  'edit',
  'document',
  'metrics',
  'compare',
  'search',
  'learn',
  'rerank',
  'experiment',
  'parse',
  'diagram',
  'formats',
  'node',
  'storage',
  'worker',
  'app',
  'cli',
];

function layerRules(layer, rank) {
  const patterns = LAYERS.slice(rank + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `src/${layer} must not depend on src/${later}.`,
  }));
  if (layer !== 'app')
    patterns.push({ regex: '^(react|zustand)', message: 'Only src/app may use React.' });
  if (layer !== 'cli' && layer !== 'node')
    patterns.push({
      regex: '^node:|^(\\.\\./)+node/',
      message: 'Only src/cli and src/node may use Node.',
    });
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report', 'test/fixtures'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['{src,scripts,bench}/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: '^useAsync$' }],
    },
  },
  { files: ['test/**', 'e2e/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  LAYERS.map(layerRules),
);
