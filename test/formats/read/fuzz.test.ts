import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { toSentence } from '../../../src/document/entry.ts';
import { writeDocument } from '../../../src/formats/writer.ts';
import { writerFor } from '../../../src/formats/writers.ts';
import { faultOf } from '../../../src/tds/faults.ts';
import { readBrackets, writeBrackets } from '../../../src/tree/brackets.ts';
import { InputError } from '../../../src/base/input-error.ts';
import { SEEDED } from '../../support/arbitrary.ts';
import { DOGS, entriesOf, fixture, FIXTURES, streamed } from './support.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 120);
const INSERTS = [
  ...'()[]{}"\'\\\n\t ,#%*<>&-1é\0',
  '(())',
  '\n\n',
  '\n(',
  '(S ',
  '|||',
  '__proto__',
];

const mutation = fc.tuple(
  fc.noBias(fc.nat(99_999)),
  fc.nat(4),
  fc.nat(40),
  fc.constantFrom(...INSERTS),
);

function mutate(bytes: Buffer, [place, kind, length, insert]: [number, number, number, string]) {
  const at = place % (bytes.length + 1);
  const [head, tail] = [bytes.subarray(0, at), bytes.subarray(at)];
  const outcomes = [
    [head, Buffer.from(insert), tail],
    [head, tail.subarray(1 + length)],
    [head, Buffer.from([place & 255]), tail.subarray(1)],
    [head, tail.subarray(0, length), tail],
    [head],
  ];
  return Buffer.concat(outcomes[kind]);
}

/** The entries, or the message of a clear refusal. Any other error fails the test. */
async function outcome(bytes: Buffer, size: number) {
  try {
    return await streamed(bytes, size);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

function expectSound(entry) {
  const { tds, problem, candidates } = toSentence(entry);
  if (problem)
    expect(Math.min(problem.line, problem.column, problem.cause.length)).toBeGreaterThan(0);
  else expect(faultOf(tds!)).toBeNull();
  for (const { tree, score = 0 } of candidates) {
    if (tree !== undefined) expect(writeBrackets(readBrackets(tree))).toBe(tree);
    expect(Number.isFinite(score)).toBe(true);
  }
}

const sentences = ['kbest-bllip.txt', 'odd-unbalanced.txt', 'odd-markup.txt']
  .flatMap((name) => entriesOf(fixture(name)))
  .map((entry) => toSentence(entry));
const list = Buffer.from(fixture('kbest-bllip.txt'));

describe('mutated input', () => {
  it.each(
    Object.entries({
      'the samples': FIXTURES.map(fixture),
      'the samples after a tree': FIXTURES.map((name) => `${DOGS}\n${fixture(name)}`),
      'Stemma’s own formats': (['json', 'xml', 'conllu'] as const).map((format) =>
        writeDocument(writerFor(format), 'd', sentences),
      ),
      archives: [gzipSync(list, { mtime: 0 }), zipSync({ a: list, b: list }, { mtime: 1e12 })],
    }),
  )(
    'made from %s ends in sound sentences or a clear error, however it is chunked',
    async (_, seeds) => {
      const mutations = fc.array(mutation, { minLength: 1, maxLength: 4 });
      await fc.assert(
        fc.asyncProperty(fc.noBias(fc.nat(seeds.length - 1)), mutations, async (seed, changes) => {
          const bytes = changes.reduce(mutate, Buffer.from(seeds[seed]));
          const result = await outcome(bytes, 65_536);
          if (typeof result !== 'string') result.forEach(expectSound);
          const again = await outcome(bytes, 23);
          if (typeof result === 'string') expect(again).toBeTypeOf('string');
          else expect(again).toEqual(result);
        }),
        { ...SEEDED, numRuns: RUNS },
      );
    },
    60_000,
  );
});
