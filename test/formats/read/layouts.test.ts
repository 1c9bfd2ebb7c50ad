import { describe, expect, it } from 'vitest';
import { NoTreesError } from '../../../src/formats/read/errors.ts';
import { readText } from '../../../src/formats/read/read.ts';
import { DOGS, DOGS2, entriesOf, fixture, OWLS, scoresOf, treesOf, wordsOf } from './support.ts';

const r = String.raw;
const INDENTED = '(S\n  (NP (NNS Dogs))\n  (VP (VBP bark))\n  (. .))';
const CALLS =
  "Tree('S', [Tree('NP', [Tree('NNS', ['Dogs'])]), Tree('VP', [Tree('VBP', ['bark'])]), Tree('.', ['.'])])";
const NESTED = '["S", ["NP", ["NNS", "Dogs"]], ["VP", ["VBP", "bark"]], [".", "."]]';

describe('one tree', () => {
  it.each(
    Object.entries({
      'lower-case labels': '(root (s (np (nns Dogs)) (vp (vbp bark)) (. .)))',
      'non-breaking spaces': INDENTED.replaceAll(' ', '\u00a0'),
      'spaces inside the brackets': '( S ( NP ( NNS Dogs ) ) ( VP ( VBP bark ) ) ( . . ) )',
      'no spaces': '(S(NP(NNS Dogs))(VP(VBP bark))(. .))',
      'lost indentation': INDENTED.replaceAll('  ', ''),
      'lost indentation under a wrapper': `(ROOT\n${INDENTED.replaceAll('  ', '')})`,
      'a first line with words and no indentation': '(S (NP (NNS Dogs))\n(VP (VBP bark))\n(. .))',
      'closers on their own lines': '(S\n\t(NP\n\t\t(NNS Dogs)\n\t)\n\t(VP (VBP bark))\n\t(. .)\n)',
      'an e-mail’s line breaks': '(S (NP (NNS\nDogs)) (VP\n(VBP bark)) (.\n.))',
      'blank lines between its lines': INDENTED.replaceAll('\n', '\n\n'),
      'a terminal’s colours': `\x1b[32m${DOGS.replace('Dogs', '\x1b[1mDogs\x1b[0m')}`,
      'full-width brackets': DOGS.replaceAll('(', '（').replaceAll(')', '）'),
      'Stanford’s scores on labels':
        '(S [9.1] (NP [3.2] (NNS [3.0] Dogs)) (VP (VBP bark)) (. [0.1] .))',
      'Stanza’s labelled closers':
        '(_S (_NP (_NNS Dogs )_NNS )_NP (_VP (_VBP bark )_VBP )_VP (_. . )_. )_S',
      'fenced JSON': `\`\`\`json\n{"notes": [], "tree": "${DOGS}"}\n\`\`\``,
      'two wrappers': `( (TOP ${DOGS}) )`,
      'a quoted e-mail': INDENTED.replace(/^/gm, '> '),
      'a code comment': INDENTED.replace(/^/gm, '# '),
      'a doctest': `>>> print(tree)\n${INDENTED}\n>>> len(tree)\n3`,
      'doctest continuation lines': `>>> t = Tree.fromstring("""${INDENTED.replaceAll('\n', '\n... ')}""")`,
      'a Python string': `tree = Tree.fromstring('${DOGS}')`,
      'a notebook cell': `In [3]: sent._.parse_string\nOut[3]: '${DOGS}'`,
      'a string with escaped line ends': `Out[1]: u'${INDENTED.replaceAll('\n', '\\n')}'`,
      'pprint’s joined strings': `{'parse': '(S\\n'\n          '  (NP (NNS Dogs))\\n'\n          '  (VP (VBP bark)) '\n          '(. .))'}`,
      'a Python dictionary': `{'tokens': ['Dogs', 'bark', '.'], 'pos_tags': ['NNS', 'VBP', '.'], 'trees': '${DOGS}'}`,
      'a notebook file': JSON.stringify(
        {
          cells: [{ outputs: [{ text: `${INDENTED}\n`.split(/(?<=\n)/) }], source: ['print(t)'] }],
        },
        null,
        1,
      ),
      'CoreNLP’s XML': `<?xml version="1.0"?>\n<root><sentence id="1"><parse>(ROOT ${DOGS}) </parse></sentence></root>`,
      'CoreNLP’s further trees': `Constituency parse:\n${DOGS}\n\nBinary Constituency parse:\n${DOGS2}\n`,
      'CoreNLP’s further trees in JSON': JSON.stringify({
        sentences: [{ parse: DOGS, binaryParse: DOGS2, tokens: [{ word: '(' }] }],
      }),
      'a sentence of prose': `The parse (see above) is ${DOGS}, I think (really).`,
      'a remark in brackets': `(compare ${DOGS} here)`,
      'curly quotes around it': `It gave “${DOGS}”.`,
      'a chat that quotes its phrases': `So (NP (NNS Dogs)) is the subject:\n\n    ${DOGS}\n\n- verb: \`(VP (VBP bark))\`\n`,
      'NLTK calls in double quotes': CALLS.replaceAll("'", '"'),
      'NLTK calls in curly quotes': CALLS.replace(/'([^']*)'/g, '‘$1’'),
      'NLTK calls in a list, over lines': `[${CALLS.replaceAll(', Tree', ',\n  ParentedTree')}]`,
      'Python 2’s strings': CALLS.replace(/'([^']*)'/g, "u'$1'"),
      'a chunker’s pairs':
        "Tree('S', [Tree('NP', [('Dogs', 'NNS')]), Tree('VP', [('bark', 'VBP')]), ('.', '.')])",
      'nested lists': NESTED,
      'nested lists in JSON': JSON.stringify({ tree: JSON.parse(NESTED) }, null, 2),
      'indented nested lists': JSON.stringify(JSON.parse(NESTED), null, 2),
      'nested tuples': NESTED.replaceAll('[', '(').replaceAll(']', ')').replaceAll('"', "'"),
      'word/TAG leaves': '(S (NP Dogs/NNS) (VP bark/VBP) ./.)',
      'word_TAG leaves': '[S [NP Dogs_NNS] [VP bark_VBP] ._.]',
      'parent annotation and binary nodes':
        '(S^ROOT (NP^S (NNS Dogs)) (@S (VP^S (VBP bark)) (. .)))',
      'NLTK’s normal form': '(S (NP (NNS Dogs)) (S|<VP-.> (VP (VBP bark)) (. .)))',
      'words in brackets of their own': '(S (NP (NNS (Dogs))) (VP (VBP (bark))) (. (.)))',
      'CorpusSearch’s comments': `/*\nsearch (NP (X y)) here\n*/\n/~*\nDogs bark.\n*~/\n( (CODE <P_1>) ${DOGS} (ID A,1))`,
      'subscript labels': '[_S [_NP [_NNS Dogs]] [_{VP} [_VBP bark]] [. .]]',
      'LaTeX subscript labels': r`[$_{S}$ [\textsubscript{NP} [$_{NNS}$ Dogs]] [$_{VP}$ [$_{VBP}$ bark]] [. .]]`,
      'labels after their brackets': '[[[Dogs]NNS]NP [[bark]VBP]_VP [. .]]S',
      'SyntaxTree’s indices and triangles': '[S [NP_1 [NNS Dogs]] [^VP [VBP "bark"]] [. .]]',
      'tikz-qtree': r`\begin{tikzpicture}[level distance=30pt]
      \Tree [.S [.\node(a){NP}; [.NNS \textit{Dogs} ] ] % the subject [sic]
        \edge[dashed]; [.VP [.VBP {bark} ] ].VP [.{.} . ] ]
      \draw[->] (a) to (b);
      \end{tikzpicture}`,
      'forest with options': r`\documentclass[a4paper]{article}\usepackage[linguistics]{forest}
      \begin{forest} for tree={s sep=2mm}
      [S, name=top [NP$_i$,draw,fill={red!20} [NNS [Dogs, tier=word]]] [VP, my style [VBP\\bark]] [{.} [{.}]]]
      \end{forest}`,
      'CoNLL-2005 columns': 'Dogs NNS (S(NP*) (A0*)\nbark VBP (VP*) (V*)\n. . *) *\n',
    }),
  )('is read from %s', (_, text) => {
    expect(treesOf(text)).toEqual([DOGS]);
  });

  it.each([
    [
      '( (S (NP-SBJ-1 The dog)\n     (VP says\n\t(SBAR 0 (S (NP-SBJ *-1) (VP barks))))\n     .))',
      'The dog says barks .',
    ],
    [r`\Tree [.S \qroof{the old dog}.NP [.V\1 [.V sleeps ] ] ]`, 'the old dog sleeps'],
    [
      r`\Tree [.S [.NP \edge[roof]; {the old dog} ] [.VP costs 5\% \& caf\'e ] ]`,
      'the old dog costs 5% & café',
    ],
    ['[S [NP [the old dog, roof]] [VP [V [sleeps]]]]', 'the old dog sleeps'],
    ['[S [NP [N [I]]] [VP [V [saw]] [NP [a dog]]]]', 'I saw a dog'],
    ['[S [NP ^the old dog] [VP^ sleeps]]', 'the old dog sleeps'],
    ["[CP [C] [TP [DP the dog] [T' [T] [VP sleeps]]]]", 'the dog sleeps'],
    ['[S [NP Dogs] [, ,] [NP cats (too)] [VP bark]]', 'Dogs , cats (too) bark'],
    ['(S (NP (_ Dogs)) (VP (_ bark)))', 'Dogs bark'],
    ['(NP (NN friend(s)) (NFP :-)) (SYM \\) (-LRB- \\() (-RRB- \\)))', 'friend(s) :-) \\ ( )'],
    ['(NP (( () (NN tea) () )))', '( tea )'],
    ['(SENT (SN (ART Le) (NC chien)) (VN (VERBE dort)))', 'Le chien dort'],
    ['(3 (2 Dogs) (4 (3 bark) (2 .)))', 'Dogs bark .'],
    ['(NP the dog)', 'the dog'],
    ['(NN dog)', 'dog'],
    [r`'(S (NP (NNP Al) (POS \'s)) (NN "x"))'`, 'Al \'s "x"'],
    ['"(S (`` "") (NN a,b) (\'\' ""))"', '" a,b "'],
    ['"(S (`` ") (NN a) (\'\' "))"', '" a "'],
    ['<parse>(NP (NNP AT&amp;T) (SYM &lt;))</parse>', 'AT&T <'],
    [r`{"parse": "(NP (NNP Zo\u00eb) (NN a\\b))"}`, 'Zoë a\\b'],
  ])('has its words in %s', (text, words) => {
    expect(entriesOf(text).map(wordsOf)).toEqual([words]);
  });

  it('has its quotation tags back after a word processor', () => {
    expect(treesOf('(S (“ “) (UH Hi) (” ”))')).toEqual(["(S (`` “) (UH Hi) ('' ”))"]);
  });

  it('gets tags in place of a parser’s dummies', () => {
    expect(treesOf('(S (NP (XX the) (XX dog)) (VP (XX is)))')).toEqual([
      '(S (NP (DT the) (NN dog)) (VP (VBZ is)))',
    ]);
  });
});

