import { parserFile } from '../src/parse/languages.ts';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readModel } from '../src/rerank/file.ts';
import { DEFAULT_MODEL_PATH } from '../src/rerank/scorer-names.ts';
import { readNucleusModel } from '../src/parse/nucleus/file.ts';
import { parseNucleus } from '../src/parse/nucleus/parse.ts';
import { readGrammar } from '../src/parse/treegram/file.ts';
import { parseSentence } from '../src/parse/treegram/pipeline.ts';
import { untagged } from '../src/tds/tds.ts';
import { readBrackets } from '../src/tree/brackets.ts';
import { leavesOf } from '../src/tree/tree.ts';
import { report } from './report.ts';

const SPLIT = process.env.STEMMA_SPLIT ?? 'dev';

/** The mean milliseconds a sentence. The first is parsed beforehand, as it builds the tables. */
function meanTime(sentences: readonly string[][], parse: (words: string[]) => unknown): number {
  parse(sentences[0]);
  const start = performance.now();
  for (const words of sentences) parse(words);
  return (performance.now() - start) / sentences.length;
}

export function treebankWords(folder: string, split = 'dev'): string[][] {
  const lines = readFileSync(join(folder, 'treebanks', `${split}.mrg`), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => leavesOf(readBrackets(line)).map((leaf) => leaf.word));
}

export function measureParsers(folder: string): void {
  const sentences = treebankWords(folder, SPLIT);
  const shipped = (path: string): Uint8Array => readFileSync(join('public', path));
  const [grammar, model] = [
    readGrammar(shipped(parserFile('treegram'))),
    readModel(shipped(DEFAULT_MODEL_PATH)),
  ];

  const best = meanTime(sentences, (words) => parseSentence(grammar, model, words, 1));
  report(`Tree-gram pipeline: best tree, mean on ${SPLIT}`, best, 'ms');
  const middling = sentences.filter(({ length }) => length >= 24 && length <= 26);
  const fifty = meanTime(middling, (words) => parseSentence(grammar, model, words, 50));
  report('  50 best of 24 to 26 words', fifty, 'ms');

  const nucleus = readNucleusModel(shipped(parserFile('nucleus')));
  const short = sentences.filter(({ length }) => length <= 40);
  const mean = meanTime(short, (words) => parseNucleus(nucleus, words.map(untagged)));
  report(`nucleus parser: mean on ${SPLIT}, up to 40 words`, mean, 'ms');
}
