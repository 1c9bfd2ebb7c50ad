import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { LICENCES } from '../../src/base/licences.ts';
import { readText } from '../../src/formats/read/read.ts';
import type { DependencyTree } from '../../src/tds/dependency.ts';
import { corporaFolder } from './treebanks.ts';

export function corpusText(...path: string[]): string {
  return gunzipSync(readFileSync(join(corporaFolder(), ...path))).toString();
}

export function dependencyTrees(conllu: string): DependencyTree[] {
  const { entries } = readText(conllu, 'treebank.conllu', { repeats: 'sentences' });
  return entries.flatMap(({ parses }) => (parses[0]?.dependencies ? [parses[0].dependencies] : []));
}

/** A language's files whose names start so: `train`, `train-ewt` or `dev`. */
export function udTexts(language: string, part: string): string[] {
  return readdirSync(join(corporaFolder(), 'ud', language))
    .filter((name) => name.startsWith(part))
    .sort()
    .map((name) => corpusText('ud', language, name));
}

export function udTrees(language: string, part: string): DependencyTree[] {
  return udTexts(language, part).flatMap(dependencyTrees);
}

/** For the treebanks of a language, by its English name. */
export function udCredits(language: string): string[] {
  return readFileSync(join(corporaFolder(), 'ud', 'credits.tsv'), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([treebank]) => treebank.startsWith(`${language}-`))
    .map(([name, licence, people]) => `UD ${name}: ${people}. ${licence}, ${LICENCES[licence]}`);
}
