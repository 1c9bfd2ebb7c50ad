import { expect, it } from 'vitest';
import { settleLists } from '../../scripts/measure/settle-lists.ts';
import { corpusPath } from '../support/corpora.ts';

it('five questions or fewer settle a 50-best list, near the best BAS that it holds', async () => {
  const { lists, meanQuestions, BAS } = await settleLists(corpusPath('.'), 3);
  expect(lists).toBe(219);
  expect(meanQuestions).toBeLessThanOrEqual(5);
  expect(BAS.after).toBeGreaterThan(BAS.before! + 3);
  expect(BAS.after).toBeGreaterThan(BAS.oracle! - 2.5);
});
