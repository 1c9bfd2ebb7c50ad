import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyOf, mergeSentences, splitSentence } from '../../src/app/documents/reshape.ts';
import { toSentence } from '../../src/document/entry.ts';
import { bareSentence } from '../../src/document/sentence.ts';
import { applyStep } from '../../src/edit/apply.ts';
import { Refusal } from '../../src/edit/draft.ts';
import { readText } from '../../src/formats/read/read.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { sentenceText } from '../../src/tds/tds.ts';
import { write } from '../formats/support.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { build, notate } from '../support/notation.ts';
import { anyDraws, stepsFrom } from '../support/steps.ts';
import { faultsIn, rowsOf, UD } from '../support/ud.ts';

const read = (text) => readText(text, 'test').entries.map((entry) => toSentence(entry));
const [GAPPED, SEEING] = read(UD);
const [DOGS] = read(
  '(S (S (NP (JJ Big) (NNS dogs)) (VP (VBP bark))) (. .) (S (NP (-NONE- *)) (VP (VB Run))))',
);
const links = (sentence) =>
  rowsOf(write('conllu', [sentence])).map((row) => [0, 1, 6, 7, 8].map((c) => row[c]).join(' '));

test('a split keeps the blocks, links and tree of each part, and a merge joins two verbs', () => {
  const parts = splitSentence(DOGS, 4);
  expect(parts.map(({ tds }) => notate(tds))).toEqual(['[V bark ^. [N dogs [J Big]]]', '[V Run]']);
  expect(parts[1].candidates).toEqual([{ tree: '(S (S (NP (-NONE- *)) (VP (VB Run))))' }]);
  expect(notate(mergeSentences(...parts).tds)).toBe('{V +[V bark ^. [N dogs [J Big]]] +[V Run]}');
});

test('a part without the root gets one, and its empty node and multiword token follow', () => {
  const [first, second] = splitSentence(GAPPED, 6);
  expect([first.id, second.id, second.comments]).toEqual(['fr-1', 'fr-1b', []]);
  expect(first.comments).toContain('text_en = Marie speaks of the cat, and Paul of the dog.');
  expect(links(second)).toEqual([
    '1 et 2 cc 2.1:cc',
    '2 Paul 0 root 0:root|2.1:nsubj',
    '2.1 parle _ _ 2:dep',
    '3-4 du _ _ _',
    '3 de 5 case 5:case',
    '4 le 5 det 5:det',
    '5 chien 2 orphan 2.1:obl:de',
    '6 . 2 punct 2:punct',
  ]);
  expect(links(splitSentence(GAPPED, 1)[0])).toEqual(['1 Marie 0 root 0:root']);
  expect(() => splitSentence(GAPPED, 3)).toThrow('“du” is written as one word');
});

test('a merged sentence has one root, one id and one text', () => {
  const merged = mergeSentences(SEEING, GAPPED);
  expect(links(merged)).toContain('10 parle 2 parataxis 2:parataxis');
  expect(write('conllu', [merged]).match(/^# (sent_id|text|newdoc)\b.*/gm)).toEqual([
    '# sent_id = fr-2',
    "# text = Elle voit l'homme avec 1 000 jumelles. Marie parle du chat, et Paul du chien.",
  ]);
});

test.each([
  [{ word: 5 }, 'Marie parle du chat et Paul du chien.'],
  [{ word: 4 }, 'Marie parle du, et Paul du chien.'],
  [{ word: 2 }, 'Marie parle le chat, et Paul du chien.'],
  [{ word: 4, form: 'noir', tag: 'ADJ' }, 'Marie parle du chat noir, et Paul du chien.'],
  [{ word: 0, form: ',', tag: 'PUNCT' }, 'Marie, parle du chat, et Paul du chien.'],
  [{ word: 0, form: 'Or', tag: 'ADV', before: true }, 'Or Marie parle du chat, et Paul du chien.'],
])('the text follows a word that is deleted or inserted (%j)', (step, text) => {
  const type = 'form' in step ? 'insert-word' : 'delete-word';
  expect(sentenceText(applyStep(GAPPED.tds, { type, ...step }).tds)).toBe(text);
});

