import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readGrammar, writeGrammar } from '../../../src/parse/treegram/file.ts';
import { parseTrees } from '../../../src/parse/treegram/pipeline.ts';
import { trainGrammar, usableTrees } from '../../../src/parse/treegram/train.ts';
import { writeBrackets } from '../../../src/tree/brackets.ts';
import { InputError } from '../../../src/base/input-error.ts';
import { leavesOf } from '../../../src/tree/tree.ts';
import { TOY, toyGrammar, trees } from './support.ts';

const best = (grammar, tree) =>
  parseTrees(
    grammar,
    leavesOf(tree).map(({ word }) => word),
    1,
  )[0].tree;
const bytes = writeGrammar(toyGrammar());

describe('a grammar from a user’s treebank', () => {
  it('parses its own sentences back, after being stored', () => {
    const grammar = readGrammar(bytes);
    expect(TOY.map((tree) => best(grammar, tree))).toEqual(TOY);
  });

  it('is the same, byte for byte, each time', () => {
    expect(Buffer.from(writeGrammar(toyGrammar())).equals(bytes)).toBe(true);
  });

  it('takes any labels and words', () => {
    const treebank = trees('(SENT (GN (D le) (N __proto__)) (GV (V constructor)))');
    expect(best(readGrammar(writeGrammar(toyGrammar(treebank))), treebank[0])).toEqual(treebank[0]);
  });

  it('gives a flat fallback, and says so, where it has no phrase to offer', () => {
    const [{ tree, parser }] = parseTrees(toyGrammar(trees('(UH yes)'), 1), ['yes', 'no'], 5);
    expect([writeBrackets(tree), parser]).toEqual(['(FRAG (UH yes) (UH no))', 'fallback']);
  });

  it('is refused if no tree has a word', () => {
    const usable = usableTrees(trees('(S (-NONE- *))'));
    expect(() => trainGrammar(usable, { sources: [] })).toThrow(InputError);
  });
});

describe('a grammar file', () => {
  it.each([1, 2])('of version %i opens', (version) => {
    const grammar = readGrammar(readFileSync(`test/fixtures/versions/grammar-${version}.bin`));
    expect(grammar.sources).toEqual(['toy']);
    expect(best(grammar, TOY[1])).toEqual(TOY[1]);
  });

  it('is refused if it is newer, cut short or something else', () => {
    const newer = Buffer.from(bytes);
    newer.write('stemma-grammar 3');
    expect(() => readGrammar(newer)).toThrow(/newer Stemma/);
    expect(() => readGrammar(bytes.subarray(0, -9))).toThrow(/damaged/);
    expect(() => readGrammar(Buffer.from('(S (NN x))'))).toThrow(/not a Stemma grammar/);
  });
});
