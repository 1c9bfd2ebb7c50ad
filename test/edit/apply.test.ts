import { describe, expect, it } from 'vitest';
import { applyStep } from '../../src/edit/apply.ts';
import { describeStep } from '../../src/edit/describe.ts';
import type { Step } from '../../src/edit/step.ts';
import { blockText } from '../../src/tds/outline.ts';
import { sentenceText, type Tds } from '../../src/tds/tds.ts';
import { build, notate } from '../support/notation.ts';

/** A structure to edit, in which words and blocks are named by a word's form. */
function editor(sentence: string, notation: string) {
  const tds = build(sentence, notation);
  const word = (form) => tds.words.findIndex((w) => w.form === form);
  const block = (form) => tds.words[word(form)].block;
  const result = (step: Step) => {
    const applied = applyStep(tds, step);
    if (!applied.ok) throw new Error(applied.reason);
    return applied;
  };
  const after = (step: Step) => notate(result(step).tds);
  const refusal = (step: Step) => (applyStep(tds, step) as { reason: string }).reason;
  return { tds, word, block, result, after, refusal };
}

const birds = editor(
  'She/PRP watched/VBD birds/NNS with/IN old/JJ binoculars/NNS',
  '[V watched [N She] [N birds [N>J ~with binoculars [J old]]]]',
);
const cars = editor(
  'He/PRP sold/VBD red/JJ cars/NNS and/CC bikes/NNS',
  '[V sold [N He] {N &and +[N cars] +[N bikes] [J red]}]',
);
const three = editor(
  'buy/VB cars/NNS ,/, vans/NNS and/CC bikes/NNS',
  '[V buy {N &, &and +[N cars] +[N vans] +[N bikes]}]',
);

describe('attaching a block', () => {
  const attach = (e, block, governor): Step => ({
    type: 'attach',
    block: e.block(block),
    governor: e.block(governor),
  });

  it('derives its category from the new governor, and selects it', () => {
    const step = attach(birds, 'binoculars', 'watched');
    expect(birds.after(step)).toBe('[V watched [N She] [N birds] [N>A ~with binoculars [J old]]]');
    const { tds, focus } = birds.result(step);
    expect(blockText(tds, focus)).toBe('with … binoculars');
    expect(describeStep(birds.tds, step)).toBe('Attach “with … binoculars” to “watched”');
  });

  it('keeps a circumstantial one when it goes from verb to verb', () => {
    const e = editor('said left Monday', '[V said [V>N left] [N>A Monday]]');
    expect(e.after(attach(e, 'Monday', 'left'))).toBe('[V said [V>N left [N>A Monday]]]');
  });

  it('to one of its descendants lets that one take its place', () => {
    expect(birds.after(attach(birds, 'birds', 'binoculars'))).toBe(
      '[V watched [N She] [N ~with binoculars [N>J birds] [J old]]]',
    );
  });

  it('to a conjunct below it lifts the whole junction', () => {
    expect(cars.after(attach(cars, 'sold', 'bikes'))).toBe(
      '{N &and +[N cars] +[N bikes [V>J sold [N He]]] [J red]}',
    );
  });

  it('that is a junction lets the conjuncts follow', () => {
    expect(cars.after(attach(cars, 'and', 'He'))).toBe(
      '[V sold [N He {N>J &and +[N>J cars] +[N>J bikes] [J red]}]]',
    );
  });

  it('that is one of two conjuncts dissolves the junction', () => {
    expect(cars.after(attach(cars, 'bikes', 'sold'))).toBe(
      '[V sold [N He] [N cars ~and [J red]] [N bikes]]',
    );
  });

  it('is refused where it makes no sense, with the words concerned', () => {
    expect(cars.refusal(attach(cars, 'and', 'cars'))).toBe(
      'The junction “cars and bikes” cannot depend on its own conjunct “cars”.',
    );
    expect(cars.refusal(attach(cars, 'He', 'He'))).toBe('“He” cannot depend on itself.');
    expect(cars.refusal(attach(cars, 'He', 'sold'))).toBe('“He” already depends on “sold”.');
    for (const block of [99, -1, 0.5, NaN])
      expect(cars.refusal({ type: 'make-root', block })).toBe('The sentence has no such block.');
  });
});

