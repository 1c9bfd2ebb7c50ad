import { describe, expect, it } from 'vitest';
import { DOGS, entriesOf, fixture, OWLS, repaired, shown, treesOf } from './support.ts';

const FERRY = fixture('tree-benepar.txt').trim();

/** Reads a broken tree between two sound ones, and then again with its repair made. */
function mend(broken: string, neighbours = [DOGS, OWLS]) {
  const text = [neighbours[0], broken, neighbours[1]].join('\n');
  const entries = entriesOf(text);
  expect(entries.map(shown), broken).toEqual([DOGS, 'malformed', OWLS]);
  const after = treesOf(repaired(text, entries[1].problem!.repair!));
  expect([after[0], after[2], after.length], broken).toEqual([DOGS, OWLS, 3]);
  return after[1];
}

const placesOf = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(({ index }) => index);
const without = (text: string, at: number) => text.slice(0, at) + text.slice(at + 1);
const doubled = (text: string, at: number) => text.slice(0, at + 1) + text.slice(at);

describe('one wrong bracket', () => {
  const indented = ['tree-root.txt', 'tree-ptb.mrg', 'tree-nltk-prob.txt'];

  it.each(indented)('is put right by the indentation of %s', (name) => {
    const text = fixture(name).trim();
    for (const at of placesOf(text, /\)(?! ?\(|\n?$)/g)) {
      expect(mend(without(text, at))).toBe(FERRY);
      expect(mend(doubled(text, at))).toBe(FERRY);
    }
  });

  it.each([
    'tree-benepar.txt',
    'tree-berkeley.txt',
    'tree-top.txt',
    'tree-square.txt',
    ...indented,
  ])('never spoils the neighbours, wherever it is in %s', (name) => {
    const text = fixture(name)
      .trim()
      .replace(/ \(p=.*/, '');
    const words = (tree: string) => tree.replace(/\(\S+ |\)/g, '');
    for (const at of placesOf(text, /[()[\]]/g))
      for (const broken of [without(text, at), doubled(text, at)])
        expect(words(mend(broken)), broken).toBe(words(FERRY));
  });

  it.each([
    ['(S (NP (NNS Dogs) (VP (VBP bark)) (. .))', 'Missing one “)”, probably after “Dogs”.'],
    ['(S (NP (NNS Dogs)) (VP (VBP bark) (. .))', 'Missing one “)”, probably after “bark”.'],
    ['(S (NP (NNS Dogs)) (VP (VBP bark)) (. .)', 'Missing one “)”, probably after “.”.'],
    ['(S (NP (NNS Dogs))) (VP (VBP bark)) (. .))', 'One extra “)”, probably after “Dogs”.'],
    ['(S (NP (NNS Dogs)) (VP (VBP bark)) (. .)))', 'One extra “)”, probably after “.”.'],
    ['(S (NP (NNS Dogs)) VP (VBP bark)) (. .))', 'Missing one “(”, probably before “VP”.'],
    ['(S (NP NNS Dogs)) (VP (VBP bark)) (. .))', 'Missing one “(”, probably before “NNS”.'],
    ['S (NP (NNS Dogs)) (VP (VBP bark)) (. .))', 'Missing one “(”, probably before “S”.'],
    ['(S ((NP (NNS Dogs)) (VP (VBP bark)) (. .))', 'One extra “(”, probably before “NP”.'],
    ['[S [NP [NNS Dogs] [VP [VBP bark]] [. .]]', 'Missing one “]”, probably after “Dogs”.'],
    ['(S\n(NP (NNS Dogs)\n(VP (VBP bark))\n(. .))', 'Missing one “)”, probably after “Dogs”.'],
    [
      '"(S\\n (NP (NNS Dogs)\\n (VP (VBP bark))\\n (. .))"',
      'Missing one “)”, probably after “Dogs”.',
    ],
    ['Dogs NNS (S(NP*\nbark VBP (VP*)\n. . *)\n', 'Missing one “)”, probably after “Dogs”.'],
    [
      "Tree('S', [Tree('NP', [Tree('NNS', ['Dogs'])], Tree('VP', [Tree('VBP', ['bark'])]), Tree('.', ['.'])])",
      'Missing one “)”, probably after “Dogs”.',
    ],
  ])('is named and mended in %s', (broken, cause) => {
    expect(entriesOf(broken).map(({ problem }) => problem?.cause)).toEqual([cause]);
    expect(treesOf(repaired(broken, entriesOf(broken)[0].problem!.repair!))).toEqual([DOGS]);
  });

  it.each([
    ['NP (NNP Al))', '(NP (NNP Al))'],
    [
      '(S (S (NP (PRP I))) (VP (VBD ate))) (CC and) (S (NP (PRP we)) (VP (VBD left))) (. .))',
      '(S (S (NP (PRP I)) (VP (VBD ate))) (CC and) (S (NP (PRP we)) (VP (VBD left))) (. .))',
    ],
    [
      '(S (S (NP (NN a)) (VP (VB b)))) (S (VP (VB c))))',
      '(S (S (NP (NN a)) (VP (VB b))) (S (VP (VB c))))',
    ],
  ])('does not split or lose the tree in %s', (broken, tree) => {
    expect(mend(broken)).toBe(tree);
  });

  it('is mended in a textbook tree without tags', () => {
    expect(mend('[S [NP the dog [VP sleeps]]')).toBe(treesOf('[S [NP the dog] [VP sleeps]]')[0]);
  });

  it('is mended in a table and in JSON Lines', () => {
    for (const row of [
      (tree) => `a\t${tree}\tb`,
      (tree) => `1,"${tree}"`,
      (tree) => JSON.stringify({ tree }),
    ])
      expect(mend(row(FERRY.replace('ferry))', 'ferry)')), [row(DOGS), row(OWLS)])).toBe(FERRY);
  });

  it('is mended in a CoNLL-U comment', () => {
    const text = fixture('tree-stanza.conllu').replace('ferry))', 'ferry)');
    expect(treesOf(repaired(text, entriesOf(text)[0].problem!.repair!))).toEqual([FERRY]);
  });

  it.each(['(NP (NN Subject) (: :)', '(S (NP (NNS Cats)) (VP (VBP purr))'])(
    'in %s does not take in a tree that is a bare predicate',
    (broken) => {
      const order = '(VP (VB Go) (ADVP (RB home)))';
      expect(treesOf(`${broken}\n${order}\n${OWLS}`)).toEqual(['malformed', order, OWLS]);
    },
  );

  it('is not made good by a stray closer further on', () => {
    expect(treesOf(`${DOGS.slice(0, -1)}\n${OWLS}\n${FERRY})`)).toEqual([
      'malformed',
      OWLS,
      'malformed',
    ]);
    expect(treesOf(`${DOGS.slice(0, -1)}\n\n1) A note.`)).toEqual(['malformed']);
  });
});

describe('a tree that is being typed', () => {
  it.each(['tree-benepar.txt', 'tree-root.txt', 'tree-ptb.mrg', 'tree-square.txt'])(
    'is one problem at every keystroke of %s',
    (name) => {
      const text = fixture(name).trim();
      for (let length = 1; length < text.length; length++) {
        const typed = text.slice(0, length);
        expect(treesOf(typed), typed).toEqual(['malformed']);
        if (length > 12)
          expect(treesOf(`${DOGS}\n${typed}\n${OWLS}`), typed).toEqual([DOGS, 'malformed', OWLS]);
      }
    },
  );

  it.each([
    ['(S (NP', 7, 'The tree is unfinished: “(NP” has no word yet, and 2 “)” are missing.'],
    ['(S (NP (DT The) (', 18, 'The tree is unfinished: “(” needs a label, and 3 “)” are missing.'],
    ['(S (NP (DT The', 15, 'The tree is unfinished: 3 “)” are missing.'],
    ['(S (NP) (VP (VB go)))', 4, '“(NP)” needs a label and a word.'],
    ['(S (NP (-NONE- *)))', 1, 'The tree has no words.'],
    ['(S (VB Go))))', 12, '2 extra “)”: this one closes nothing.'],
  ])('has its fault marked in %s', (text, column, cause) => {
    expect(entriesOf(text)).toMatchObject([{ problem: { line: 1, column, cause } }]);
  });

  it('can have its brackets closed in one step', () => {
    const typed = '(S (NP (DT The';
    expect(repaired(typed, entriesOf(typed)[0].problem!.repair!)).toBe('(S (NP (DT The)))');
  });
});