describe('several sentences', () => {
  const rows = (name: string, word: string) =>
    `d 0 0 ${name} NNS (TOP(S(NP*) -\nd 0 1 ${word} VBP (VP*) (V*)\nd 0 2 /. . *)) -\n\n`;
  it.each(
    Object.entries({
      'one line': `${DOGS} ${OWLS}`,
      'one line with no space': DOGS + OWLS,
      'a Python list': `['${DOGS}', "${OWLS}"]`,
      'a printed list': `[${DOGS}, ${OWLS}]`,
      'a printed tuple': `(${DOGS}, ${OWLS})`,
      'a list of square trees': `[${`${DOGS}, ${OWLS}`.replaceAll('(', '[').replaceAll(')', ']')}]`,
      'a JSON list': JSON.stringify([DOGS, OWLS], null, 2),
      'a JSON object': JSON.stringify({ trees: [DOGS, OWLS] }),
      'one JSON string': JSON.stringify({ output: `${DOGS}\n${OWLS}` }),
      'CoNLL-2012': `#begin document (d); part 000\n${rows('Dogs', 'bark')}${rows('Owls', 'hoot')}#end document\n`,
      'CoreNLP’s text': [DOGS, OWLS]
        .map((tree) => `Sentence #1 (3 tokens):\nA (b) [c].\n${tree}\npunct(a-1, (-2)\n`)
        .join('\n'),
      'files joined with their byte-order marks': `\ufeff${DOGS}\n\ufeff${OWLS}`,
      'uneven indentation': `${DOGS}\n   ${OWLS}`,
      'a Markdown table': `| tree |\n|---|\n| ${DOGS} |\n| ${OWLS} |`,
    }),
  )('are read from %s', (_, text) => {
    expect(treesOf(text)).toEqual([DOGS, OWLS]);
  });

  it.each(
    Object.entries({
      'JSON Lines': `{"id": "a1", "tree": "${DOGS}"}\n{"tree": "${OWLS}", "id": "a2"}\n`,
      'Python dictionaries': `[{'id': 'a1', 'tree': '${DOGS}'}, {'tree': '${OWLS}', 'id': 'a2'}]`,
      CSV: `id,text,tree\na1,"Dogs, bark",${DOGS}\na2,Owls,"${OWLS}"\n`,
      'CSV with every field quoted': `"tree";"id"\n"${INDENTED}";"a1"\n"${OWLS}";"a2"\n`,
      'TSV with no header': `a1\tDogs bark.\t${DOGS}\na2\tOwls hoot.\t${OWLS}\n`,
      'TSV with the id last': `${DOGS}\ta1\n${OWLS}\ta2\n`,
      comments: `# sent_id = a1\n${DOGS}\n\n# id: a2\n${OWLS}\n`,
      'a name before each tree': `a1: ${DOGS}\na2 ${OWLS}\n`,
      'CoNLL-U': [DOGS, OWLS]
        .map(
          (tree, i) =>
            `# sent_id = a${i + 1}\n# constituency = ${tree}\n` +
            [1, 2, 3].map((id) => `${id}\t(\t(\tPUNCT\t-LRB-\t_\t0\troot\t_\t_\n`).join(''),
        )
        .join('\n'),
    }),
  )('keep their ids in %s', (_, text) => {
    expect(treesOf(text)).toEqual([DOGS, OWLS]);
    expect(entriesOf(text).map(({ id }) => id)).toEqual(['a1', 'a2']);
  });

  it.each([
    `id,tree\n1,oops\n2,${OWLS}`,
    `{"tree": "oops"}\n{"tree": "${OWLS}"}`,
    `0 ||| -1 ||| oops\n1 ||| -1 ||| ${OWLS}`,
    `(DT The) (NN dog)\n${OWLS}`,
  ])('keep the place of what should be a tree and is not in %s', (text) =>
    expect(treesOf(text)).toEqual(['malformed', OWLS]),
  );

  it('keep the numbers of a handout', () => {
    expect(entriesOf(`1. ${DOGS}\n(2a) ${OWLS}\n3) ${DOGS}`).map(({ id }) => id)).toEqual([
      '1',
      '2a',
      '3',
    ]);
  });

  it('keep their comments in order, the last ones too', () => {
    const text = `# one\n% two\n${DOGS} # three\n;; four ${DOGS}\n${OWLS}\n# five`;
    expect(entriesOf(text).map(({ comments }) => comments)).toEqual([
      ['one', 'two', 'three'],
      [`four ${DOGS}`, 'five'],
    ]);
  });

  it.each(['(())', '()', '( )', '(ROOT)', '(TOP ())', '[]', 'None', '-Infinity\t(())', 'NO PARSE'])(
    'keep the place of the failure %s',
    (mark) => {
      expect(treesOf(`${DOGS}\n${mark}\n${OWLS}`)).toEqual([DOGS, 'failed', OWLS]);
    },
  );

  it.each([
    `{"parse": "${DOGS}"}\n{"parse": null}\n{"parse": "${OWLS}"}`,
    `id,tree\n1,${DOGS}\n2,\n3,${OWLS}`,
    `a\t${DOGS}\nb\t\nc\t${OWLS}`,
    `a\t${DOGS}\nb\t(())\nc\t${OWLS}`,
  ])('keep the place of a record with no tree in %s', (text) =>
    expect(treesOf(text)).toEqual([DOGS, 'failed', OWLS]),
  );
});