describe('the root and the categories', () => {
  it('puts the old root under the new one', () => {
    expect(birds.after({ type: 'make-root', block: birds.block('birds') })).toBe(
      '[N birds [V>J watched [N She]] [N>J ~with binoculars [J old]]]',
    );
  });

  it('lets the junction and its dependents follow the first conjunct’s original category', () => {
    const block = cars.block('cars');
    expect(cars.after({ type: 'set-category', block, which: 'original', category: 'J' })).toBe(
      '[V sold [N He] {J>N &and +[J>N cars] +[N bikes] [J>A red]}]',
    );
  });

  it('lets the conjuncts follow the junction’s derived category', () => {
    const block = cars.block('and');
    expect(cars.after({ type: 'set-category', block, which: 'derived', category: 'A' })).toBe(
      '[V sold [N He] {N>A &and +[N>A cars] +[N>A bikes] [J red]}]',
    );
  });

  it('leaves alone a category that was set against the rule elsewhere', () => {
    const e = editor('a b c d', '[N a [N>V b] [J c] [J d]]');
    expect(e.after({ type: 'attach', block: 3, governor: 2 })).toBe('[N a [N>V b] [J c [J>A d]]]');
  });
});

describe('words and roles', () => {
  it('moves a functional word alone, and the last content word with its block', () => {
    const move = (word, block) =>
      birds.after({ type: 'move-word', word: birds.word(word), block: birds.block(block) });
    expect(move('with', 'watched')).toBe(
      '[V watched ~with [N She] [N birds [N>J binoculars [J old]]]]',
    );
    expect(move('binoculars', 'birds')).toBe(
      '[V watched [N She] [N birds ~with binoculars [J old]]]',
    );
  });

  it('merges an auxiliary down into its verb, and an article up into its noun', () => {
    const e = editor('did the man say', '[V did [N man [J the]] [V>N say]]');
    const demote = (form) => e.after({ type: 'set-role', word: e.word(form), role: 'functional' });
    expect(demote('did')).toBe('[V ~did say [N man [J the]]]');
    expect(demote('the')).toBe('[V did [N ~the man] [V>N say]]');
  });

  it('keeps the sentence’s only content word', () => {
    expect(
      editor('Go !', '[V Go ^!]').refusal({ type: 'set-role', word: 0, role: 'functional' }),
    ).toBe('“Go” is the only content word of the sentence, which needs one.');
  });

  it('finds the junction for a new conjunction, or says that there is none', () => {
    const e = editor('cars or bikes', '{N +[N cars] +[N ~or bikes]}');
    expect(e.after({ type: 'set-role', word: 1, role: 'conjunction' })).toBe(
      '{N &or +[N cars] +[N bikes]}',
    );
    expect(birds.refusal({ type: 'set-role', word: 3, role: 'conjunction' })).toMatch(
      '“with” has nothing to join.',
    );
  });

  it('turns a removed comma into punctuation', () => {
    expect(three.after({ type: 'remove-conjunction', word: 2 })).toBe(
      '[V buy {N ^, &and +[N cars] +[N vans] +[N bikes]}]',
    );
  });
});

