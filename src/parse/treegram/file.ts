import { deflateSync, inflateSync } from 'fflate';
import * as v from 'valibot';
import { Natural, Finite, readContainer, writeContainer } from '../../learn/container.ts';
import { GRAMMAR_FORMAT } from '../../learn/file-formats.ts';
import type { Parameter } from '../../learn/network/layers.ts';
import { Network } from './network/network.ts';
import type { Grammar } from './grammar.ts';

const Names = v.array(v.string());
const Size = v.pipe(Natural, v.multipleOf(8), v.minValue(8), v.maxValue(1024));
const Header = v.object({
  sources: Names,
  balance: v.object({ tgrams: v.pipe(Finite, v.gtValue(0)), tags: Finite, phrase: Finite }),
  sizes: v.object({ word: Size, state: Size, span: Size }),
});
const Vocabulary = v.object({
  features: Names,
  tags: Names,
  chains: Names,
  labels: Names,
  lexicon: v.array(v.tuple([v.string(), v.array(Natural)])),
});

const COLUMNS = ['kinds', 'bases', 'places', 'owners', 'parents', 'lefts', 'rights'] as const;
/** Log probabilities are stored in these steps, and a row of the network in 255 of its own. */
const WEIGHT_STEP = 1 / 32;
const SCALE_STEP = 2 ** -16;

export function writeGrammar({ sources, balance, network, rules }: Grammar): Uint8Array {
  const { sizes, ...names } = network.shape;
  const vocabulary = { ...names, labels: rules.labels, lexicon: [...rules.lexicon] };
  const sections = new Map<string, Uint8Array>([
    ['vocabulary', new TextEncoder().encode(JSON.stringify(vocabulary))],
    ...COLUMNS.map((name) => [name, packNumbers(rules[name])] as const),
    ['weights', packNumbers(Int32Array.from(rules.weights, (w) => Math.round(w / WEIGHT_STEP)))],
  ]);
  for (const [p, weights] of network.parameters.entries()) {
    const { scales, steps } = quantise(weights);
    sections.set(`scales ${p}`, packNumbers(scales));
    sections.set(`matrix ${p}`, new Uint8Array(steps.buffer));
  }
  for (const [name, bytes] of sections) sections.set(name, deflateSync(bytes));
  return writeContainer(GRAMMAR_FORMAT, { sources, balance, sizes }, sections);
}

export function readGrammar(bytes: Uint8Array): Grammar {
  const { header, section } = readContainer(GRAMMAR_FORMAT, Header, bytes);
  const numbers = (name: string): Int32Array =>
    section(name, (packed) => unpackNumbers(inflateSync(packed)));
  const { labels, lexicon, ...names } = section('vocabulary', (packed) =>
    v.parse(Vocabulary, JSON.parse(new TextDecoder().decode(inflateSync(packed)))),
  );
  const network = new Network({ sizes: header.sizes, ...names }, false);
  for (const [p, weights] of network.parameters.entries())
    section(`matrix ${p}`, (packed) =>
      restore(weights, numbers(`scales ${p}`), inflateSync(packed)),
    );
  const [kinds, bases, places, owners, parents, lefts, rights] = COLUMNS.map(numbers);
  const rules = {
    ...{ labels, chains: names.chains, lexicon: new Map(lexicon) },
    ...{ kinds, bases, places, owners, parents, lefts, rights },
    weights: new Float32Array(numbers('weights')).map((steps) => steps * WEIGHT_STEP),
  };
  return { sources: header.sources, balance: header.balance, network, rules };
}

function quantise({ rows, columns, values }: Parameter): { scales: Int32Array; steps: Int8Array } {
  const scales = new Int32Array(rows).map((_, row) => {
    const sizes = values.subarray(row * columns, (row + 1) * columns).map(Math.abs);
    return Math.floor(Math.max(...sizes) / 127 / SCALE_STEP) + 1;
  });
  const steps = Int8Array.from(values, (value, i) =>
    Math.round(value / (scales[Math.floor(i / columns)] * SCALE_STEP)),
  );
  return { scales, steps };
}

function restore(
  { rows, columns, values }: Parameter,
  scales: Int32Array,
  bytes: Uint8Array,
): void {
  if (bytes.length !== values.length || scales.length !== rows)
    throw new RangeError('a matrix has the wrong size');
  for (let row = 0, i = 0; row < rows; row++)
    for (const end = i + columns; i < end; i++)
      values[i] = ((bytes[i] << 24) >> 24) * scales[row] * SCALE_STEP;
}

/** Differences between neighbours, all their lowest bytes first, which leaves long runs to deflate. */
function packNumbers(numbers: Int32Array): Uint8Array {
  const { length } = numbers;
  const bytes = new Uint8Array(4 * length);
  numbers.forEach((number, i) => {
    const step = number - (numbers[i - 1] ?? 0);
    for (let byte = 0; byte < 4; byte++) bytes[byte * length + i] = step >> (8 * byte);
  });
  return bytes;
}

function unpackNumbers(bytes: Uint8Array): Int32Array {
  const length = bytes.length / 4;
  const numbers = new Int32Array(length);
  for (let i = 0, number = 0; i < length; i++) {
    for (let byte = 0; byte < 4; byte++)
      number = (number + (bytes[byte * length + i] << (8 * byte))) | 0;
    numbers[i] = number;
  }
  return numbers;
}
