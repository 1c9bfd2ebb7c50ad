// Files that were once misread, each of which stands for a kind, and others of those kinds.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { analysisOf, toEntry, toSentence, type Entry } from '../../../src/document/entry.ts';
import { readText } from '../../../src/formats/read/read.ts';
import { isMark, sentenceText } from '../../../src/tds/tds.ts';
import { notate } from '../../support/notation.ts';
import { DOGS, DOGS2, entriesOf, OWLS, scoresOf, shown, treesOf, wordsOf } from './support.ts';

const r = String.raw;
const fault = (name: string) =>
  readFileSync(new URL(`../../fixtures/faults/${name}`, import.meta.url), 'utf8');
const gist = (entry: Entry) =>
  entry.problem ? `${entry.problem.kind} on line ${entry.problem.line}` : wordsOf(entry);
const notesOf = (text: string) => readText(text, 'in').reading.notes.join(' ');

const SHE = 'She saw men with hats';
const PUPILS = 'Pupils reached river huts drank green tea .';

describe('the file', () => {
  it.each<[string, string[], { ids?: string[]; scores?: unknown; note?: RegExp }?]>([
    ['dropped-tree-label-x.prd', ['Owls hoot .', 'Fresh Bread ?', 'Rain fell .']],
    ['foreign-tags-spmrl.mrg', ['Le boulanger vend du pain .']],
    ['foreign-tags-negra-dollar-paren.mrg', ['Der Bäcker verkauft Brot .', '" Sie singt " .']],
    ['discbracket-index-word.dbr', ['What did she bake ?'], { note: /Discontinuous/ }],
    ['discbracket-tab-sentence.dbr', ['Owls hoot .']],
    ['word-lemma-leaves-doubled.tbf', ['Las lechuzas cantan'], { note: /lemmas/ }],
    ['word-lemma-balanced-called-extra.tbf', ['Las lechuzas cantan']],
    ['word-lemma-leaves-refused.tbf', ['La lechuza canta .']],
    ['collins-raw-punc.txt', ['The owl hunts mice .'], { scores: [[-31.5]] }],
    ['square-rsyntaxtree-markup.txt', ['the old owl hoots']],
    ['square-balanced-called-extra.txt', ['malformed on line 1']],
    ['csv-line-break-in-cell.csv', ['Rain fell', 'Bread rises'], { ids: ['a1', 'a2'] }],
    ['cut-tree-swallows-last.mrg', ['Owls hoot', 'malformed on line 2', 'We left']],
    ['hanlp-two-trees.json', ['农民 休息 。', '学生 来到 河边 小屋 喝 绿 茶 。']],
    ['hanlp-english.json', [PUPILS, PUPILS]],
    ['floresta-bare-punctuation.ptb', ['A coruja canta .']],
    ['smiley-word.mrg', ['We won :)', 'We won :)']],
    ['backslash-word.mrg', ['We typed \\']],
    ['balanced-looks-like-smiley.mrg', ['note :- helps .']],
    ['street-taken-for-header.txt', ['The street flooded', 'Rain fell']],
    ['kbest-berkeley-blank-failure.txt', [SHE, 'failed on line 4', 'It rains']],
    ['kbest-berkeley-ec-likelihood.txt', [SHE], { scores: [[-41.25, -42.5]] }],
    ['kbest-stanford-xml.txt', [SHE], { scores: [[-41.25, -42.5]], ids: ['1'] }],
    ['bllip-named.txt', [SHE, 'It rains'], { ids: ['s1', 's2'] }],
  ])('%s gives %j', (name, sentences, { ids, scores, note } = {}) => {
    const { entries, reading } = readText(fault(name), name, { repeats: 'sentences' });
    expect(entries.map(gist)).toEqual(sentences);
    if (ids) expect(entries.map(({ id }) => id)).toEqual(ids);
    if (scores) expect(scoresOf(entries)).toEqual(scores);
    if (note) expect(reading.notes.join(' ')).toMatch(note);
  });

  it('switchboard-dfl-code.mrg has two sentences, and its speaker as a comment', () => {
    const text = fault('switchboard-dfl-code.mrg');
    expect(entriesOf(text).map(({ comments }) => comments)).toEqual([['SpeakerA1 .'], []]);
    expect(notesOf(text)).toMatch(/speaker/);
  });

  it('collins-raw-punc.txt has its full stop as punctuation', () => {
    const { words } = analysisOf(entriesOf(fault('collins-raw-punc.txt'))[0])!.tds;
    expect(words.filter(isMark)).toMatchObject([{ tag: '.', role: 'punctuation' }]);
  });

  it('square-balanced-called-extra.txt gets a true message', () => {
    const [{ problem }] = entriesOf(fault('square-balanced-called-extra.txt'));
    expect(problem!.cause).toBe('The tree has no words.');
  });

  it.each(['streets', 'tree', 'roads'])(
    'street-taken-for-header.dp with %s has no trees',
    (word) => {
      const text = fault('street-taken-for-header.dp').replace('streets', word);
      expect(() => entriesOf(text)).toThrow(/holds no trees/);
    },
  );
});

