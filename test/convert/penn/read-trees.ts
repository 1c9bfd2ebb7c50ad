import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { convert } from '../../../src/convert/penn/convert.ts';
import { readText } from '../../../src/formats/read/read.ts';
import { notate } from '../../support/notation.ts';

export const fault = (name: string) =>
  readFileSync(new URL(`../../fixtures/faults/${name}`, import.meta.url), 'utf8');

export const structuresOf = (text: string, traces = false) =>
  readText(text, 'in').entries.map(({ parses }) => notate(convert(parses[0].tree!, { traces })));

/** The last is given if following traces changes the structure. */
export type Case = [name: string, tree: string, structure: string, followed?: string];

export function check(...[, tree, structure, followed = structure]: Case) {
  expect(structuresOf(tree)).toEqual([structure]);
  expect(structuresOf(tree, true)).toEqual([followed]);
}
