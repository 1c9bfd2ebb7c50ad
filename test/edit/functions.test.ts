import { describe, expect, it } from 'vitest';
import { classicalOf } from '../../src/convert/classical/classical.ts';
import { withFunctions } from '../../src/convert/functions/functions.ts';
import { applyStep } from '../../src/edit/apply.ts';
import { convert, read, write } from '../../src/index.ts';
import { blockText } from '../../src/tds/outline.ts';
import { build } from '../support/notation.ts';

/** Applies steps that name words and blocks by a form. Gives the reason if one is refused. */
function after(start, ...steps) {
  let tds = start;
  for (const step of steps) {
    const word = (form) => tds.words.findIndex((other) => other.form === form);
    const block = (form) => tds.words[word(form)].block;
    const named = { ...step, blocks: step.blocks?.map(block), word: step.word && word(step.word) };
    for (const key of ['block', 'governor']) if (key in step) named[key] = block(step[key]);
    const result = applyStep(tds, named);
    if (!result.ok) return result.reason;
    tds = result.tds;
  }
  return tds;
}

const functions = (tds) =>
  tds.blocks.flatMap((block, b) =>
    block.function ? `${blockText(tds, b)}: ${block.function} ${block.derived}` : [],
  );

const BARE = build(
  'Al/NNP reads/VBZ old/JJ books/NNS to/TO Bo/NNP',
  '[V reads [N Al] [N books [J old]] [N>A ~to Bo]]',
);
const READS = withFunctions(BARE);
const set = (block, value) => ({ type: 'set-function', block, function: value });
const derive = (block, category, classical?) => ({
  type: 'set-category',
  block,
  which: 'derived',
  category,
  classical,
});

describe('setting a function', () => {
  it('gives the derived category that the papers would', () => {
    expect(functions(after(READS, set('books', 'circumstant'), set('Bo', 'second')))).toEqual([
      'Al: first N',
      'books: circumstant A',
      'to Bo: second A',
    ]);
    expect(functions(after(READS, set('books', 'circumstant'), set('books', 'third')))).toContain(
      'books: third N',
    );
  });

  it('takes a document’s own label on any dependent, and the five only under a verb', () => {
    expect(functions(after(READS, set('old', 'attributo')))).toContain('old: attributo J');
    expect(after(READS, set('old', 'first'))).toMatch(/“old” does not depend on a verb/);
    expect(after(READS, set('reads', 'predicato'))).toMatch(/is the root/);
    expect(after(READS, set('Al', 'a\tb'))).toMatch(/control character/);
  });

  it('stores no guesses in a structure that had no functions', () => {
    expect(functions(after(BARE, set('Bo', 'second')))).toEqual(['to Bo: second A']);
  });
});

describe('after other edits, a function', () => {
  it('goes to a new junction, is set through its conjuncts, and comes back to them', () => {
    const joined = after(READS, { type: 'make-junction', blocks: ['books', 'Bo'] });
    expect(functions(joined)).toEqual(['Al: first N', 'books to Bo: second N']);
    const third = after(joined, set('Bo', 'third'));
    expect(functions(third)[1]).toBe('books to Bo: third N');
    const junction = third.blocks.findIndex(({ kind }) => kind === 'junction');
    expect(functions(after(third, { type: 'dissolve-junction', junction })).slice(1)).toEqual([
      'books: third N',
      'to Bo: third N',
    ]);
  });

  it('is lost under a noun, and found anew under a verb', () => {
    const moved = after(READS, { type: 'attach', block: 'Bo', governor: 'books' });
    expect(functions(moved)).toEqual(['Al: first N', 'books: second N']);
    expect(after(moved, { type: 'attach', block: 'Bo', governor: 'reads' })).toEqual(READS);
  });

  it('follows a change between noun and adverb', () => {
    const adverb = after(READS, derive('books', 'A'));
    expect(functions(adverb)).toContain('books: circumstant A');
    expect(after(adverb, derive('books', 'N'))).toEqual(READS);
  });

  it('follows the category that the stemma shows', () => {
    expect(after(READS, derive('Bo', 'N', true))).toMatch(/already O\./);
    expect(functions(after(READS, derive('Bo', 'A', true)))).toContain('to Bo: circumstant A');
  });
});

describe('a transference', () => {
  const tds = build(
    'man/NN who/WP left/VBD out/RP of/IN fear/NN',
    '[N man [V>J left [N who] [N>A ~out ~of fear]]]',
  );
  const mark = (word, transferrer) => ({ type: 'set-transferrer', word, transferrer });
  const degree = (block, degree) => ({ type: 'set-degree', block, degree });
  const shown = (tds) =>
    classicalOf(tds).transferences.flatMap((found) =>
      found ? [[found.degree, ...found.transferrers.map((w) => tds.words[w].form)].join(' ')] : [],
    );
  const corrected = after(
    tds,
    mark('out', true),
    mark('of', false),
    mark('who', false),
    degree('left', 1),
  );

  it('has its transferrers and its degree corrected, and leaves no trace when they are put back', () => {
    expect([shown(tds), shown(corrected)]).toEqual([
      ['2 who', '1 of'],
      ['1', '1 out'],
    ]);
    const back = [mark('out', false), mark('of', true), mark('who', true), degree('left', 2)];
    expect(after(corrected, ...back)).toStrictEqual(tds);
  });

  it('refuses what could not be drawn', () => {
    expect(after(tds, degree('fear', 2))).toMatch(/only a clause/);
    expect(after(tds, degree('man', 1))).toMatch(/no transference/);
    expect(after(tds, mark('man', true))).toMatch(/functional word first/);
    expect(after(READS, mark('to', true))).toMatch(/“to Bo” is not transferred/);
  });

  it.each(['json', 'xml', 'conllu'] as const)('keeps its corrections in %s', (format) => {
    expect(shown(convert(read(write([corrected], format))[0]))).toEqual(['1', '1 out']);
  });
});
