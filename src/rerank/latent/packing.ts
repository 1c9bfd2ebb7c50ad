import { codeSigned, codeSymbols } from '../../learn/packing.ts';
import { RangeDecoder, RangeEncoder, type RangeCoder } from '../../learn/range-coder.ts';
import { join } from '../../base/symbols.ts';
import type { LatentGrammar } from './grammar.ts';

/** A value is kept as its logarithm, to the nearest quarter. */
const STEPS = 4;
const [SHAPE, FIRST, LATER] = [11, 12, 13];

/** Each value is coded against the one for the same state under the children's states before. */
function codeEntry(coder: RangeCoder, states: number, entry: Float32Array): Float32Array {
  const full = coder.flag(SHAPE, entry.length > states);
  const levels = new Int32Array(full ? states ** 3 : states);
  let change = 0;
  for (let at = 0; at < levels.length; at++) {
    const expected = at === 0 ? 0 : levels[at < states ? at - 1 : at - states];
    const context = at < states ? join(FIRST, Math.min(at, 1)) : join(LATER, change);
    change = codeSigned(coder, context, Math.round(STEPS * Math.log(entry[at])) - expected);
    levels[at] = expected + change;
  }
  const values = new Float32Array(levels.length);
  for (let at = 0; at < levels.length; at++) values[at] = Math.exp(levels[at] / STEPS);
  return values;
}

export function packEntries({ states, entries }: LatentGrammar): Uint8Array {
  const encoder = new RangeEncoder();
  const sorted = [...entries].sort(([a], [b]) => a - b);
  codeSymbols(
    encoder,
    Int32Array.from(sorted, ([key]) => key),
  );
  for (const [, entry] of sorted) codeEntry(encoder, states, entry);
  return encoder.finish();
}

export function unpackEntries(bytes: Uint8Array, states: number): LatentGrammar['entries'] {
  const decoder = new RangeDecoder(bytes);
  const unknown = new Float32Array(states ** 3).fill(1);
  const keys = [...codeSymbols(decoder, [])];
  return new Map(keys.map((key) => [key, codeEntry(decoder, states, unknown)]));
}
