import { plainSpelling } from '../spelling.ts';

export const START = 'start';
export const END = 'end';

/** Treebanks differ in their conventions, so the network is told which one it is reading. */
export const corpusFeature = (corpus: number): string => `corpus ${corpus}`;

/** What the network sees of a word. The word itself comes first. */
export function wordFeatures(form: string): string[] {
  const plain = plainSpelling(form);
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
  return features;
}