describe('leaves', () => {
  it.each([
    // AnCora, IcePaHC, and the lemmatised historical corpora.
    ['(S (sn.e-SUJ *0*) (grup.verb (vmis3s0 fue ir)) (Z 12 12) (Fp . .))', 'fue 12 .'],
    ['(\n  (sn (grup.nom (ncms000 Fin fin))))', 'Fin'],
    ['( (IP-MAT (NP-SBJ (PRO-N Hann-hann)) (VBDI kom-koma) (. .-.)) (ID A,.1))', 'Hann kom .'],
    ['( (IP-MAT (NP-SBJ (PRO he@l=he)) (VBD came@l=come)) (ID A,1))', 'he came'],
    ['( (IP-MAT (NP-SBJ (PRO (ORTHO he) (METADATA (LEMMA he)))) (VBD (ORTHO came))))', 'he came'],
    ['(S (NP (PRP We we)) (VP (VBD went go)))', 'We went'],
    // These have no lemmas.
    ['(INTJ (UH no no))', 'no no'],
    ['(INTJ (UH bye-bye))', 'bye-bye'],
    ['(NP (JJ well-known) (NN x-ray))', 'well-known x-ray'],
    ['[O [SN el perro] [SV come carne]]', 'el perro come carne'],
    ['[S [NP the theory] [VP was washed]]', 'the theory was washed'],
    // Floresta, SPMRL, NEGRA and Collins's parser.
    [
      '(STA+fcl (SUBJ+np («)(H+n dia)(»)(N</ADVL[-1]+adv cá))(P+v-fin veio)(...))',
      '« dia » cá veio ...',
    ],
    ['(STA+fcl (SUBJ+np (")(H+n dia)("))(P+v-fin veio))', '" dia " veio'],
    ['( (SENT (PONCT##lem=(|cpos=PONCT## -LRB-) (NC##lem=a~b## mot)))', '( mot'],
    ['(VROOT ($( () (S (PPER Sie) (VVFIN singt)) ($( )) ($. .))', '( Sie singt ) .'],
    ['(VROOT ($(-- ") (S (PPER Sie) (VVFIN singt)) ($(-- "))', '" Sie singt "'],
    ['(TOP~go~1~1 (SG~go~1~1 (VP~go~1~1 ``/PUNC`` go/VB ,/PUNC, ?/PUNC. ) ) )', '`` go , ?'],
    // Brackets within words.
    ['(S (VP (VBD won)) (NFP :() (NFP ;-)) (SYM =)))', 'won :( ;-) =)'],
    ['(S (VP (VBD won)) (: :-) (NP (NN a\\)))', 'won :- a\\'],
    // RSyntaxTree, jsSyntaxTree and forest.
    [
      r`[S [NP ^#@red:the<>old\nowl] [%@yellow:VP [V *hoots*] [AdvP ***very loudly***]]]`,
      'the old owl hoots very loudly',
    ],
    [r`[S [NP =Ann=] [VP [V wrote] [NP a\-b \[c\]]]]`, 'Ann wrote a-b [c]'],
    ['[S [NP *the*<>*cat*] [VP sleeps]]', 'the cat sleeps'],
    ['["Main clause" [NP "the dog"] [VP [V^0 barks]]]', 'the dog barks'],
    ["[TP [DP[+wh] who] [T'[uN] [T[+past, -pl] did] [VP [V[inf] go]]]]", 'who did go'],
    ['[S[NP[John]][VP[V[saw]][NP[her]]]]', 'John saw her'],
    ['[S [NN #tag] [NN *a*] [SYM \\]]', '#tag *a* \\'],
    // HanLP without a tagger, among its other results.
    [
      '{"tok": [["他", "来"]], "ner": [[["他", "PERSON", 0, 1]]], "con": [["TOP", [["IP", [["NP", [["_", ["他"]]]], ["VP", [["_", ["来"]]]]]]]]]}',
      '他 来',
    ],
  ])('of %s are %s', (text, words) => expect(entriesOf(text).map(gist)).toEqual([words]));
});

