import { readFileSync } from 'node:fs';
import { convert } from '../../src/convert/penn/convert.ts';
import type { Figure } from '../../src/diagram/figure.ts';
import { flatStructure } from '../../src/tds/flat.ts';
import type { Tds } from '../../src/tds/tds.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { build } from '../support/notation.ts';

export const SONG = build(
  'Mary/NNP is/VBZ singing/VBG an/DT old/JJ and/CC beautiful/JJ song/NN ./.',
  '[V ~is singing ^. [N Mary] [N ~an song {J &and +[J old] +[J beautiful]}]]',
);

export function fixture(name: string) {
  const lines = readFileSync(`test/fixtures/${name}`, 'utf8').split('\n');
  return lines.filter((line) => line.startsWith('(')).map((line) => convert(readBrackets(line)));
}

export function flat(text: string) {
  return flatStructure(text.split(' ').map((form) => ({ form, tag: 'X' })));
}

export function texts(figure: Figure) {
  return figure.shapes.filter((shape) => shape.kind === 'text');
}

export async function loadFont(file: string) {
  return readFileSync(`public/fonts/${file}`);
}

/** Each block under the one before it, or each a conjunct beside a junction of all the rest. */
export function deep(length: number, nested: boolean): Tds {
  const blocks = [];
  const add = (kind, parent, conjunct) =>
    blocks.push({ kind, parent, conjunct, original: 'N', derived: 'J', label: '' }) - 1;
  let parent = -1;
  const words = Array.from({ length }, (_, i) => {
    if (nested && i < length - 1) parent = add('junction', parent, i > 0);
    const block = add('standard', parent, nested);
    if (!nested) parent = block;
    return { form: `w${i}`, tag: 'X', role: 'content' as const, block };
  });
  return { words, blocks };
}

/** “Ann said that Ann said that … it rained”, with every word of a clause numbered. */
export function clauses(count: number): string {
  let clause = '(S (NP (PRP it)) (VP (VBD rained)))';
  for (let i = count; i > 0; i--)
    clause = `(S (NP (DT the) (JJ old${i}) (NN man${i})) (VP (VBD said${i}) (SBAR (IN that) ${clause})))`;
  return clause;
}
