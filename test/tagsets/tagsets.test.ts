import { describe, expect, it } from 'vitest';
import { transferencesOf } from '../../src/convert/classical/transferences.ts';
import { applyStep } from '../../src/edit/apply.ts';
import { evaluate } from '../../src/index.ts';
import { transferrers } from '../../src/search/features.ts';
import { meaningsOf, tagOfMark } from '../../src/tagsets/tagsets.ts';
import { untagged } from '../../src/tds/tds.ts';
import { build, notate } from '../support/notation.ts';

const after = (tds, step) => applyStep(tds, step).tds;

describe.each([
  ['Penn', 'Cats/NNS slept/VBD on/IN the/DT rug/NN ./.', ','],
  ['historical', 'Cats/NS slept/VBD on/P the/D rug/N ./.', ','],
  ['Chinese', 'Cats/NN slept/VV on/P the/DT rug/NN ./PU', 'PU'],
  ['French', 'Cats/NC slept/V on/P the/DET rug/NC ./PONCT', 'PUNCT'],
  ['German', 'Cats/NN slept/VVFIN on/APPR the/ART rug/NN ./$.', '$,'],
  ['Spanish', 'Cats/ncmp000 slept/vmis3p0 on/sps00 the/da0fs0 rug/ncfs000 ./fp', 'f'],
  ['Italian school', 'Cats/Nome slept/Verbo on/Prep the/Art rug/Nome ./Punct', 'PUNCT'],
  ['universal', 'Cats/NOUN slept/VERB on/ADP the/DET rug/NOUN ./PUNCT', 'PUNCT'],
])('with %s tags', (_, sentence, comma) => {
  const right = build(sentence, '[V slept ^. [N Cats] [N>A ~on ~the rug]]');

  it('splitting off a verb makes a verb block', () => {
    const fused = build(sentence, '[N Cats slept ^. [N>J ~on ~the rug]]');
    const split = after(fused, { type: 'split-block', words: [1] });
    expect(split.blocks[split.words[1].block].original).toBe('V');
  });

  it('a noun with an adposition becomes a circumstantial of its new verb', () => {
    const wrong = build(sentence, '[V slept ^. [N Cats [N>J ~on ~the rug]]]');
    expect(notate(after(wrong, { type: 'attach', block: 2, governor: 0 }))).toBe(notate(right));
  });

  it('search and the diagram name the same transferrer, without the article', () => {
    expect(transferrers(right)).toEqual(['', '', 'on']);
    expect(transferencesOf(right)).toEqual([null, null, { transferrers: [2], degree: 1 }]);
  });

  it('the metrics leave punctuation out', () => {
    const moved = after(right, { type: 'move-word', word: 5, block: 2 });
    expect(evaluate([right], [moved])).toMatchObject({ UAS: 100, BAS: 100 });
  });

  it('a new mark gets a tag of the same set', () => {
    expect(tagOfMark(',', right.words)).toBe(comma);
  });
});

it('the article transfers an adjective, and an auxiliary nothing', () => {
  const tds = build(
    'the/DET rich/ADJ know/VERB that/SCONJ it/PRON has/AUX rained/VERB',
    '[V know [J>N ~the rich] [V>N ~that ~has rained [N it]]]',
  );
  expect(transferrers(tds)).toEqual(['', 'the', 'that', '']);
});

it('a conjunction between two transferrers stays between them', () => {
  const tds = build(
    'Come/VB before/IN or/CC after/IN the/DT game/NN',
    '[V Come [N>A ~before ~or ~after ~the game]]',
  );
  expect(transferrers(tds)).toEqual(['', 'before or after']);
});

it('the other tags of a sentence decide what a shared tag means', () => {
  const roleBeside = (tag) =>
    meaningsOf([
      { form: '€', tag: 'SYM' },
      { form: 'a', tag },
    ])[0].role;
  expect([roleBeside('NN'), roleBeside('NOUN')]).toEqual(['functional', 'content']);
});

it('features tell whether a verb with a universal tag is finite', () => {
  const verbs = ['Mood=Ind|Tense=Past', 'VerbForm=Fin', 'VerbForm=Inf'];
  const meanings = meaningsOf(verbs.map((features) => ({ form: 'a', tag: 'VERB', features })));
  expect(meanings.map(({ finite }) => finite)).toEqual([true, true, false]);
});

it('the form tells punctuation where there is no tag', () => {
  const tokens = ['Oui', '!'].map(untagged);
  expect(meaningsOf(tokens).map(({ mark }) => mark)).toEqual([null, 'stop']);
  expect(tagOfMark(',', tokens)).toBe('_');
});
