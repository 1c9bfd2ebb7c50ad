import { describe, expect, it } from 'vitest';
import { readText } from '../../src/formats/read/read.ts';
import {
  changesCsv,
  resultsCsv,
  resultsLatex,
  resultsText,
} from '../../src/formats/results-table.ts';
import { runExperiment } from '../../src/experiment/run.ts';
import { tableRows } from '../../src/experiment/result.ts';
import { GARBLED, ON_NOUN, ON_VERB, parsed, trained } from '../rerank/support.ts';

const model = trained([parsed(ON_VERB)]);
const golds = (...trees) => readText(trees.join('\n'), 'gold', { repeats: 'sentences' }).entries;
const list = (...trees) => ({ comments: [], parses: trees.map((tree) => parsed(tree)) });
const run = (gold, lists, options = {}) =>
  runExperiment(() => model, gold, lists, { scorers: ['paper'], ...options });
const rowOf = ({ rows }, system, k) => rows.find((row) => row.system === system && row.k === k);

// The tree has six brackets with the phrase on the verb, and those and a seventh with it on the noun.
const result = await run(golds(ON_VERB, ON_VERB, ON_NOUN), [
  list(ON_NOUN, ON_VERB, GARBLED),
  list(ON_NOUN, GARBLED, ON_VERB),
  list(ON_NOUN, ON_VERB),
]);

describe('an experiment', () => {
  it('scores each system’s choice among the first k, up to the longest list', () => {
    expect(result.ks).toEqual([1, 2, 3]);
    const F = (system, k) => rowOf(result, system, k).scores.F;
    expect(F('parser', 3)).toBeCloseTo((100 * 2 * 19) / (19 + 21));
    expect(F('paper', 1)).toBe(F('parser', 1));
    expect(F('paper', 2)).toBeCloseTo((100 * 2 * 18) / (19 + 19));
    expect(F('paper', 3)).toBeCloseTo((100 * 2 * 18) / (19 + 18));
    expect(F('oracle best F', 3)).toBe(100);
    expect(F('oracle worst F', 3)).toBeLessThan(60);
  });

  it('lists the sentences helped and hurt', () => {
    const [{ helped, hurt, better, worse }] = result.changes;
    expect(helped.map(({ sentence, chosen, after }) => [sentence, chosen, after])).toEqual([
      [0, 1, 100],
      [1, 2, 100],
    ]);
    expect(hurt).toMatchObject([
      { sentence: 2, before: 100, text: 'She watched birds with binoculars .' },
    ]);
    expect([better, worse]).toEqual([2, 1]);
  });

  it('has intervals that hold the gain, and shrink to it when all sentences agree', async () => {
    const { gain, low, high } = rowOf(result, 'paper', 3).gains.F;
    expect([low < 0, gain > 0, high > gain]).toEqual([true, true, true]);
    const alike = await run(golds(ON_VERB, ON_VERB), [
      list(ON_NOUN, ON_VERB),
      list(ON_NOUN, ON_VERB),
    ]);
    const point = expect.closeTo(100 / 13);
    expect(rowOf(alike, 'paper', 2).gains.F).toEqual({ gain: point, low: point, high: point });
  });

  it('is plain JSON', () => {
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  it('counts a failed parse as wrong', async () => {
    const failed = await run(golds(ON_VERB, ON_VERB), [list(ON_VERB), ...golds('(())')]);
    expect(failed.failed).toBe(1);
    expect(failed.rows[0].scores.BAS).toBe(50);
  });

  it('goes by BAS where the gold has no trees', async () => {
    const gold = [{ comments: [], parses: [], tds: parsed(ON_VERB).tds }];
    const found = await run(gold, [list(ON_NOUN, ON_VERB)]);
    expect(found.changeMetric).toBe('BAS');
    expect(tableRows(found).map(({ system, scores }) => [system, scores.F, scores.BAS])).toEqual([
      ['parser', null, 60],
      ['oracle best JDS', null, 60],
      ['paper', null, 100],
    ]);
  });

  it.each([
    [
      [ON_VERB, '(NP (NN tea))'],
      2,
      /^Sentence 2 does not line up: the gold has “tea” \(line 2\), but/,
    ],
    [[ON_VERB], 2, /^Sentence 2 does not line up: the gold has ended/],
    [[ON_VERB, ON_VERB], 1, /^Sentence 2 does not line up: the candidates have ended/],
  ])('names the first sentence that does not line up', async (gold, lists, message) => {
    await expect(run(golds(...gold), Array(lists).fill(list(ON_VERB)))).rejects.toThrow(message);
  });

  it('stops when its progress callback throws', async () => {
    const onProgress = (done) => Promise.reject(new Error(`Cancelled at ${done}`));
    await expect(run(golds(ON_VERB), [list(ON_VERB)], { onProgress })).rejects.toThrow('at 1');
  });
});

describe('the results', () => {
  it('are a CSV of plain numbers', () => {
    const lines = resultsCsv(result).trimEnd().split('\r\n');
    expect(lines).toHaveLength(1 + result.rows.length);
    expect(lines.at(-2)).toMatch(/^"paper",2,94\.74,.*,,-0\.26,/);
  });

  it.each(['=1+1', '-2', '@x', '+a', '1/2'])('keep “%s” as text in a spreadsheet', (start) => {
    const helped = [{ ...result.changes[0].helped[0], text: `${start} "a", b` }];
    const csv = changesCsv({ ...result, changes: [{ ...result.changes[0], helped, hurt: [] }] });
    expect(csv.split('\r\n')[1]).toBe(`"paper",1,2,92.31,100,"'${start} ""a"", b"`);
  });

  it('are Table 2 in LaTeX and as text', () => {
    expect(resultsLatex(result)).toMatch(
      /^paper & 2 & 94\.74 .* & -- & \$-0\.26\$ \[\$-[\d.]+\$, \$\+[\d.]+\$\] \\\\$/m,
    );
    expect(resultsText(result)).toMatch(/^oracle best F +3 +100\.00/m);
  });
});
