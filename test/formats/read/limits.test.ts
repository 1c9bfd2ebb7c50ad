import { describe, expect, it } from 'vitest';
import { readSource } from '../../../src/formats/read/read.ts';
import { DOGS, DOGS2, entriesOf, OWLS, shown, streamed, treesOf } from './support.ts';

const wide = (words: number) => `(NP${' (NN a)'.repeat(words)})`;
const deep = (levels: number) => `${'(NP '.repeat(levels - 1)}(NN a${')'.repeat(levels)}`;
const square = (text: string) => text.replaceAll('(', '[').replaceAll(')', ']');
const causes = (entries) => entries.map((entry) => entry.problem?.cause ?? shown(entry));

describe('the limits', () => {
  it.each([
    [wide, /more than 2,000 words/],
    [deep, /nested more than 2,000 deep/],
  ])('take 2,000 and refuse 2,001 (%#)', (tree, cause) => {
    for (const form of [String, square, (text) => `( ${text} )`]) {
      expect(treesOf(form(tree(2000)))).toEqual([tree(2000)]);
      expect(causes(entriesOf(`${DOGS}\n${form(tree(2001))}\n${OWLS}`))).toEqual([
        DOGS,
        expect.stringMatching(cause),
        OWLS,
      ]);
    }
  });

  it('take 10,000 candidates and refuse 10,001', () => {
    const list = (count: number) =>
      `${count}\t1\n${`-1\n${DOGS}\n`.repeat(count)}\n1\t2\n-1\n${OWLS}\n`;
    expect(entriesOf(list(10_000)).map(({ parses }) => parses.length)).toEqual([10_000, 1]);
    expect(causes(entriesOf(list(10_001)))).toEqual([
      expect.stringMatching(/10,000 candidates/),
      OWLS,
    ]);
  });

  it('do not count repeated sentences as candidates', () => {
    expect(entriesOf(`${DOGS}\n`.repeat(10_005))).toHaveLength(10_005);
    expect(entriesOf(`${DOGS}\n${DOGS2}\n`.repeat(5_003), { repeats: 'sentences' })).toHaveLength(
      10_006,
    );
  });

  it.each([wide(80_000), deep(220_000)].map((text, i) => [i, text]))(
    'pass over a huge tree and read on (%i)',
    async (_, huge) => {
      expect(causes(await streamed(`${DOGS}\n${huge}\n${OWLS}`))).toEqual([
        DOGS,
        expect.stringMatching(/the limit/),
        OWLS,
      ]);
    },
  );

  it.each([
    ['lines', '', `${DOGS}\n${OWLS}\n`],
    ['one line', '', `${DOGS} ${OWLS} `],
    ['one JSON object', '{"sentences": [', `{"parse": "${DOGS}"}, {"parse": "${OWLS}"},`],
  ])(
    'stream an endless input of %s, and close it when the caller stops',
    async (_, start, piece) => {
      let closed = false;
      async function* chunks() {
        try {
          yield Buffer.from(start);
          for (;;) yield Buffer.from(piece.repeat(100));
        } finally {
          closed = true;
        }
      }
      const trees = [];
      for await (const entry of readSource({ name: 'in', chunks: chunks() }))
        if (trees.push(shown(entry)) === 3000) break;
      expect(trees).toEqual(Array.from({ length: 3000 }, (_, i) => (i % 2 ? OWLS : DOGS)));
      expect(closed).toBe(true);
    },
  );
});
