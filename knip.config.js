import { readFileSync } from 'node:fs';

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

export default {
  entry: [
    'src/index.ts',
    'src/worker/sw.ts',
    'src/cli/{main,parse-thread}.ts',
    // knip does not see what scripts/run.js is given to run.
    ...Object.values(scripts).flatMap((script) => /run\.js (\S+)/.exec(script)?.[1] ?? []),
  ],
  project: ['{src,scripts,bench,test,e2e}/**/*.{ts,tsx,js,css}'],
  // The number of roles is, on purpose, the first type that is no role.
  ignoreIssues: { 'src/parse/nucleus/process/types.ts': ['duplicates'] },
  compilers: {
    css: (text) => (text.match(/(?<=@)import [^;]+;/g) ?? []).join('\n'),
  },
};
