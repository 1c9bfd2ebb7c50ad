import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { estimatorOf } from '../../src/rerank/estimator.ts';
import { forEachRow } from '../../src/rerank/event-counts.ts';
import { newEvent } from '../../src/rerank/events/event.ts';
import { View } from '../../src/rerank/events/view.ts';
import { explain } from '../../src/rerank/explain.ts';
import { TDS } from '../../src/rerank/factors/tds.ts';
import { NO_COUNTS } from '../../src/rerank/judge.ts';
import { SCORER_NAMES } from '../../src/rerank/scorer-names.ts';
import { ranking, scoreList } from '../../src/rerank/scorers.ts';
import { symbolOf } from '../../src/base/symbols.ts';
import { SEEDED, structureOver } from '../support/arbitrary.ts';
import { GARBLED, networkOf, ON_NOUN, ON_VERB, parsed, trained, TREEBANK } from './support.ts';

const LIST = [parsed(ON_NOUN, -50), parsed(GARBLED, -50.5), parsed(ON_VERB, -51)];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const totals = (model, scorer, list) => scoreList(model, scorer, list).map(({ total }) => total);

const tiny = trained(TREEBANK);
const network = networkOf(TREEBANK);
const judge = { ...tiny, network };
const MODELS = {
  empty: trained([]),
  tiny,
  'structures only': trained(TREEBANK.map(({ tds }) => ({ tds }))),
  'a network alone': { ...NO_COUNTS, network, lack: 'No counts.' },
  'a network and own counts': { ...tiny, network, own: true },
};
const LISTS = {
  scored: LIST,
  unscored: LIST.map(({ tds, tree }) => ({ tds, tree })),
  treeless: LIST.map(({ tds }) => ({ tds })),
  mixed: [LIST[0], { tds: LIST[1].tds }, LIST[2]],
};

describe.each(SCORER_NAMES)('the scorer %s', (scorer) => {
  it('has finite parts that add up, and terms that add up, for any model and list', () => {
    for (const model of Object.values(MODELS))
      for (const list of Object.values(LISTS)) {
        const scores = scoreList(model, scorer, list);
        for (const { total, parts } of scores) {
          expect(Number.isFinite(total)).toBe(true);
          expect(sum(parts.map(({ value }) => value))).toBeCloseTo(total, 9);
        }
        for (const other of [1, 2]) {
          const deltas = explain(model, scorer, list, 0, other).map(({ delta }) => delta);
          expect(sum(deltas)).toBeCloseTo(scores[0].total - scores[other].total, 9);
        }
      }
  });

  it('explains the difference of any two structures exactly', () => {
    const pair = fc
      .integer({ min: 1, max: 9 })
      .chain((n) => fc.tuple(structureOver(n), structureOver(n)));
    const holds = (structures) => {
      const list = structures.map((tds) => ({ tds }));
      const [a, b] = totals(judge, scorer, list);
      const terms = explain(judge, scorer, list, 0, 1);
      expect(sum(terms.map(({ delta }) => delta))).toBeCloseTo(a - b, 8);
      for (const { side, blockA, blockB, text } of terms) {
        expect(text).not.toMatch(/undefined|NaN/);
        if (side === 'a') expect(structures[0].blocks[blockA!]).toBeDefined();
        if (side === 'b') expect(structures[1].blocks[blockB!]).toBeDefined();
      }
    };
    fc.assert(fc.property(pair, holds), { ...SEEDED, numRuns: 40 });
  });

  it('has nothing to say of an empty list, or of a candidate against itself', () => {
    expect(scoreList(tiny, scorer, [])).toEqual([]);
    expect(explain(tiny, scorer, LIST, 1, 1)).toEqual([]);
  });

  it('scores a tree that is nested 2,000 deep', () => {
    const deep = `${'(NP (NN a) '.repeat(1998)}(NN a)${')'.repeat(1998)}`;
    expect(totals(MODELS['a network and own counts'], scorer, [parsed(deep)])[0]).toBeGreaterThan(
      -Infinity,
    );
  });
});

