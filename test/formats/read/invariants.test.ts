import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analysisOf } from '../../../src/document/entry.ts';
import { NoTreesError } from '../../../src/formats/read/errors.ts';
import { readText } from '../../../src/formats/read/read.ts';
import { faultOf } from '../../../src/tds/faults.ts';
import { sentenceText } from '../../../src/tds/tds.ts';
import { SEEDED } from '../../support/arbitrary.ts';
import { wordsOf } from './support.ts';

const RUNS = { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const PENN = ['S SBARQ FRAG', 'S NP VP PP SBAR X-HLN INTJ', 'NN VBD DT IN SYM NFP'];
/** Roots, phrases and tags. */
const LABELS = [
  PENN,
  ['IP CP', 'IP NP VP DNP', 'VV NN AD'],
  ['SENT', 'NP VN Srel', 'NC V DET'],
  ['sentence', 'sn grup.nom sp', 'ncms000 vmip3s0'],
  ['STA+fcl', 'SUBJ+np P<+np', 'H+n >N+art'],
  ['Satz', 'Subjekt Prädikat', 'Nomen Verb'],
  ['3', '1 2', '2 4'],
  ['A', 'B C S1', 'D E'],
];
const WORDS = 'owls hoot and 3 é 猫 , . ? % # " :- : a\\ \\ x=1'.split(' ');

type Node = { label: string; word?: string; children: Node[] };
type Below = (n: number) => number;
const draws = fc.infiniteStream(fc.noBias(fc.nat(99_999))).map(
  (stream): Below =>
    (n) =>
      stream.next().value % n,
);
const pick = <T>(below: Below, items: readonly T[]) => items[below(items.length)];

function treeOf(below: Below, labels: string[], words = WORDS): Node {
  const [roots, phrases, tags] = labels.map((list) => list.split(' '));
  const node = (depth: number): Node =>
    depth > 0 && below(4) < depth
      ? { label: pick(below, tags), word: pick(below, words), children: [] }
      : {
          label: pick(below, depth === 0 ? roots : phrases),
          children: Array.from({ length: 1 + below(3) }, () => node(depth + 1)),
        };
  return node(0);
}

const leaves = (node: Node): Node[] => (node.word ? [node] : node.children.flatMap(leaves));
const textOf = (node: Node) =>
  leaves(node)
    .map(({ word }) => word)
    .join(' ');

/** What stands before a child at some depth. */
type Gap = (depth: number, below: Below) => string;
const GAPS = {
  line: () => ' ',
  indented: (depth) => `\n${'  '.repeat(depth)}`,
  tabs: (depth, below) => (below(2) ? ' ' : `\n${'\t'.repeat(depth)}`),
  spaced: (depth) => `\n\n${' '.repeat(depth)}`,
  unindented: () => '\n',
} satisfies Record<string, Gap>;

function write(node: Node, [open, close]: string, gap: Gap, below: Below, depth = 1): string {
  const inner = node.children.map(
    (child) => gap(depth, below) + write(child, open + close, gap, below, depth + 1),
  );
  return `${open}${node.label}${node.word ? ` ${node.word}` : inner.join('')}${close}`;
}
const wrap = (label: string | null, node: Node): Node =>
  label === null ? node : { label, children: [node] };
const asList = (node: Node): unknown => [
  node.label,
  node.word ? [node.word] : node.children.map(asList),
];

function read(text: string) {
  try {
    return readText(text, 'in', { repeats: 'sentences' });
  } catch (error) {
    if (error instanceof NoTreesError) return null;
    throw error;
  }
}

/** The files that hold trees of one line each. */
const HOLDERS: ((trees: string[]) => string)[] = [
  (trees) => trees.map((tree, i) => `${i + 1}. ${tree}`).join('\n'),
  (trees) => trees.map((tree, i) => `s${i}\t${tree}\tnote`).join('\n'),
  (trees) => trees.map((tree, i) => `# sent_id = ${i}\n${tree}`).join('\n'),
  (trees) => trees.map((tree, i) => `${i} ||| -1.5 ||| ${tree}`).join('\n'),
  (trees) => trees.map((tree, i) => `1\t${i}\n-1.5\n${tree}\n`).join('\n'),
  (trees) => trees.map((tree, id) => JSON.stringify({ id, tree })).join('\n'),
  (trees) => trees.map((tree, i) => `<s id="${i}"><parse>${tree}</parse></s>`).join('\n'),
  (trees) => ['id,tree', ...trees.map((tree, i) => `${i},"${tree}"`)].join('\n'),
  (trees) => JSON.stringify(trees, null, 2),
];

describe('in tables, lists and records', () => {
  const sentences = (below: Below, labels = pick(below, [PENN, ...LABELS.slice(0, 5)])) =>
    [0, 1, 2, 3].map((i) => {
      const tree = treeOf(below, labels, [`w${i}`, `v${i}`]);
      tree.children.push(treeOf(below, [labels[1], labels[1], labels[2]], [`u${i}`]));
      return tree;
    });

  it('every sound tree is read, and a broken one keeps its place', () => {
    fc.assert(
      fc.property(draws, (below) => {
        const [trees, brackets] = [sentences(below), pick(below, ['()', '[]'])];
        const wrapper = pick(below, [null, '', 'ROOT']);
        const texts = trees.map((tree) => write(wrap(wrapper, tree), brackets, GAPS.line, below));
        const broken = 1 + below(3);
        const whole = texts[broken];
        const firstWord = whole.search(/[uvw]\d/);
        texts[broken] = pick(below, [
          whole.slice(0, firstWord + below(whole.length - firstWord)),
          whole + brackets[1],
        ]);
        const text = pick(below, HOLDERS)(texts);
        const found = read(text)?.entries.map((entry) => entry.problem?.kind ?? wordsOf(entry));
        expect(found, text).toEqual(trees.map(textOf).with(broken, 'malformed'));
      }),
      RUNS,
    );
  });

  it('every tree of nested lists is read', () => {
    fc.assert(
      fc.property(draws, (below) => {
        const trees = sentences(below, pick(below, LABELS.slice(0, 3)));
        const lists = trees.map((tree) => asList(wrap('TOP', tree)));
        const text = JSON.stringify(pick(below, [lists, [lists], { con: lists }]), null, below(3));
        expect(read(text)?.entries.map(wordsOf), text).toEqual(trees.map(textOf));
      }),
      RUNS,
    );
  });
});

describe('in any notation, layout and tag set', () => {
  it('a balanced tree is never called unbalanced', () => {
    fc.assert(
      fc.property(draws, (below) => {
        const tree = wrap(pick(below, [null, '', 'ROOT']), treeOf(below, pick(below, LABELS)));
        const text = pick(below, [
          () => write(tree, '()', pick(below, Object.values(GAPS)), below),
          () => write(tree, '[]', pick(below, Object.values(GAPS)), below),
          () => JSON.stringify({ con: [asList(tree), asList(tree)] }, null, below(3)),
          () =>
            `[\n  ${write(tree, '[]', GAPS.line, below)},\n  ${write(tree, '[]', GAPS.line, below)}\n]`,
        ])();
        for (const { problem } of read(text)?.entries ?? [])
          expect(problem?.cause ?? '', text).not.toMatch(/missing|extra|unfinished/i);
      }),
      RUNS,
    );
  });

  it('no tree is dropped without a message', () => {
    fc.assert(
      fc.property(draws, (below) => {
        const [brackets, wrapper] = [pick(below, ['()', '[]']), pick(below, [null, '', 'TOP'])];
        const gap = pick(below, [GAPS.line, GAPS.indented, GAPS.tabs]);
        const labels = pick(below, LABELS);
        const trees = Array.from({ length: 4 }, () => treeOf(below, labels, ['owls', 'hoot']));
        // One has no tags, and perhaps no phrases.
        const flat = { label: trees[1].label, word: textOf(trees[1]), children: [] };
        const text = trees
          .map((tree, i) => write(wrap(wrapper, i === 1 ? flat : tree), brackets, gap, below))
          .join(pick(below, ['\n', '\n\n']));
        const result = read(text);
        if (!result) return;
        const passed = /passed over: (\d+)/.exec(result.reading.notes.join())?.[1] ?? 0;
        expect(result.entries.length + Number(passed), text).toBeGreaterThanOrEqual(trees.length);
        if (!passed) expect(result.entries.map(wordsOf), text).toEqual(trees.map(textOf));
      }),
      RUNS,
    );
  });

  it('a broken tree never swallows a sound one', () => {
    fc.assert(
      fc.property(draws, (below) => {
        const [brackets, wrapper] = [pick(below, ['()', '[]']), pick(below, [null, '', 'ROOT'])];
        const gap = pick(below, [GAPS.line, GAPS.indented, GAPS.tabs]);
        const labels = pick(below, [PENN, ...LABELS.slice(0, 5)]);
        const spoil = (text: string) => {
          const closer = pick(below, [...text.matchAll(/[)\]]/g)]).index;
          return pick(below, [
            text.slice(0, 4 + below(text.length - 4)),
            text.slice(0, closer) + text.slice(closer + 1),
            text.slice(0, closer + 1) + text.slice(closer),
          ]);
        };
        const sound: string[] = [];
        // A tree cut before its first word and one with a closer too many are as good as one tree.
        let mayBreak = true;
        const texts = [false, true, false, below(2) > 0, false].map((chosen, i) => {
          const broken = chosen && mayBreak;
          const tree = treeOf(below, labels, [`w${i}`, `v${i}`, 'and', '.']);
          tree.children.unshift(treeOf(below, [labels[1], labels[1], labels[2]], [`u${i}`]));
          if (!broken) sound.push(textOf(tree));
          const text = write(wrap(wrapper, tree), brackets, gap, below);
          const written = broken ? spoil(text) : text;
          mayBreak &&= written.includes(`u${i}`);
          return written;
        });
        const text = texts.join(pick(below, ['\n', '\n\n']));
        const found = read(text)!
          .entries.filter(({ problem }) => !problem)
          .map(wordsOf);
        expect(found, text).toEqual(expect.arrayContaining(sound));
      }),
      RUNS,
    );
  });
});

it('numbered leaves in any order give the sentence, in the tree and in a sound structure', () => {
  fc.assert(
    fc.property(draws, (below) => {
      const tree = treeOf(below, PENN, ['owls', 'hoot', 'the', ',']);
      const left = leaves(tree);
      const words = leaves(tree).map((_, place) => {
        const [node] = left.splice(below(left.length), 1);
        const { word } = node;
        node.word = `${place}=${word}`;
        return word;
      });
      const [entry] = read(write(tree, '()', GAPS.line, below))!.entries;
      const { tds } = analysisOf(entry)!;
      expect([wordsOf(entry), sentenceText(tds), faultOf(tds)]).toEqual([
        words.join(' '),
        words.join(' '),
        null,
      ]);
    }),
    RUNS,
  );
});
