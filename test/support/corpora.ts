import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readBrackets } from '../../src/tree/brackets.ts';
import { unwrap } from '../../src/tree/clean.ts';

/** Thresholds are held on dev. STEMMA_SPLIT=test prints the figures that the docs report. */
export const SPLIT = process.env.STEMMA_SPLIT ?? 'dev';

/** A path inside the folder given to `npm run check:corpora`. */
export function corpusPath(name: string) {
  return join(process.env.STEMMA_CORPORA!, name);
}

export function corpusText(name: string) {
  const bytes = readFileSync(corpusPath(name));
  return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

/** The trees of a treebank, or all the candidates of a k-best list. */
export function corpusTrees(name: string) {
  const lines = corpusText(name).split('\n');
  return lines.filter((line) => line.startsWith('(')).map((line) => unwrap(readBrackets(line)));
}