describe('combined', () => {
  it('follows the network, and says in plain words what it makes of each difference', () => {
    expect(ranking(scoreList(judge, 'combined', LIST))).toEqual([2, 0, 1]);
    const terms = explain(judge, 'combined', LIST, 2, 0).filter(({ part }) => part !== 'Parser');
    expect(terms.map(({ side, text, chance }) => [side, text, chance! > 0.5]).sort()).toEqual([
      ['a', '“with binoculars”, a noun used as an adverb, depends on “watched”', true],
      ['b', 'the tree has the NP “birds with binoculars”', false],
      ['b', '“with binoculars”, a noun used as an adjective, depends on “birds”', false],
    ]);
  });

  it('heeds counts beside a network only if they are the user’s own', () => {
    const parts = (by) => scoreList(by, 'combined', LIST)[0].parts.map(({ name }) => name);
    expect(parts(judge)).toEqual(['Parser', 'Links', 'Readings', 'Phrases']);
    expect(parts({ ...judge, own: true })).toContain('WFM');
    expect(parts(tiny)).toEqual(['Parser', 'BGM', 'BEM', 'WFM']);
  });

  it('takes the Tree-gram parser’s score as it is, and the phrases not a second time', () => {
    const own = LIST.map((analysis) => ({ ...analysis, parser: 'treegram' }));
    const [a, b, c] = scoreList(judge, 'combined', own).map(({ parts }) => parts);
    expect(a.map(({ name }) => name)).toEqual(['Parser', 'Links', 'Readings']);
    expect(a[0].value - c[0].value).toBeCloseTo(2 * (a[0].value - b[0].value));
  });

  it('runs the network once for a sentence, however often it is asked about it', () => {
    totals(judge, 'combined', TREEBANK.slice(1, 2));
    const score = vi.spyOn(network, 'score');
    totals(judge, 'combined', LIST);
    explain(judge, 'combined', LIST, 0, 1);
    expect(score).toHaveBeenCalledOnce();
  });

  const rescaled = (change) =>
    LIST.map((analysis) => ({ ...analysis, score: change(analysis.score) }));

  it.each([
    [1000, 0],
    [0.001, 7],
  ])(
    'is the same when the parser’s scores are multiplied by %f and raised by %f',
    (scale, shift) => {
      const expected = totals(tiny, 'combined', LIST).map((total) => expect.closeTo(total, 6));
      expect(
        totals(
          tiny,
          'combined',
          rescaled((score) => score * scale + shift),
        ),
      ).toEqual(expected);
    },
  );

  it.each([0, NaN, -Infinity])('takes scores that are all %f as absent', (score) => {
    expect(
      totals(
        tiny,
        'combined',
        rescaled(() => score),
      ),
    ).toEqual(totals(tiny, 'combined', LISTS.unscored));
  });

  it('follows the parser when the model knows nothing', () => {
    expect(ranking(scoreList(MODELS.empty, 'combined', LIST))).toEqual([0, 1, 2]);
  });

  it('does not heed the order of people’s own structures', () => {
    expect(totals(tiny, 'combined', LISTS.treeless.toReversed()).reverse()).toEqual(
      totals(tiny, 'combined', LISTS.treeless),
    );
  });
});

describe('tds', () => {
  const model = tiny;
  const closed = TDS.filter(({ distribution }) => distribution.base === 'uniform');

  it.each(closed)(
    'has $name that sum to one, with one share for all that is unseen',
    ({ distribution }) => {
      const { kind, outcome } = distribution;
      const event = newEvent();
      const outcomes = new Map([['unseen', outcome.map(() => symbolOf('unseen'))]]);
      forEachRow(kind, model.counts(kind), event.values, () => {
        const seen = outcome.map((field) => event.values[field]);
        outcomes.set(String(seen), seen);
      });
      let contexts = 0;
      for (const analysis of LIST)
        kind.generate(new View(analysis), event, () => {
          const chances = [...outcomes.values()].map((symbols) => {
            const values = event.values.slice();
            outcome.forEach((field, i) => (values[field] = symbols[i]));
            return estimatorOf(model, distribution).probability(values);
          });
          expect(sum(chances)).toBeCloseTo(1, 10);
          contexts++;
        });
      expect(contexts).toBeGreaterThan(0);
    },
  );
});