describe('discontinuous brackets', () => {
  const HEARING =
    '(ROOT (S (NP (NP (DT 0) (NN 1)) (PP (IN 4) (NP (NNS 5)))) (VP (VBZ 2) (VP (VBN 3))) (. 6)))\t' +
    'A hearing is scheduled on taxes .';

  it.each([
    [fault('discbracket-index-word.dbr'), '[V ~did bake ^? [N What] [N she]]'],
    [HEARING, '[V ~is scheduled ^. [N ~A hearing [N>J ~on taxes]]]'],
  ])('keep their attachments in %s, also when stored', (text, blocks) => {
    const [entry] = entriesOf(text);
    const { tds } = analysisOf(entry)!;
    expect([sentenceText(tds), notate(tds)]).toEqual([wordsOf(entry), blocks]);
    expect(analysisOf({ ...toEntry(toSentence(entry)), tds: undefined })!.tds).toEqual(tds);
  });

  it('have what lies beyond a gap raised in the tree', () => {
    expect(treesOf(HEARING)).toEqual([
      '(S (NP (NP (DT A) (NN hearing))) (VP (VBZ is) (VP (VBN scheduled))) (PP (IN on) (NP (NNS taxes))) (. .))',
    ]);
  });

  it('have no gap where only punctuation hangs from the root', () => {
    const text = '(ROOT (S (NP (NNS 0=Dogs) (NNS 2=cats)) (VP (VBP 3=run))) (, 1=,))';
    expect(entriesOf(text)[0].parses).toEqual(
      entriesOf('(S (NP (NNS Dogs) (, ,) (NNS cats)) (VP (VBP run)))')[0].parses,
    );
    expect(notesOf(text)).toBe('');
  });

  it('may be counted from 1', () => {
    expect(treesOf('(S (VP (VBP 2)) (NP (NNS 1)) (. 3))\tOwls hoot .')).toEqual([OWLS]);
  });

  it('are candidates of one sentence, whatever the order of their leaves', () => {
    const text =
      'prob=0.5\n(S (VP (VB 1=go)) (NP (PRP 0=We)))\nprob=0.1\n(NP (PRP 0=We) (NN 1=go))';
    expect(entriesOf(text).map(({ parses }) => parses.length)).toEqual([2]);
  });

  it.each([
    ['(S (NP (NNS 0)) (VP (VBP 1)) (. 2))\tOwls hoot', /a tab and the sentence’s 3 words/],
    ['(S (NN 0=a) (NN 0=b))', /Two words have the number 0/],
  ])('are refused in %s', (text, cause) =>
    expect(entriesOf(text)[0].problem!.cause).toMatch(cause),
  );

  it.each(['(NP (CD 0) (CD 1))', '(NP (NN 1=2))'])('are not seen in %s', (text) =>
    expect(treesOf(text)).toEqual([text]),
  );
});

