import { describe, expect, it } from 'vitest';
import { chunkTags } from '../../src/tds/chunk-tags.ts';
import { View } from '../../src/rerank/events/view.ts';
import { paperFactors, TAGGING_AND_CHUNKING } from '../../src/rerank/factors/published.ts';
import { scoreList } from '../../src/rerank/scorers.ts';
import { parsed, SONG, structure, trained } from './support.ts';

const UNSEEN = 1e-6;
/** Footnote 8, without its misprint. */
const smooth = (count, f, theta, mu, below = UNSEEN) => {
  const weight = f / (f + mu * theta);
  return weight * (count / f) + (1 - weight) * below;
};
const logProduct = (...chances) => chances.reduce((sum, p) => sum + Math.log(p), 0);

function told(factor, analysis) {
  const view = new View(analysis);
  return factor.contributions(trained([]), view).map(({ event }) => factor.describe(view, event));
}

function partsOf(model, analysis, scorer = 'paper') {
  const [{ parts }] = scoreList(model, scorer, [analysis]);
  return Object.fromEntries(parts.map(({ name, value }) => [name, value]));
}

describe('the events of the poster’s sentence', () => {
  const [BGM, BEM, WFM] = paperFactors(trained([]));
  const noDependents = (text) =>
    ['on its left', 'inside it', 'on its right'].map(
      (side) => `“${text}” has no dependents ${side}`,
    );

  it('are those of its first table in the BGM', () => {
    expect(told(BGM, SONG)).toEqual([
      '“is singing”, a verb, is the root',
      '“Mary”, a noun, depends on “is singing”, on its left',
      '“is singing” has no more dependents on its left after “Mary”',
      '“is singing” has no dependents inside it',
      '“an … song”, a noun, depends on “is singing”, on its right',
      '“is singing” has no more dependents on its right after “an … song”',
      ...noDependents('Mary'),
      '“an … song” has no dependents on its left',
      '“old and beautiful”, an adjective, depends on “an … song”, inside it',
      '“an … song” has no more dependents inside it after “old and beautiful”',
      '“an … song” has no dependents on its right',
      ...noDependents('old and beautiful'),
      ...noDependents('old'),
      ...noDependents('beautiful'),
    ]);
  });

  // The poster leaves out "is", but the paper adds all of a block's functional words.
  it('are those of its second table in the BEM', () => {
    expect(told(BEM, SONG).map((text) => text.replace(/.*used as an? /, ''))).toEqual([
      'verb, is made of “is” + verb',
      'noun, is made of noun',
      'noun, is made of “an” + noun',
      'adjective, is made of adjective + “and” + adjective',
      'adjective, is made of adjective',
      'adjective, is made of adjective',
    ]);
  });

  it('fill each standard block in the WFM, a conjunct under its junction’s governor', () => {
    expect(told(WFM, SONG)).toEqual([
      'the VBG word “singing” in “is singing” as a verb at the root',
      'the NNP word “Mary” as a noun under “is singing”',
      'the NN word “song” in “an … song” as a noun under “is singing”',
      'the JJ word “old” as an adjective under “an … song”',
      'the JJ word “beautiful” as an adjective under “an … song”',
    ]);
  });

  it('have the poster’s chunk tags', () => {
    expect(chunkTags(SONG.tds)).toEqual(['N', 'N', 'I', 'N', '-N', 'C', '-N', '+I']);
    expect(told(TAGGING_AND_CHUNKING[1], SONG)[7]).toBe(
      '“song” (NN) resumes the outer block after CC JJ',
    );
  });
});

describe('a model of three sentences', () => {
  const clause = (noun, verb) => structure(`${noun}/NNS ${verb}/VBP`, `[V ${verb} [N ${noun}]]`);
  const command = structure('run/VB', '[V run]');
  const model = trained([clause('dogs', 'bark'), clause('cats', 'bark'), command]);

  it('gives the probabilities that arithmetic gives', () => {
    const { BGM, BEM, WFM } = partsOf(model, clause('dogs', 'bark'));
    const always = (f) => smooth(f, f, 1, 5);
    // The root; the noun, of three starts on a verb's left; the verb's STOPs; the noun's STOPs.
    const generation = [always(3), smooth(2, 3, 2, 5), always(2), always(3), always(3)];
    expect(BGM).toBeCloseTo(logProduct(...generation, always(2), always(2), always(2)), 10);
    expect(BEM).toBeCloseTo(logProduct(smooth(3, 3, 1, 50), smooth(2, 2, 1, 50)), 10);
    const bark = smooth(2, 3, 2, 50, smooth(2, 3, 2, 50));
    const dogs = smooth(1, 2, 2, 50, smooth(2, 2, 1, 50));
    expect(WFM).toBeCloseTo(logProduct(bark, dogs), 10);
  });

  it('gives an unseen context no weight, and falls to the two tags', () => {
    const sleep = smooth(0, 3, 2, 50, smooth(2, 3, 2, 50));
    expect(partsOf(model, clause('dogs', 'sleep')).WFM).toBeCloseTo(
      logProduct(sleep, smooth(2, 2, 1, 50)),
      10,
    );
  });

  it('averages over the conjuncts of a governing junction', () => {
    const both = structure(
      'dogs/NNS bark/VBP and/CC run/VB',
      '{V &and +[V bark] +[V run] [N dogs]}',
    );
    const underBark = smooth(1, 2, 2, 50, smooth(2, 2, 1, 50));
    const verbs = [2, 1].map((count) => smooth(count, 3, 2, 50, smooth(count, 3, 2, 50)));
    expect(partsOf(model, both).WFM).toBeCloseTo(
      logProduct((underBark + UNSEEN) / 2, ...verbs),
      10,
    );
  });

  it('keeps the context beside the two tags, and a block’s punctuation in its identity', () => {
    const inverted = structure('bark/VBP dogs/NNS', '[V bark [N dogs]]');
    const bark = smooth(2, 3, 2, 50, smooth(2, 3, 2, 50));
    expect(partsOf(model, inverted).WFM).toBeCloseTo(logProduct(bark, UNSEEN), 10);
    const stopped = parsed('(VP (VB run) (. !))');
    expect(partsOf(model, stopped).BGM - partsOf(model, command).BGM).toBeCloseTo(
      Math.log(smooth(0, 3, 1, 5) / smooth(3, 3, 1, 5)),
      10,
    );
  });

  it('multiplies in tagging and chunking for the poster', () => {
    const tag = smooth(1, 1, 1, 5, smooth(1, 1, 1, 5, smooth(1, 3, 2, 5)));
    expect(partsOf(model, command, 'poster')).toEqual({
      ...partsOf(model, command),
      'T&C': expect.closeTo(logProduct(tag, smooth(1, 1, 1, 5)), 10),
    });
  });
});

it('the PCFG multiplies its rules, whatever their function tags', () => {
  const short = '(S (NP-SBJ (PRP I)) (VP (VBP run)))';
  const model = trained(
    [short, '(S (NP (PRP I)) (VP (VBP see) (NP (PRP you))))'].map((t) => parsed(t)),
  );
  const [root, clause, pronoun] = [2, 2, 3].map((f) => smooth(f, f, 1, 1));
  expect(partsOf(model, parsed(short.replace('-SBJ', '')), 'pcfg').Rules).toBeCloseTo(
    logProduct(root, clause, pronoun, smooth(1, 2, 2, 1)),
    10,
  );
});