describe('candidates', () => {
  const both = `${DOGS} | ${DOGS2}`;
  const list = (row: (tree: string, score: number, id: number, rank: number) => string) =>
    [row(DOGS, -1.5, 7, 1), row(DOGS2, -2, 7, 2), row(OWLS, -3, 8, 1)].join('\n');

  it.each(
    Object.entries({
      'scores before': list((tree, score) => `${score} ${tree}`),
      'scores after': list((tree, score) => `${tree}\t${score}`),
      'scores above': list((tree, score) => `${score}\n${tree}`),
      'scores below': list((tree, score) => `${tree}\n${score}`),
      'named scores': list((tree, score, _, rank) => `Parse ${rank} (score: ${score})\n${tree}\n`),
      'non-breaking spaces': list((tree, score, id) =>
        `${id} ||| ${score} ||| ${tree}`.replaceAll(' ', '\u00a0'),
      ),
      'scores in comments': list((tree, score) => `# score = ${score}\n${tree}`),
      ranks: list((tree, score, _, rank) => `${rank}\t${score}\t${tree}`),
      'ids and ranks': list((tree, score, id, rank) => `${id}\t${rank}\t${score}\t${tree}`),
      'Moses’s order of columns': list((tree, score, id) => `${id} ||| ${tree} ||| ${score}`),
      'decimal commas': `id;score;tree\n${list((tree, score, id) => `${id};${String(score).replace('.', ',')};${tree}`)}`,
      'Python pairs': `[(${-1.5}, '${DOGS}'), (-2, '${DOGS2}')]\n[('${OWLS}', -3)]`,
      probabilities: list((tree, score) => `${Math.exp(score)}\t${tree}`),
      'disco-dop’s probabilities': list((tree, score) => `prob=${Math.exp(score)}\n${tree}`),
      'bitpar’s logarithms': list((tree, score) => `logvitprob=${score}\n${tree}`),
      'JSON Lines': list((tree, score, id) => JSON.stringify({ id, tree, score })),
      'JSON lists': JSON.stringify(
        [
          {
            candidates: [
              { tree: DOGS, score: -1.5 },
              { score: -2, tree: DOGS2 },
            ],
            id: 7,
          },
          { trees: [OWLS], scores: [-3] },
        ],
        null,
        1,
      ),
    }),
  )('are grouped and scored with %s', (_, text) => {
    expect(treesOf(text, { repeats: 'sentences' })).toEqual([both, OWLS]);
    expect(scoresOf(entriesOf(text))).toEqual([[-1.5, -2], [-3]]);
  });

  it('keep a probability that is too small for a number, and drop one of zero', () => {
    expect(scoresOf(entriesOf(`${DOGS} (p=1e-400)\n${DOGS2} (p=0)`))).toEqual([
      [-921.034, undefined],
    ]);
  });

  it.each([
    'kbest-nltk.txt',
    'kbest-bllip.txt',
    'kbest-bllip-scoredparse.txt',
    'kbest-stanford.txt',
    'kbest-pipes.txt',
    'kbest-berkeley.txt',
    'kbest-bitpar.txt',
  ])('of a sentence that comes twice stay two lists in %s', (name) => {
    const [first] = entriesOf(fixture(name));
    const lines = fixture(name).split('\n').slice(0, first.lines![1]).join('\n');
    const gap = /berkeley/.test(name) ? '\n\n' : '\n';
    const entries = entriesOf(lines + gap + lines.replace(/^0 /gm, '1 '));
    expect(entries.map(({ parses }) => parses.length)).toEqual([2, 2]);
  });

  it.each([
    ['guess', [both, OWLS, OWLS], 'candidates'],
    ['sentences', [DOGS, DOGS2, OWLS, OWLS], 'sentences'],
    ['candidates', [both, `${OWLS} | ${OWLS}`], 'candidates'],
  ] as const)('without scores follow the setting %s', (repeats, trees, taken) => {
    const text = [DOGS, DOGS2, OWLS, OWLS].join('\n');
    expect(treesOf(text, { repeats })).toEqual(trees);
    expect(readText(text, 'in', { repeats }).reading.repeats).toBe(taken);
  });

  it('with different ids are different sentences', () => {
    expect(treesOf(`a\t${DOGS}\nb\t${DOGS2}`, { repeats: 'candidates' })).toEqual([DOGS, DOGS2]);
  });

  it('that are broken are reported without shifting the sentences', () => {
    const { entries, reading } = readText(
      `2\t1\n-1\n${DOGS.slice(0, -1)}\n-2\n${DOGS2}\n\n1\t2\n-3\n${OWLS}`,
      'in',
    );
    expect(entries.map(({ id, parses }) => [id, parses.length])).toEqual([
      ['1', 1],
      ['2', 1],
    ]);
    expect(reading.badCandidates).toMatchObject([{ line: 3, repair: { insert: ')' } }]);
  });
});

