import { describe, expect, it } from 'vitest';
import { readText } from '../../src/formats/read/read.ts';
import { writeBrackets } from '../../src/tree/brackets.ts';
import { indentBrackets } from '../../src/tree/indent.ts';
import { leavesOf } from '../../src/tree/tree.ts';
import { repaired, treesOf } from '../formats/read/support.ts';
import { corpusText, corpusTrees, SPLIT } from '../support/corpora.ts';

const AS_SENTENCES = { repeats: 'sentences' } as const;

describe('reading the corpora', () => {
  it.each(['train-masc', 'train-gum', 'train-craft'])('gives every tree of %s as it is', (name) => {
    const path = `treebanks/${name}.mrg`;
    expect(treesOf(corpusText(path), AS_SENTENCES)).toEqual(corpusTrees(path).map(writeBrackets));
  });

  it('gives every candidate of a k-best list', () => {
    const { entries } = readText(corpusText('kbest/dev.50best.gz'), 'dev');
    expect(entries).toHaveLength(656);
    expect(entries.flatMap(({ parses }) => parses.map(({ tree }) => writeBrackets(tree!)))).toEqual(
      corpusTrees('kbest/dev.50best.gz').map(writeBrackets),
    );
  });

  it.each(
    Object.entries({
      indented: (tree) => indentBrackets(tree, 80),
      'indented with tabs': (tree) =>
        indentBrackets(tree, 80).replace(/^ +/gm, (spaces) => '\t'.repeat(spaces.length)),
      'without indentation': (tree) => `(ROOT\n${indentBrackets(tree, 80).replace(/^ +/gm, '')})`,
      'in JSON Lines': (tree) => JSON.stringify({ parse: indentBrackets(tree, 80) }),
      'in CSV': (tree, i) => `${i},"${writeBrackets(tree).replaceAll('"', '""')}"`,
      'in square brackets': (tree) =>
        writeBrackets(tree)
          .replaceAll('[', '-LSB-')
          .replaceAll(']', '-RSB-')
          .replaceAll('(', '[')
          .replaceAll(')', ']'),
      'as NLTK’s calls': function call(tree) {
        const inside =
          tree.word === null ? tree.children.map(call).join(', ') : JSON.stringify(tree.word);
        return `Tree(${JSON.stringify(tree.label)}, [${inside}])`;
      },
    }),
  )('gives the same trees %s', (_, write) => {
    const trees = ['dev', 'train-gum'].flatMap((name) =>
      corpusTrees(`treebanks/${name}.mrg`).slice(0, 1500),
    );
    expect(treesOf(trees.map(write).join('\n'), AS_SENTENCES)).toEqual(trees.map(writeBrackets));
  });

  it('finds no tree in their sentences, brackets and all', () => {
    const sentences = ['train-masc', 'train-gum', 'train-craft']
      .flatMap((name) => corpusTrees(`treebanks/${name}.mrg`))
      .map((tree) =>
        leavesOf(tree)
          .map(({ word }) => word)
          .join(' ')
          .replace(/(?<=[([]) | (?=[)\],.])/g, ''),
      )
      .filter((text) => /[([]/.test(text));
    const misread = sentences.filter((text) => {
      try {
        return readText(text, 'in');
      } catch (error) {
        return !error.prose;
      }
    });
    expect(sentences.length).toBeGreaterThan(10_000);
    expect(misread).toEqual([]);
  });
});

describe('the repair of one bracket in each tree', () => {
  const drop = (text, at) => text.slice(0, at) + text.slice(at + 1);
  const double = (text, at) => text.slice(0, at + 1) + text.slice(at);
  it.each([
    ['missing )', 'one line', ')', drop, 0.92],
    ['extra )', 'one line', ')', double, 0.95],
    ['missing (', 'one line', '(', drop, 0.98],
    ['missing )', 'indented', ')', drop, 0.97],
    ['extra )', 'indented', ')', double, 0.97],
    ['missing (', 'indented', '(', drop, 0.97],
  ])('gives the tree back: %s, %s', (fault, layout, bracket, spoil, least) => {
    const trees = corpusTrees(`treebanks/${SPLIT}.mrg`);
    const spoilt = trees.map((tree, i) => {
      const text = layout === 'indented' ? indentBrackets(tree, 80) : writeBrackets(tree);
      const places = [...text.matchAll(/[()]/g)].filter(([found]) => found === bracket);
      return spoil(text, places[(i * 7919) % places.length].index);
    });
    const whole = spoilt.join('\n');
    const { entries } = readText(whole, 'in', AS_SENTENCES);
    const mended = entries.reduce(
      (text, { problem }) => (problem?.repair ? repaired(text, problem.repair) : text),
      whole,
    );
    const after = treesOf(mended, AS_SENTENCES);
    const right = trees.filter((tree, i) => after[i] === writeBrackets(tree)).length / trees.length;
    console.log(`${fault}, ${layout}: ${(100 * right).toFixed(1)}%`);
    expect(entries).toHaveLength(trees.length);
    expect(right).toBeGreaterThanOrEqual(least);
  });
});
