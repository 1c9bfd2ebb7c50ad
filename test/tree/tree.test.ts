import { describe, expect, test } from 'vitest';
import { readBrackets, writeBrackets } from '../../src/tree/brackets.ts';
import { clean } from '../../src/tree/clean.ts';
import { indentBrackets } from '../../src/tree/indent.ts';
import { parseLabel } from '../../src/tree/label.ts';
import { leavesOf } from '../../src/tree/tree.ts';

describe('a label', () => {
  test.each([
    ['NP', 'NP', [], null],
    ['NP-SBJ-12', 'NP', ['SBJ'], 12],
    ['PP-LOC-PRD=2', 'PP', ['LOC', 'PRD'], null],
    ['NP_C', 'NP', ['C'], null],
    ['-LRB-', '-LRB-', [], null],
  ])('%s has its base, functions and index', (text, base, functions, index) => {
    expect(parseLabel(text)).toMatchObject({ base, functions, index });
  });
});

test('cleaning drops the wrapper, traces, emptied phrases and indices, and keeps function tags', () => {
  const tree = readBrackets(
    '(ROOT (S (NP-SBJ-1 (NNS Dogs)) (VP (VBP try) (S (NP (-NONE- *-1))))))',
  );
  expect(writeBrackets(clean(tree)!)).toBe('(S (NP-SBJ (NNS Dogs)) (VP (VBP try)))');
  expect(clean(readBrackets('(S (NP (-NONE- *)))'))).toBeNull();
});

test('words that hold brackets are read as such, and written safely', () => {
  const text = '(NP (-LRB- -LRB-) (NN f-LRB-x-RRB-) (-RRB- -RRB-))';
  expect(leavesOf(readBrackets(text)).map((leaf) => leaf.word)).toEqual(['(', 'f(x)', ')']);
  expect(writeBrackets(readBrackets(text))).toBe(text);
});

test.each(['(S (NN a)', '(NN a))', '(NN a) (NN b)', 'word'])(
  'the stored tree %s is refused',
  (text) => {
    expect(() => readBrackets(text)).toThrow(/stored tree/);
  },
);

test('only the phrases that do not fit are broken over lines', () => {
  const tree = readBrackets('(S (NP (DT a) (NN dog)) (VP (VBZ barks)))');
  expect(indentBrackets(tree, 41)).toBe(writeBrackets(tree));
  expect(indentBrackets(tree, 40)).toBe('(S (NP (DT a) (NN dog))\n  (VP (VBZ barks)))');
});