describe('text with no tree', () => {
  const refusalOf = (text: string) => {
    try {
      return readText(text, 'in');
    } catch (error) {
      return error as NoTreesError;
    }
  };

  it.each([
    'He left (quickly) [sic].',
    '(He left (very quickly) that day.)',
    '(I think (so).)',
    '(A dog barked)',
    '(in (most) cases)',
    '(see (Smith 2001))',
    '(a) First. (b) Second (or (c) third).',
    '1) One :) two :( three',
    'The result (P < 0.05) held (N = 20) [1] [2, 3] [[4]].',
    'The subject (NP) precedes the verb (VP).',
    'Copyright (C) 2031 (NATO (North Atlantic Treaty Organization))',
    'Call f(g(x), h(y)) or print().',
    'An unclosed (remark goes on\nand on.',
    'It ends in a bracket (',
    '[Music]\n(Applause)\n(LAUGHTER)\n[A voice] Hello.',
    '- [ ] buy milk\n- [x] see [the docs](here)',
    '# A title\n\n3 dogs\nbarked.\n0 cats\n',
    'None',
    'Yes, he did.\nNo, she did.',
    'She said "(never mind)" and left.',
  ])('is prose: %s', (text) => {
    expect(refusalOf(text)).toBeInstanceOf(NoTreesError);
    expect(refusalOf(text)).toMatchObject({ prose: true });
  });

  it.each([
    [' \n', /is empty\. Stemma expects/],
    ['name,age\nAnn,31\nBo,4\n', /is a table with no trees/],
    ['{"name": "Ann"}', /holds no trees/],
    ['<?xml version="1.0"?><a>b</a>', /holds no trees/],
  ])('is not prose: %s', (text, message) => {
    expect(refusalOf(text)).toMatchObject({
      prose: false,
      message: expect.stringMatching(message),
    });
  });
});

