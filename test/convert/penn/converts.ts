import { expect, it } from 'vitest';
import { convert, type ConvertOptions } from '../../../src/convert/penn/convert.ts';
import { readBrackets } from '../../../src/tree/brackets.ts';
import { notate } from '../../support/notation.ts';

/** A test that the tree converts to the whole of the expected structure. */
export function converts(name: string, tree: string, expected: string, options?: ConvertOptions) {
  it(name, () => expect(notate(convert(readBrackets(tree), options))).toBe(expected));
}
