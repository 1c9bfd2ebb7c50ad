import { describe, expect, it } from 'vitest';
import { convert } from '../../src/convert/penn/convert.ts';
import { layoutStemma } from '../../src/diagram/stemma.ts';
import { readBrackets } from '../../src/tree/brackets.ts';
import { build } from '../support/notation.ts';
import { textFaults } from './faults.ts';
import { SONG, texts } from './support.ts';

/** The texts, a line of the figure at a time. */
function read(figure) {
  const lines = new Map();
  for (const { text, y } of texts(figure).sort((a, b) => a.y - b.y || a.x - b.x))
    lines.set(y, [...(lines.get(y) ?? []), text]);
  return [...lines.values()].map((line) => line.join(' '));
}

/** The level strokes of a block: the bars of its T, or the line of its junction. */
const barsOf = (figure, b) =>
  figure.shapes.filter(
    ({ block, points }) => block === b && points?.every(([, y]) => y === points[0][1]),
  );

describe("Tesnière's stemma", () => {
  it('puts governors above dependents, under the letters I, O, A and E', () => {
    expect(read(layoutStemma(SONG))).toEqual([
      'I',
      'is singing',
      'O O',
      'Mary an song',
      'A A',
      'old and beautiful',
    ]);
  });

  it('puts actants before circumstants, whatever the order of the words', () => {
    const figure = layoutStemma(build('Today Mary sings', '[V sings [A Today] [N Mary]]'));
    expect(read(figure).slice(2)).toEqual(['O E', 'Mary Today']);
  });

  it('joins conjuncts by a level line, and links the governor to each', () => {
    const figure = layoutStemma(SONG);
    const junction = SONG.words[5].block;
    expect(barsOf(figure, junction)).toHaveLength(2);
    expect(figure.shapes.filter(({ link }) => link === junction)).toHaveLength(2);
  });

  it('writes the transferrer beneath the bar of a T, and the new category above it', () => {
    const figure = layoutStemma(build("Peter 's/POS book", "[N book [N>J Peter ~'s]]"));
    expect(read(figure)).toEqual(['O', 'book', 'A', 'O', "Peter 's"]);
    const [{ points }, ...others] = barsOf(figure, 1);
    expect(others).toEqual([]);
    expect(points[0][1]).toBeGreaterThan(texts(figure).find(({ brick }) => brick === 'derived')!.y);
    expect(points[0][1]).toBeLessThan(figure.words[1].y);
  });

  it('doubles the bar over a clause, and marks a transference that has no transferrer', () => {
    const figure = layoutStemma(build('man I saw/VBD', '[N man [V>J saw [N I]]]'));
    expect(barsOf(figure, 1)).toHaveLength(2);
    expect(read(figure)).toContain('Ø saw');
  });

  it('draws one T over conjuncts that share their transferrer', () => {
    const tds = build('go by/IN bus or train', '[V go {N>A ~by &or +[N>A bus] +[N>A train]}]');
    expect(read(layoutStemma(tds))).toEqual(['I', 'go', 'E', 'O O', 'by bus or train']);
  });
});

