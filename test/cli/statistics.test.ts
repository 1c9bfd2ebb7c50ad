import { expect, it } from 'vitest';
import { useCommand } from './support.ts';

const { stemma } = useCommand();
const TREES = `(S (NP (NNP Mary)) (VP (VBD gave) (NP (NN tea)) (PP (TO to) (NP (NNP Charles)))))
(S (NP (NNP Mary)) (VP (VBZ is) (ADJP (JJ happy))))`;
const statistics = (...args: string[]) => stemma(['statistics', '-', ...args], TREES).stdout;

it('lists one verb’s frames, with examples', () => {
  expect(statistics('--verb', 'gives')).toBe(`give (1)
      1  1st actant + 2nd actant + 3rd actant
           1: [Mary]1 gave [tea]2 [to Charles]3
`);
  expect(statistics('--verb', 'sing')).toBe('No verb is “sing”.\n');
});

it('cuts its tables, says so, and prints JSON', () => {
  expect(statistics('--top', '1')).toContain('Functions (the first 1 of 4)\n      2  1st actant\n');
  const { sentences, functions, verbs } = JSON.parse(statistics('--json', '--top', '3'));
  expect([sentences, functions.length, verbs.map(({ verb }) => verb)]).toEqual([
    2,
    3,
    ['be', 'give'],
  ]);
});