describe('layouts', () => {
  const both = `${DOGS} | ${DOGS2}`;

  it('keep a row whole when its cells have line breaks', () => {
    const text = `tree,text,id\n"${DOGS}","Dogs (all)\n# bark, ""so""\n\non",a1\n,"no\ntree",a2\n${OWLS},Owls,a3\n`;
    expect(entriesOf(text).map((entry) => [entry.id, shown(entry), entry.comments])).toEqual([
      ['a1', DOGS, ['text = Dogs (all) # bark, "so"  on']],
      ['a2', 'failed', ['text = no tree']],
      ['a3', OWLS, ['text = Owls']],
    ]);
  });

  it.each(['Rain (NP x)\nfell', '[Rain]\nfell', '(a)\n(b)'])(
    'keep the row of the cell %j',
    (cell) => {
      const entries = entriesOf(`id,text,tree\na1,"${cell}",${DOGS}\na2,x,${OWLS}`);
      expect(entries.map(({ id, comments }) => [id, ...comments])).toEqual([
        ['a1', `text = ${cell.replace('\n', ' ')}`],
        ['a2', 'text = x'],
      ]);
    },
  );

  it('keep an empty row’s place, whatever the trees’ column is called', () => {
    expect(treesOf(`id,output\na,${DOGS}\nb,\nc,${OWLS}`)).toEqual([DOGS, 'failed', OWLS]);
  });

  it('keep the place of a sentence that Stanford’s XML skipped', () => {
    const entries = entriesOf(`<s id="1">\n${DOGS}\n</s>\n<s id="2" skipped="true"/>\n`);
    expect(entries.map((entry) => [entry.id, shown(entry)])).toEqual([
      ['1', DOGS],
      ['2', 'failed'],
    ]);
  });

  it.each(['"-1,234.5"', '"-1.234,5"', '"-1 234,5"', '"(1234.5)"', '1234.5-', '－１２３４．５'])(
    'read the score %s as a spreadsheet meant it',
    (score) =>
      expect(scoresOf(entriesOf(`id,score,tree\na,${score},${DOGS}`))).toEqual([[-1234.5]]),
  );

  it('keep a candidate whose score cannot be read in its list, and say so', () => {
    const text = `id,score,tree\na,n/a,${DOGS}\na,-2,${DOGS2}`;
    expect(scoresOf(entriesOf(text, { repeats: 'sentences' }))).toEqual([[undefined, -2]]);
    expect(notesOf(text)).toMatch(/no score that could be read/);
  });

  it('keep the id of a tree that is set as code in a Markdown table', () => {
    const text = `| id | tree |\n|---|---|\n| a | \`${DOGS}\` |`;
    expect(entriesOf(text).map(({ id }) => id)).toEqual(['a']);
  });

  it('mention a record that has no tree', () => {
    const record = JSON.stringify({ id: 'b', tree: DOGS, tokens: [{ id: 1 }] });
    expect(notesOf(`{"id": "a"}\n${record}`)).toMatch(/Records with no tree/);
    expect(notesOf(record)).toBe('');
  });

  it('do not take the blank line below a title for an empty list', () => {
    expect(treesOf(`My parses\n\n-1\t( ${DOGS} )\n`)).toEqual([DOGS]);
  });

  it('know the trees’ column by the first tree', () => {
    const text = `id,tree,street\n1,,Main\n2,${DOGS},High\n3,tree,Low\nid,tree,street\n4,${OWLS},Old`;
    expect(treesOf(text)).toEqual(['failed', DOGS, 'malformed', OWLS]);
  });

  it('give each of the Berkeley parser’s empty lists its place', () => {
    const text = `\n-1\t( ${DOGS} )\n-2\t( ${DOGS2} )\n\n\n\n-3\t( ${OWLS} )\n\n`;
    expect(treesOf(text)).toEqual(['failed', both, 'failed', 'failed', OWLS]);
    expect(treesOf(text.replace(/\( \(|\) \)/g, (pair) => pair[0]))).toEqual([both, OWLS]);
  });

  it.each([
    [(score) => `${score}`, [-1.5, -2]],
    [(score) => `sentenceLikelihood -1.0,\tmaxRuleScore ${score}`, [-1.5, -2]],
    [(score) => `${score},\tsentenceLikelihood -1.0,\tmaxRuleScore -9.0`, [-1.5, -2]],
    [() => 'sentenceLikelihood -1.0', [undefined, undefined]],
  ])('take the candidate’s own score from the Berkeley parser’s ec_format (%#)', (line, scores) => {
    const text = `2\ta\n${line(-1.5)}\n(S1 ${DOGS} )\n${line(-2)}\n(S1 ${DOGS2} )\n\n0\tb\n\n`;
    expect(scoresOf(entriesOf(text))).toEqual([scores, []]);
  });

  it('drop the copy before a list in Stanford’s XML, and undo its escapes', () => {
    const element = (attributes: string, tree: string) =>
      `<s ${attributes}>\n  <tree style="oneline">\n(ROOT ${tree})\n  </tree>\n</s>\n\n`;
    const entries = entriesOf(
      element('id="1" score="-1.5"', DOGS) +
        element('id="1" n="1" score="-1.5"', DOGS) +
        element('id="1" n="2" score="-2.0"', DOGS2) +
        element('id="2" n="1" score="-3.0"', '(NP (NNP AT&amp;T))'),
    );
    expect(entries.map(shown)).toEqual([both, '(NP (NNP AT&T))']);
    expect(scoresOf(entries)).toEqual([[-1.5, -2], [-3]]);
  });

  it('take a name without a number for BLLIP’s id, but not an element', () => {
    const text = `<first> (S1 ${DOGS})\n<s> (S1 ${OWLS}) </s>`;
    expect(entriesOf(text).map(({ id }) => id)).toEqual(['first', undefined]);
  });

  it('do not take the closer of a list of trees for one too many', () => {
    const text = "trees = [\n  ['NP', ['NNS', 'Dogs']],\n  ['NP', ['NNS', 'Owls']]\n]";
    expect(treesOf(text)).toEqual(['(NP (NNS Dogs))', '(NP (NNS Owls))']);
  });

  it.each(['(SN la casa)', '[foo [bar baz]]', 'a\t(UTT+n Fim)', `% ${OWLS}`, `/* open\n${OWLS}`])(
    'mention %s, which may be a tree',
    (text) =>
      expect(notesOf(`${DOGS}\n${text}`)).toMatch(/passed over: 1 in all, the first on line [23]/),
  );
});