describe('valency in the stemma', () => {
  /** The lines of a tree's stemma, with the strokes of each O as apostrophes. */
  function lines(tree: string) {
    const figure = layoutStemma(convert(readBrackets(tree)));
    const primes = figure.shapes.filter(({ kind, stroke }) => kind === 'path' && stroke === 'N');
    const shapes = texts(figure).map((shape) => {
      const near = ({ points: [, [x, y]] }) =>
        x > shape.x && x < shape.x + 12 && Math.abs(y - shape.y) < 9;
      return { ...shape, text: shape.text + "'".repeat(primes.filter(near).length) };
    });
    return read({ shapes });
  }

  it('orders the actants by number', () => {
    const question = '(SBARQ (WHNP (WP What)) (SQ (VBD did) (NP (NNP Mary)) (VP (VB say))))';
    expect(lines(question)).toEqual(['I', 'did say', "O' O''", 'Mary What']);
    const double = '(S (NP (PRP I)) (VP (VBD gave) (NP (PRP him)) (NP (NN tea))))';
    expect(lines(double).slice(2)).toEqual(["O' O'' O'''", 'I tea him']);
  });

  it('draws an actant with a preposition as a noun, with no T', () => {
    const gift = '(S (NP (PRP He)) (VP (VBZ gives) (NP (PRP it)) (PP (TO to) (NP (NNP Charles)))))';
    expect(lines(gift).slice(2)).toEqual(["O' O'' O'''", 'He it to Charles']);
    const passive = '(S (NP (PRP He)) (VP (VBD was) (VP (VBN hit) (PP (IN by) (NP (NNP Al))))))';
    expect(lines(passive).slice(2)).toEqual(["O' O''", 'He by Al']);
  });

  it('writes a predicative beside its verb, in its own category and over its own dependents', () => {
    const happy = '(S (NP (NNP Mary)) (VP (VBZ is) (ADJP (RB very) (JJ happy))))';
    expect(lines(happy)).toEqual(['I A', 'is happy', "O' E", 'Mary very']);
  });

  it.each(['WP who', 'WDT which', 'WDT that'])('makes (%s) both transferrer and actant', (leaf) => {
    const word = leaf.split(' ')[1];
    const clause = (rest) =>
      lines(`(NP (NP (NN dog)) (SBAR (WHNP (${leaf})) (S ${rest})))`).slice(2);
    expect(clause('(VP (VBZ bites) (NP (NNS men)))')).toEqual([
      'A',
      'I',
      `${word} bites`,
      "O' O''",
      `${word} men`,
    ]);
    expect(clause('(NP (NNP Al)) (VP (VBD saw))')).toEqual([
      'A',
      'I',
      `${word} saw`,
      "O' O''",
      `Al ${word}`,
    ]);
  });

  const gapped = (full, gap) => `(S (S (NP (NNP John)) (VP ${full})) (CC and) (S ${gap}))`;
  const BEANS = gapped('(VBD ate) (NP (NNS beans))', '(NP (JJ old) (NNP Mary)) (NP (NN rice))');

  it('hangs what is left of a gapped clause from a verb that is left out', () => {
    expect(lines(BEANS)).toEqual([
      'I I',
      'ate and Ø',
      "O' O'' O' O''",
      'John beans Mary rice',
      'A',
      'old',
    ]);
  });

  it('numbers no remnant that could have either of two functions', () => {
    const tree = gapped('(VBD gave) (NP (NNP Al)) (NP (NN tea))', '(NP (NNP Mary)) (NP (NN rice))');
    expect(lines(tree).slice(2)).toEqual(["O' O'' O''' O'' O", 'John tea Al rice Mary']);
  });

  it('keeps the indices of a gapped clause', () => {
    const tds = convert(readBrackets(BEANS));
    const figure = layoutStemma(tds);
    expect([figure.blocks.length, figure.words.length]).toEqual([tds.blocks.length, 7]);
    for (const { text, word, block } of texts(figure).filter(({ word }) => word !== undefined))
      expect(tds.words[word]).toMatchObject({ form: text, block });
    expect(texts(figure).find(({ text }) => text === 'Ø').block).toBe(tds.words[5].block);
    expect(textFaults(figure)).toEqual([]);
  });

  it('names only the structure’s own blocks, though “which” is drawn as one', () => {
    const tds = build('dog which/WDT barks/VBZ', '[N dog [V>J ~which barks]]');
    const { blocks, shapes } = layoutStemma(tds);
    expect(blocks).toHaveLength(2);
    expect(new Set(shapes.flatMap(({ block, link }) => block ?? link ?? []))).toEqual(
      new Set([0, 1]),
    );
  });
});
