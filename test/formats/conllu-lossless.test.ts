import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bareSentence } from '../../src/document/sentence.ts';
import { applyStep } from '../../src/edit/apply.ts';
import { readText } from '../../src/formats/read/read.ts';
import { combine, convert, read, write } from '../../src/index.ts';
import { sentenceText } from '../../src/tds/tds.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { notate } from '../support/notation.ts';
import { anyDraws, stepsFrom } from '../support/steps.ts';
import { faultsIn, OTHER_UD, rowsOf, UD, withoutOurKeys } from '../support/ud.ts';
import { write as writeSentences } from './support.ts';

const again = (text, options?) => write(read(text), 'conllu', options);
const tabbed = (text) => text.replace(/^\d.*/gm, (row) => row.replaceAll(' ', '\t'));
const columns = (text, ...wanted) => rowsOf(text).map((row) => wanted.map((c) => row[c]).join(' '));
const [FIRST, SECOND] = read(UD).map((entry) => convert(entry));
const exported = (tds, step) =>
  writeSentences('conllu', [bareSentence(applyStep(tds, step).tds, 'edited')]);

describe('a treebank', () => {
  it('is converted, and has its text as written', () => {
    expect(notate(SECOND)).toContain("[N ~l' homme]");
    expect(sentenceText(FIRST)).toBe('Marie parle du chat, et Paul du chien.');
  });

  it.each([{}, { flat: true }])('comes back as it was, also by way of JSON (%j)', (options) => {
    const out = write(read(UD, options), 'conllu');
    expect(withoutOurKeys(out)).toBe(UD);
    expect(again(out)).toBe(out);
    expect(again(write(read(UD, options), 'json'))).toBe(out);
    expect(convert(read(out)[1]).blocks.length > SECOND.blocks.length).toBe('flat' in options);
  });

  it.each([
    ['after a parser’s log', `Loading the model: done.\n${UD}`],
    ['from a spreadsheet', UD.replace(/^(#.*)?\n/gm, `$1${'\t'.repeat(9)}\n`)],
  ])('is read %s', (_, text) => expect(again(text)).toBe(again(UD)));

  it('has the structure’s heads on request, and keeps its other columns', () => {
    const block = (w) => SECOND.words[w].block;
    const { tds } = applyStep(SECOND, { type: 'attach', block: block(6), governor: block(3) });
    const [kept, ours] = [{}, { heads: 'tds' }].map((options) => write([tds], 'conllu', options));
    expect([kept, ours].map((text) => columns(text, 6, 7)[6])).toEqual(['2 obl', '4 nmod']);
    expect(columns(ours, 1, 2, 3, 4, 5, 8)).toEqual(columns(kept, 1, 2, 3, 4, 5, 8));
  });

  it.each([
    ['CoNLL-X', '1 Dogs dog N NNS _ 2 nsubj\n2 bark bark V VBP _ 0 root\n'],
    ['UD 1', '1 Dogs dog NOUN NNS _ 2 nsubjpass _ _\n2 bark bark VERB VBP _ 0 root _ _\n'],
    [
      'CoNLL-U Plus',
      '# global.columns = ID FORM UPOS HEAD DEPREL MISC X:NE\n1 Dogs NOUN 2 nsubj _ B\n2 bark VERB 0 root _ *\n',
    ],
  ])('is read as %s, and keeps its cells', (_, spaced) => {
    const text = tabbed(spaced);
    expect(notate(convert(text))).toBe('[V bark [N Dogs]]');
    const out = withoutOurKeys(again(text));
    for (const line of text.split('\n')) expect(out).toContain(line);
  });

  it.each([
    ['1', 'the heads of “Marie” go round in a cycle'],
    ['13', 'the head of “Marie”, 13, is out of range'],
  ])('has the head %s reported, and the sentence keeps its words and place', (head, cause) => {
    const text = UD.replace('2\tnsubj', `${head}\tnsubj`);
    const [bad, good] = read(text);
    expect(bad.problem).toMatchObject({ line: 5, cause, words: sentenceText(FIRST) });
    expect(convert(good)).toEqual(SECOND);
    expect(withoutOurKeys(again(write(read(text), 'json')))).toBe(text);
  });
});

describe('several analyses', () => {
  const [ours, theirs] = [UD, OTHER_UD].map((text) => `${text.split('\n\n')[1]}\n\n`);

  it('under one id are candidates, and come back with the choice', () => {
    const [entry, ...more] = read(ours + theirs);
    expect([entry.parses.length, more]).toEqual([2, []]);
    const out = write([{ ...entry, chosen: 1 }], 'conllu');
    expect(withoutOurKeys(out)).toBe(ours + theirs.replace('fr-2', 'fr-2-2'));
    expect(read(out)).toMatchObject([{ id: 'fr-2', chosen: 1, tds: convert(theirs) }]);
  });

  it('under two ids are sentences, unless the user says otherwise', () => {
    const text = ours + theirs.replace('fr-2', 'other');
    expect(readText(text, 'in')).toMatchObject({
      entries: [{}, {}],
      reading: { repeats: 'sentences' },
    });
    expect(read(text, { repeats: 'candidates' })).toHaveLength(1);
  });

  it('are combined only if their words are the same', () => {
    expect(combine([ours, theirs]).parses).toHaveLength(2);
    expect(() => combine([ours, FIRST])).toThrow('words differ');
  });
});

describe('an export is valid', () => {
  it('after a word is split, or joined with a multiword token', () => {
    const split = exported(FIRST, { type: 'split-token', word: 0, forms: ['Ma', 'rie'] });
    expect(columns(split, 0, 1, 6, 8).slice(0, 4)).toEqual([
      '1 Ma 3 3:nsubj',
      '2 rie 1 1:dep',
      '3 parle 0 0:root',
      '4-5 du _ _',
    ]);
    expect(split).toMatch(/^9\.1\t.*3:conj\tCopyOf=3$/m);
    const joined = exported(FIRST, { type: 'join-tokens', word: 2 });
    expect(columns(joined, 0, 1, 6).slice(2, 4)).toEqual(['3 du 4', '4 chat 2']);
  });

  it('after any edits', () => {
    const property = fc.property(fc.constantFrom(FIRST, SECOND), anyDraws, (start, draws) => {
      let tds = start;
      for (const draw of draws) {
        const steps = stepsFrom(tds, draw);
        tds =
          applyStep(tds, draw[3] % 2 ? steps[draw[3] % 16] : steps[13 + (draw[3] % 3)]).tds ?? tds;
      }
      for (const heads of ['source', 'tds'])
        expect(faultsIn(write([tds], 'conllu', { heads }))).toEqual([]);
      expect(notate(convert(write([tds], 'conllu')))).toBe(notate(tds));
    });
    fc.assert(property, SEEDED);
  });

  it('with typed features, which are sorted or refused', () => {
    const step = { type: 'set-token', word: 0, form: 'Marie', tag: 'PROPN', lemma: 'M' };
    const text = exported(FIRST, { ...step, features: 'Number=Sing Case=Nom,Acc' });
    expect(columns(text, 2, 5)[0]).toBe('M Case=Acc,Nom|Number=Sing');
    expect(applyStep(FIRST, { ...step, features: 'feminine' }).reason).toContain('is no feature');
  });

  it('with decomposed accents, and ids that are repeated or hold a space or a slash', () => {
    const out = again(
      ['a b', 'a/b', 'a_b'].map((id) => `# sent_id = ${id}\n(NN cafe\u0301)\n`).join(''),
    );
    expect(faultsIn(out)).toEqual([]);
    expect(out.match(/(?<=sent_id = ).*/g)).toEqual(['a_b', 'a_b-2', 'a_b-3']);
    expect(read(out).map(({ id }) => id)).toEqual(['a b', 'a/b', 'a_b']);
  });

  it('and gives a verb one subject and one object', () => {
    const tree =
      '(SBARQ (WHNP (WP What)) (SQ (VBD did) (NP (PRP she)) (VP (VB give) (NP (PRP him)))))';
    const relations = columns(again(tree), 7);
    expect(relations[2]).toBe('nsubj');
    expect(relations.toSorted()).toEqual(['aux', 'iobj', 'nsubj', 'obj', 'root']);
  });
});
