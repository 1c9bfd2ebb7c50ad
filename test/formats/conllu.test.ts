import { sentenceConllToJson } from 'conllup/lib/conll';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createConlluReader, looksLikeConllu } from '../../src/formats/conllu/reader.ts';
import { flatStructure } from '../../src/tds/flat.ts';
import { SEEDED } from '../support/arbitrary.ts';
import { build, notate } from '../support/notation.ts';
import { rowsOf } from '../support/ud.ts';
import { anySentence, readWith, sentenceOf, SONG, write } from './support.ts';

const read = (text: string) => readWith(createConlluReader('a.conllu'), text);
const commentsOf = (text: string) => text.split('\n').filter((line) => line.startsWith('#'));
const tabbed = (text: string) => text.replace(/^\d.*/gm, (row) => row.replaceAll(' ', '\t'));

const UPOS = /^(ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X)$/;

const SPANISH = tabbed(`# newdoc id = d
# sent_id = es-1
# text = Voy al mar.
1 Voy ir VERB v _ _ _ _ _
2-3 al _ _ _ _ _ _ _ _
2 a a ADP s _ _ _ _ _
3 el el DET d _ _ _ _ _
3.1 gran _ ADJ _ _ _ _ 4:amod _
4 mar mar _ n _ _ _ _ SpaceAfter=No
5 . . PUNCT f _ _ _ _ _
`);

describe('writing CoNLL-U', () => {
  it('gives universal tags and relations, and the blocks in MISC', () => {
    const rows = rowsOf(write('conllu', [SONG]));
    expect(rows.map((row) => [row[1], row[3], row[4], row[6], row[7]].join(' '))).toEqual([
      'Mary PROPN NNP 3 nsubj',
      'is AUX VBZ 3 aux',
      'singing VERB VBG 0 root',
      'an DET DT 8 det',
      'old ADJ JJ 8 amod',
      'and CCONJ CC 5 cc',
      'beautiful ADJ JJ 5 conj',
      'song NOUN NN 3 obj',
      '. PUNCT . 3 punct',
    ]);
    expect(rows[4][9]).toBe(
      'Block=5|Role=content|OrigCat=J|DerivedCat=J|ConjunctOf=4|OrigCat[4]=J|DerivedCat[4]=J|Governor[4]=3',
    );
  });

  it('is a tree with one root to ArboratorGrew’s reader', () => {
    fc.assert(
      fc.property(anySentence, (sentence) => {
        const { treeJson, metaJson } = sentenceConllToJson(write('conllu', [sentence]));
        const nodes = Object.values(treeJson.nodesJson);
        expect(Object.keys(metaJson).slice(0, 2)).toEqual(['sent_id', 'text']);
        expect(nodes.map((node) => node.FORM)).toEqual(sentence.tds!.words.map((w) => w.form));
        expect(nodes.filter((node) => node.HEAD === 0)).toHaveLength(1);
        for (const [w, node] of nodes.entries()) {
          expect(node.UPOS).toMatch(UPOS);
          expect(node.DEPREL === 'root').toBe(node.HEAD === 0);
          expect(node.MISC.Block).toBe(String(sentence.tds!.words[w].block + 1));
          let head = node.HEAD;
          for (let steps = 0; head > 0 && steps < nodes.length; steps++)
            head = nodes[head - 1].HEAD;
          expect(head).toBe(0);
        }
      }),
      SEEDED,
    );
  });

  it('numbers sentences that have no id, and keeps an equals sign in the text', () => {
    const sentence = sentenceOf(build('x = 1', '[V = [N x] [N 1]]'), { comments: ['a\nb'] });
    expect(commentsOf(write('conllu', [sentence]))).toEqual([
      '# sent_id = 1',
      '# text = x = 1',
      '# a',
      '# b',
    ]);
  });

  it('keeps the given text and its order among the comments, and marks missing spaces', () => {
    const comments = ['text = It rains.', 'sent_id = 7', 'genre = news'];
    const tds = build('It rains .', '[V rains ^. [N It]]');
    const text = write('conllu', [sentenceOf(tds, { id: '7', comments })]);
    expect(commentsOf(text)).toEqual(comments.map((comment) => `# ${comment}`));
    expect(rowsOf(text).map((row) => row[9].includes('SpaceAfter=No'))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('keeps a text that is not the words under another key', () => {
    expect(commentsOf(write('conllu', read(SPANISH.replace('al mar', 'al río'))))).toEqual([
      '# newdoc id = d',
      '# sent_id = es-1',
      '# text = Voy al mar.',
      '# original_text = Voy al río.',
    ]);
  });
});

describe('reading CoNLL-U', () => {
  it('reads other people’s with no heads as tagged words', () => {
    const tokens = ['Voy VERB', 'a ADP', 'el DET', 'mar n', '. PUNCT'].map((token) => {
      const [form, tag] = token.split(' ');
      return { form, tag };
    });
    expect(looksLikeConllu(SPANISH)).toBe(true);
    expect(read(SPANISH)).toMatchObject([
      { id: 'es-1', candidates: [], tds: flatStructure(tokens) },
    ]);
  });

  it('converts the tree of a constituency comment', () => {
    const text = `# constituency = (ROOT (NP (DT a) (NN cat)))
1 a _ _ _ _ _ _ _ _
2 cat _ _ _ _ _ _ _ _`;
    expect(notate(read(tabbed(text))[0].tds!)).toBe('[N ~a cat]');
  });

  it.each([
    ['\t_\tPROPN', '\tPROPN', 'the line has 9 tab-separated columns, not 10'],
    ['2\tis', '7\tis', 'word 2 is numbered “7”'],
    ['Block=1|Role=functional', '_', '“is” has no Block or Role'],
    ['OrigCat=V|', '', 'block 1 lacks a category'],
    ['Governor=1', 'Governor=9', /does not hang from an earlier block/],
  ])('reports a sentence whose “%s” became “%s”, and reads on', (before, after, cause) => {
    const [bad, good] = read(write('conllu', [SONG, SONG]).replace(before, after));
    expect(bad.problem!.cause).toMatch(cause);
    expect(bad.problem!.text).toContain('singing');
    expect(good).toEqual(SONG);
  });
});
