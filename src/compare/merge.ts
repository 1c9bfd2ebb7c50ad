// Makes one document of two versions, by an adjudicator's choices.
import type { Sentence } from '../document/sentence.ts';
import type { ComparedPair } from './agreement.ts';
import type { Pair } from './line-up.ts';

export type Side = keyof Pair;

/** The side taken for each disagreement, by {@link pairKey}. */
export type Choices = Readonly<Partial<Record<string, Side>>>;

export function pairKey({ a, b }: Pair): string {
  return `${a}:${b}`;
}

/**
 * A sentence that was chosen is accepted, and taking the side that lacks one leaves it out. Where
 * no choice was made, the first version's sentence is flagged. Both sides' comments are kept.
 */
export function mergeVersions(
  versions: Readonly<Record<Side, readonly Sentence[]>>,
  pairs: readonly ComparedPair[],
  choices: Choices,
): Sentence[] {
  return pairs.flatMap((pair): Sentence[] => {
    const sides = {
      a: pair.a === null ? undefined : versions.a[pair.a],
      b: pair.b === null ? undefined : versions.b[pair.b],
    };
    const disputed = pair.differences.length > 0;
    const choice = disputed ? choices[pairKey(pair)] : undefined;
    const taken = choice ? sides[choice] : (sides.a ?? sides.b);
    if (!taken) return [];
    const note = [...new Set([sides.a?.note, sides.b?.note])].filter(Boolean).join('\n');
    if (disputed) return [{ ...taken, note, status: choice && taken.tds ? 'accepted' : 'flagged' }];
    return [{ ...taken, note, status: sides.b?.status === 'flagged' ? 'flagged' : taken.status }];
  });
}
