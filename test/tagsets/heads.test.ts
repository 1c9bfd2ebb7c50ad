import { expect, it } from 'vitest';
import { readBrackets } from '../../src/tree/brackets.ts';
import { compileHeadRule, headChild } from '../../src/tagsets/heads.ts';

it.each([
  ['(NP-SBJ (DT the) (NN oil) (NNS prices) (POS s))', 2],
  ['(PP (IN on) (NP (NN paper)))', 1],
  ['(S (NP (PRP I)) (VP (VBD ran)) (. .))', 1],
  ['(UNKNOWN (, ,) (PRN (NN aside)) (OTHER word))', 2],
])('finds the head of %s', (tree, head) => {
  expect(headChild(readBrackets(tree))).toBe(head);
});

it('follows a rule that it is given', () => {
  expect(headChild(readBrackets('(PP (IN on) (NP (NN paper)))'), compileHeadRule('<IN'))).toBe(0);
});
