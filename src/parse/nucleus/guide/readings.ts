import type { WordReading } from '../../../learn/network/network.ts';
import type { Tds, Token } from '../../../tds/tds.ts';
import { FUNCTIONAL, MARK, useOf } from '../../../learn/network/targets.ts';
import type { TokenString } from '../spelling.ts';
import { hasTag } from '../../../tree/tree.ts';

/** Each token's tag, or '' where it has only a placeholder, such as `X` on every word. */
export function usableTags(tokens: readonly Token[]): string[] {
  const allUnknown = tokens.every(({ tag }) => tag === 'X' || !hasTag(tag));
  return tokens.map(({ tag }) => (allUnknown || !hasTag(tag) ? '' : tag));
}

export function readingsOf(tds: Tds): WordReading[] {
  return tds.words.map((word) => ({ tag: word.tag, use: useOf(tds, word) }));
}

const MAY_GOVERN = 0.003;

/** For each token, whether it may be a content word. `probabilities` are by word and reading. */
export function mayGovern(
  { positions }: TokenString,
  probabilities: readonly Float64Array[],
  readings: readonly WordReading[],
): boolean[] {
  const content = positions.map((w) =>
    probabilities[w].reduce((sum, p, r) => (readings[r].use < FUNCTIONAL ? sum + p : sum), 0),
  );
  const least = Math.min(MAY_GOVERN, Math.max(...content));
  return content.map((p) => p >= least);
}

/** A few sentences may lack a use that the next one needs. */
export function withEveryUse(readings: readonly WordReading[]): WordReading[] {
  const all = Array.from({ length: MARK + 1 }, (_, use) => ({ tag: '', use }));
  return [...readings, ...all.filter(({ use }) => !readings.some((other) => other.use === use))];
}