describe('splitting and merging', () => {
  it('gives each half a content word and its category', () => {
    const e = editor('is/VBZ very/RB', '[V is ~very]');
    expect(e.after({ type: 'split-block', words: [1] })).toBe('[V is [A very]]');
    const aux = editor('has/VBZ money/NN', '[N ~has money]');
    expect(aux.after({ type: 'split-block', words: [1] })).toBe('[V has [N money]]');
    expect(aux.refusal({ type: 'split-block', words: [0, 1] })).toMatch(
      '“has money” would have no',
    );
  });

  it('merges two conjuncts into one name', () => {
    const step: Step = {
      type: 'merge-blocks',
      block: cars.block('cars'),
      into: cars.block('bikes'),
    };
    expect(cars.after(step)).toBe('[V sold [N He] [N cars ~and bikes [J red]]]');
  });
});

describe('junctions', () => {
  it('are made in the place of the highest block, with the conjunctions between', () => {
    const e = editor(
      'buy cars ,/, vans and/CC old bikes',
      '[V buy [N cars ^, [N>J vans] [N>J ~and bikes [J old]]]]',
    );
    expect(e.after({ type: 'make-junction', blocks: ['bikes', 'cars', 'vans'].map(e.block) })).toBe(
      '[V buy {N &, &and +[N cars] +[N vans] +[N bikes [J old]]}]',
    );
  });

  it('nest, and flatten again when the inner one is dissolved', () => {
    const { tds, focus } = three.result({
      type: 'make-junction',
      blocks: ['vans', 'bikes'].map(three.block),
    });
    expect(notate(tds)).toBe('[V buy {N &, +[N cars] +{N &and +[N vans] +[N bikes]}}]');
    expect(applyStep(tds, { type: 'dissolve-junction', junction: focus })).toMatchObject({
      tds: three.tds,
    });
  });

  it('dissolve into dependents of their governor', () => {
    expect(cars.after({ type: 'dissolve-junction', junction: cars.block('and') })).toBe(
      '[V sold [N He] [N cars [J red]] [N ~and bikes]]',
    );
  });

  it('lose a conjunct and take it back', () => {
    const { tds, focus } = three.result({ type: 'remove-conjunct', block: three.block('vans') });
    expect(notate(tds)).toBe('[V buy {N &, &and +[N cars] +[N bikes] [N>J vans]}]');
    expect(applyStep(tds, { type: 'add-conjunct', junction: 1, block: focus })).toMatchObject({
      tds: three.tds,
    });
  });

  it('keep two conjuncts', () => {
    const step: Step = { type: 'add-conjunction', junction: cars.block('and'), word: 5 };
    expect(cars.refusal(step)).toBe(
      'The junction “cars and bikes” needs two conjuncts, and “bikes” is one of its two.',
    );
  });
});

describe('tokens', () => {
  const tokens = (tds: Tds) => tds.words.map(({ form, tag }) => `${form}/${tag}`).join(' ');

  it('take a new form and tag, which the category follows', () => {
    expect(birds.after({ type: 'set-token', word: 4, form: ' gold ', tag: 'NN' })).toMatch(
      '[N>J gold]',
    );
    expect(birds.refusal({ type: 'set-token', word: 4, form: ' ', tag: 'NN' })).toMatch('empty');
    expect(birds.refusal({ type: 'set-token', word: 4, form: 'a\nb', tag: 'NN' })).toMatch('line');
    expect(birds.refusal({ type: 'set-token', word: 4, form: 'a', tag: 'N N' })).toMatch('tag');
  });

  it('split within their block, marks becoming punctuation', () => {
    const { tds } = editor('Go./VB', '[V Go.]').result({
      type: 'split-token',
      word: 0,
      forms: ['Go', '.'],
    });
    expect([tokens(tds), notate(tds)]).toEqual(['Go/VB ./.', '[V Go ^.]']);
  });

  it('join in the higher block', () => {
    const { tds } = birds.result({ type: 'join-tokens', word: 4 });
    expect(sentenceText(tds)).toBe('She watched birds with oldbinoculars');
    expect(notate(tds)).toBe('[V watched [N She] [N birds [N>J ~with oldbinoculars]]]');
    expect(birds.refusal({ type: 'join-tokens', word: 5 })).toMatch('No word follows “binoculars”');
  });
});
