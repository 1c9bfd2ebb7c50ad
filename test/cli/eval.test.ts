import { beforeAll, describe, expect, it } from 'vitest';
import { useCommand } from './support.ts';

const { stemma, file } = useCommand();

const RAIN = '(S (NP (PRP It)) (VP (VBZ rains)))\n';
const see = (objects: string) => `(S (NP (PRP I)) (VP (VBP see) ${objects}))\n`;
const HIGH = see('(NP (NNS birds)) (PP (IN with) (NP (NNS lenses)))');
const LOW = see('(NP (NP (NNS birds)) (PP (IN with) (NP (NNS lenses))))');
const evaluate = (test: string) => stemma('eval gold.mrg - --json', test);

beforeAll(() => file('gold.mrg', HIGH + RAIN));

describe('stemma eval', () => {
  it('gives the five figures in percent', () => {
    // 9 of 9 and 10 brackets match. Of 7 words, one has a wrong head and two a wrong governor.
    const { status, stdout } = evaluate(LOW + RAIN);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual({ F: 94.74, UAS: 85.71, BDS: 100, BAS: 71.43, JDS: null });
    expect(stemma('eval gold.mrg -', LOW + RAIN).stdout).toBe(
      'F     94.74\nUAS   85.71\nBDS  100.00\nBAS   71.43\nJDS     n/a\n',
    );
  });

  it('takes the first choices of a k-best list, with scores or without', () => {
    for (const list of [`2\t1\n-10\n${LOW}-11\n${HIGH}\n1\t2\n-5\n${RAIN}\n`, LOW + HIGH + RAIN])
      expect(JSON.parse(evaluate(list).stdout).F).toBe(94.74);
  });

  it('passes over a candidate that an unscored list holds twice', () => {
    expect(JSON.parse(evaluate(LOW + HIGH + LOW + RAIN + RAIN).stdout).F).toBe(94.74);
  });

  it('keeps apart sentences that the gold repeats too', () => {
    file('twice.mrg', HIGH + LOW);
    expect(JSON.parse(stemma('eval twice.mrg twice.mrg --json').stdout).BAS).toBe(100);
  });

  it('counts a failed parse as wrong', () => {
    const { status, stdout } = evaluate(`${HIGH}(())\n`);
    expect([status, JSON.parse(stdout).UAS]).toEqual([0, 71.43]);
  });

  it('gives no F for structures without trees', () => {
    const xml = stemma('convert gold.mrg --to xml').stdout;
    expect(JSON.parse(evaluate(xml).stdout)).toMatchObject({ F: null, BAS: 100 });
  });

  it.each([
    [HIGH + RAIN.replace('rains', 'snows'), /Sentence 2 does not line up.*“It rains” \(line 2\)/],
    [HIGH, /Sentence 2 does not line up/],
    [HIGH + RAIN + RAIN, /Sentence 3 does not line up/],
  ])('names the first sentence that does not line up (%#)', (test, message) => {
    expect(evaluate(test)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
