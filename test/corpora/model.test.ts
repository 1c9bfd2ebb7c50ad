import { describe, expect, it } from 'vitest';
import { measureDoubt, measureGovernors } from '../../scripts/measure/doubt.ts';
import { listsOf, scoresWith, shippedJudge } from '../../scripts/measure/lists.ts';
import { entriesOf } from '../../scripts/corpora/reranker.ts';
import { runExperiment } from '../../src/experiment/run.ts';
import { ranking, scoreList } from '../../src/rerank/scorers.ts';
import { corpusPath } from '../support/corpora.ts';

const shipped = await shippedJudge();
const dev = await listsOf(corpusPath(''), 'dev');
const parser = scoresWith(dev, () => 0);
const reranked = (scorer, k, change = (analysis) => analysis) =>
  scoresWith(dev, (list) => ranking(scoreList(shipped, scorer, list.slice(0, k).map(change)))[0]);

describe('on dev', () => {
  it('the parser and the oracles have the figures that came with the lists', async () => {
    const [golds, lists] = ['treebanks/dev.mrg', 'kbest/dev.50best.gz'].map((name) =>
      entriesOf(corpusPath(''), name),
    );
    const { rows } = await runExperiment(() => shipped, golds, lists, {
      scorers: [],
      ks: [5, 10, 50],
    });
    const F = (system) =>
      rows.filter((row) => row.system === system).map(({ scores }) => scores.F!.toFixed(2));
    expect(F('oracle best F')).toEqual(['84.10', '87.99', '89.33', '91.88']);
    expect(F('oracle worst F').at(-1)).toBe('62.07');
  });

  it('the paper’s model loses as k grows, and tds is 2 F above the original’s 80.6', () => {
    const [five, fifty] = [5, 50].map((k) => reranked('paper', k).F!);
    expect(five).toBeGreaterThan(82);
    expect(fifty).toBeGreaterThan(80.3);
    expect(fifty).toBeLessThan(five);
    expect(reranked('tds', 50).F).toBeGreaterThan(82.6);
  });

  it('combined is 3 F above the parser, and above it in BAS and JDS, and gains from k', () => {
    const { F, BAS, JDS } = reranked('combined', 50);
    expect(F! - parser.F!).toBeGreaterThan(3);
    expect(BAS).toBeGreaterThan(parser.BAS! + 1.5);
    expect(JDS).toBeGreaterThan(parser.JDS! + 3);
    expect(F).toBeGreaterThan(reranked('combined', 5).F!);
  });

  it('combined gains as much from rescaled scores, and gains without any', () => {
    const rescaled = (analysis) => ({ ...analysis, score: analysis.score / 40 + 3 });
    expect(reranked('combined', 5, rescaled)).toEqual(reranked('combined', 5));
    const { F } = reranked('combined', 10, ({ tds, tree }) => ({ tds, tree }));
    expect(F! - parser.F!).toBeGreaterThan(1.5);
  });

  it('the most doubtful fifth holds most of the errors, and most marks are on one', () => {
    const sample = dev.filter((_, index) => index % 3 === 0);
    const [listed, alone] = [true, false].map((rivals) => measureDoubt(shipped, sample, rivals));
    expect(listed.sentences).toBeGreaterThan(50);
    expect(listed.blocks).toBeGreaterThan(72);
    expect(alone.blocks).toBeGreaterThan(70);
    for (const figures of [listed, alone]) {
      expect(figures['marks right']).toBeGreaterThan(55);
      expect(figures.marked).toBeGreaterThan(50);
    }
  });

  it('the true governor is mostly the first that is suggested', () => {
    const golds = dev.filter((_, index) => index % 20 === 0).map(({ gold }) => gold.tds);
    expect(measureGovernors(shipped, golds).first).toBeGreaterThan(85);
  });
});