describe('an id that is named above or around a tree', () => {
  it.each(
    Object.entries({
      'the Chinese Treebank’s element': (id: string, tree: string) =>
        `<S ID=${id}>\n( ${tree} )\n</S>`,
      'CoreNLP’s XML': (id: string, tree: string) =>
        `<sentence id="${id}">\n<token id="9"/>\n<parse>${tree}</parse>\n</sentence>`,
      'an element on the tree’s line': (id: string, tree: string) =>
        `<s n="0" id="${id}">${tree}</s>`,
      YAML: (id: string, tree: string) => `- id: ${id}\n  tree: ${tree}`,
    }),
  )('is kept from %s', (_, record) => {
    const text = `${record('a1', DOGS)}\n${record('a2', OWLS)}\n`;
    expect(entriesOf(text).map(({ id }) => id)).toEqual(['a1', 'a2']);
    expect(treesOf(text)).toEqual([DOGS, OWLS]);
  });
});

describe('after an unscored list', () => {
  const list = `${DOGS}\n${DOGS2}\n`;
  const sizes = (text: string) => entriesOf(text).map(({ parses }) => parses.length);

  it('equal trees are one list if blank lines set the lists off, and else sentences', () => {
    expect(sizes(`${list}\n${OWLS}\n${OWLS}\n\n${list}`)).toEqual([2, 2, 2]);
    expect(sizes(`${list}${OWLS}\n${OWLS}\n${list}`)).toEqual([2, 1, 1, 2]);
  });

  it('a broken candidate is reported, and adds no sentence', () => {
    const { entries, reading } = readText(`${list}${OWLS}\n${OWLS.slice(0, -1)}\n${list}`, 'in');
    expect(entries.map(({ parses }) => parses.length)).toEqual([2, 1, 2]);
    expect(reading.badCandidates).toMatchObject([{ line: 4 }]);
  });
});

describe.each([0, 1])('strings that end in a line end, in JSON indented by %i', (indent) => {
  it('are one text in a notebook, whatever its other lines say', () => {
    const text = `Loading\n${INDENTED}\nDone, and next\n${OWLS}\n`.split(/(?<=\n)/);
    const notebook = JSON.stringify({ cells: [{ outputs: [{ text }] }] }, null, indent);
    expect(treesOf(notebook)).toEqual([DOGS, OWLS]);
  });

  it('do not run into the next key', () => {
    const records = [DOGS, OWLS].map((tree, id) => ({ text: 'a\n', parse: `${tree}\n`, id }));
    const text = JSON.stringify(records, null, indent);
    expect(treesOf(text)).toEqual([DOGS, OWLS]);
    expect(entriesOf(text).map(({ id }) => id)).toEqual(['0', '1']);
  });
});
