// What the network sees of a word. Model files hold these names, so add to them and change none.
import { plainApostrophes } from '../../base/spelling.ts';
import type { Lexicon } from '../lexicon.ts';

export const START = 'start';
export const END = 'end';

/** The last part of a compound that is looked up has at least so many letters. */
const SHORTEST_PART = 4;

/** One spelling for the marks that treebanks and typists write in several ways. */
export function plainSpelling(word: string): string {
  return plainApostrophes(word.replace(/``|''|[“”„«»]/g, '"'))
    .replace(/—|-{3,}/g, '--')
    .replaceAll('…', '...')
    .replaceAll('\\/', '/');
}

export const tagFeature = (tag: string): string => `tag ${tag}`;

/** Whether a feature is a word itself, and not something that words share. */
export const isWordFeature = (name: string): boolean => name.startsWith('word');

/** The word itself comes first. */
export function wordFeatures(form: string, lexicon: Lexicon): string[] {
  const plain = plainSpelling(form.normalize());
  const word = plain.toLowerCase().replace(/\d/g, '0');
  const shape = plain
    .replace(/\p{Lu}/gu, 'A')
    .replace(/[^\P{L}A]/gu, 'a')
    .replace(/\d/g, '0')
    .replace(/(.)\1{2,}/gu, '$1$1');
  const features = [`word ${word}`, `shape ${shape}`, `initial ${shape[0]}`];
  if (shape.includes('-')) features.push('hyphen');
  for (let n = 1; n <= 4 && n < word.length; n++) features.push(`suffix ${word.slice(-n)}`);
  for (let n = 2; n <= 5 && n < word.length; n += 3) features.push(`prefix ${word.slice(0, n)}`);
  return [...features, ...lexiconFeatures(word, lexicon)];
}

/** Its parts of speech as a set, and each with each of its values. */
function lexiconFeatures(word: string, lexicon: Lexicon): Set<string> {
  let analyses = lexicon.analyses(word);
  const features = new Set(analyses.length > 0 ? [] : ['unlisted']);
  for (let cut = 3; analyses.length === 0 && cut <= word.length - SHORTEST_PART; cut++)
    analyses = lexicon.analyses(word.slice(cut));
  const parts = new Set<string>();
  for (const [part, ...values] of analyses.map((analysis) => analysis.split('.'))) {
    parts.add(values.includes('rare') ? part.toLowerCase() : part);
    features.add(`may ${part}`).add(`may ${[part, ...values.slice(0, 3)].join('.')}`);
    for (const value of values) features.add(`may ${part}.${value}`);
  }
  return features.add(`may ${[...parts].sort().join(' ')} only`);
}
