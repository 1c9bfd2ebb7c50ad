// A network as sections of a model file.
import { inflateSync } from '#inflate';
import { deflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { remember } from '../../base/tables.ts';
import { Natural, type Container } from '../container.ts';
import { NO_LEXICON, readLexicon, type Lexicon } from '../lexicon.ts';
import { packNumbers, unpackNumbers } from '../packing.ts';
import type { Parameter } from './layers.ts';
import { Network, type NetworkShape } from './network.ts';

type Section = Container<unknown>['section'];

export const Names = v.array(v.string());
export const Size = v.pipe(Natural, v.multipleOf(8), v.minValue(8), v.maxValue(1024));
const Shape = v.object({
  sizes: v.object({ word: Size, state: Size, span: Size, layers: v.picklist([1, 2, 3, 4]) }),
  features: Names,
  context: Names,
  readings: v.pipe(v.array(v.object({ tag: v.string(), use: Natural })), v.nonEmpty()),
  chains: Names,
  links: v.boolean(),
  functions: v.optional(Names),
});

/** A row is stored in so many steps of its own on each side of 0. The features' vectors need fewest. */
const STEPS = { vectors: 11, others: 47 };
const SCALE_STEP = 2 ** -16;

export function networkSections({ shape, lexicon, parameters }: Network): [string, Uint8Array][] {
  const sections: [string, Uint8Array][] = [['network', strToU8(JSON.stringify(shape))]];
  sections.push(['word forms', lexicon.bytes]);
  for (const [p, weights] of parameters.entries()) {
    const { scales, steps } = quantise(weights, p === 0 ? STEPS.vectors : STEPS.others);
    sections.push([`scales ${p}`, packNumbers(scales)]);
    sections.push([`matrix ${p}`, new Uint8Array(steps.buffer)]);
  }
  return sections.map(([name, bytes]) => [name, deflateSync(bytes)]);
}

const unpacked = new WeakMap<Uint8Array, Network>();

/** A parser and a scorer that read the same bytes share one network. */
export function readNetwork({ bytes, section }: Container<unknown>): Network {
  return remember(unpacked, bytes, () => {
    const lexicon = section('word forms', (packed) => readLexicon(inflateSync(packed)));
    return readWeights(section, jsonSection(section, 'network', Shape), lexicon);
  });
}

export function jsonSection<T>(
  section: Section,
  name: string,
  schema: v.GenericSchema<unknown, T>,
): T {
  return section(name, (packed) => v.parse(schema, JSON.parse(strFromU8(inflateSync(packed)))));
}

export function readWeights(
  section: Section,
  shape: NetworkShape,
  lexicon: Lexicon = NO_LEXICON,
): Network {
  const network = new Network(shape, lexicon);
  for (const [p, weights] of network.parameters.entries()) {
    const scales = section(`scales ${p}`, (packed) => unpackNumbers(inflateSync(packed)));
    section(`matrix ${p}`, (packed) => restore(weights, scales, inflateSync(packed)));
  }
  return network;
}

function quantise(
  { rows, columns, values }: Parameter,
  most: number,
): { scales: Int32Array; steps: Int8Array } {
  const scales = new Int32Array(rows).map((_, row) => {
    const sizes = values.subarray(row * columns, (row + 1) * columns).map(Math.abs);
    return Math.floor(Math.max(...sizes) / most / SCALE_STEP) + 1;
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
