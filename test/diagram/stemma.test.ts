import { describe, expect, it } from 'vitest';
import { layoutStemma } from '../../src/diagram/stemma.ts';
import { build } from '../support/notation.ts';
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