test.each([
  [0, '[V bark {N &and +[N dogs] +[N cats]}]'],
  [3, '[V bark [N dogs ~and [J Big]]]'],
  [4, '{N &and +[N dogs [J Big]] +[N cats]}'],
])('deleting word %i leaves the rest of the structure', (word, expected) => {
  const tds = build('Big dogs and cats bark', '[V bark {N &and +[N dogs [J Big]] +[N cats]}]');
  expect(notate(applyStep(tds, { type: 'delete-word', word }).tds)).toBe(expected);
});

test('any splits, merges, copies and changes of words leave valid CoNLL-U that reads back', () => {
  const property = fc.property(anyStructure, anyDraws, (tds, draws) => {
    const sentences = [GAPPED, SEEING, DOGS, bareSentence(tds, 'edited')];
    for (const [kind, a, b, c] of draws) {
      const at = a % sentences.length;
      const [one, next] = sentences.slice(at);
      const { length } = one.tds.words;
      const step = stepsFrom(one.tds, [a, b, c]).at(-1 - (kind % 2));
      try {
        if (kind % 7 < 2 && length > 1)
          sentences.splice(at, 1, ...splitSentence(one, 1 + (b % (length - 1))));
        else if (kind % 7 < 4 && next) sentences.splice(at, 2, mergeSentences(one, next));
        else if (kind % 7 === 4) sentences.splice(b % sentences.length, 0, copyOf(one));
        else sentences[at] = { ...one, tds: applyStep(one.tds, step).tds ?? one.tds };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
    expect(sentences.flatMap((sentence) => faultOf(sentence.tds) ?? [])).toEqual([]);
    const text = write('conllu', sentences);
    expect(faultsIn(text)).toEqual([]);
    expect(read(text).map(({ tds }) => notate(tds))).toEqual(
      sentences.map(({ tds }) => notate(tds)),
    );
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

const [MENTIONS] = read(
  [
    '1 The _ DET _ _ 2 det _ Entity=(e1-person',
    '2 king _ NOUN _ _ 5 nsubj _ _',
    '3 of _ ADP _ _ 4 case _ _',
    '4 France _ PROPN _ _ 2 nmod _ Entity=(e2-place)e1)|Gloss=x',
    '5 saw _ VERB _ _ 0 root _ _',
    '5.1 _ _ PRON _ _ _ _ 5:obj Entity=(e3-thing',
    '6 all _ DET _ _ 5 obj _ Entity=e3)',
  ]
    .map((line) => `${line.replaceAll(' ', '\t')}\n`)
    .join(''),
);
const brackets = (...sentences) =>
  rowsOf(write('conllu', sentences))
    .map(([, form, ...rest]) => form + (/Entity=([^|]*)/.exec(rest.at(-1))?.[1] ?? ''))
    .join(' ');

test.each([
  [1, 'The(e1-person) king(e1-person of France(e2-place)e1) saw _(e3-thing alle3)'],
  [3, 'The(e1-person king ofe1) France(e1-person)(e2-place) saw _(e3-thing alle3)'],
  [5, 'The(e1-person king of France(e2-place)e1) saw _(e3-thing) all(e3-thing)'],
])('coreference brackets pair in each part of a split at %i, and merged', (position, expected) => {
  const parts = splitSentence(MENTIONS, position);
  expect(brackets(...parts)).toBe(expected);
  expect(brackets(mergeSentences(...parts))).toBe(expected);
});

test.each([
  ['delete-word', 0, 'king(e1-person of France(e2-place)e1) saw _(e3-thing alle3)'],
  ['delete-word', 3, 'The(e1-person king ofe1) saw _(e3-thing alle3)'],
  ['delete-word', 4, 'The(e1-person king of France(e2-place)e1) _(e3-thing alle3)'],
  ['delete-word', 5, 'The(e1-person king of France(e2-place)e1) saw _(e3-thing)'],
  ['join-tokens', 0, 'Theking(e1-person of France(e2-place)e1) saw _(e3-thing alle3)'],
  ['join-tokens', 3, 'The(e1-person king of Francesaw(e2-place)e1) _(e3-thing alle3)'],
])('coreference brackets pair after %s %i', (type, word, expected) => {
  expect(brackets({ ...MENTIONS, tds: applyStep(MENTIONS.tds, { type, word }).tds })).toBe(
    expected,
  );
});
