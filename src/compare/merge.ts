// Makes one document of two versions, by an adjudicator's choices.
import { keepingOriginal, type Sentence } from '../document/sentence.ts';
import { sameForms } from '../tds/tds.ts';
import type { ComparedPair } from './agreement.ts';
import type { BySide, Side } from './line-up.ts';
import { mix, type Taken } from './mix.ts';
import { partsOf, type Parted } from './parts.ts';

/** A whole side, or a side for each part. `open`: some parts are still undecided. */
export type Choice = Side | { readonly parts: Taken; readonly open: boolean };

/** The choice for each disagreement, by its pair's key. */
export type Choices = Readonly<Partial<Record<string, Choice>>>;

export type Sides = BySide<Sentence | undefined>;

export interface KeyedPair extends ComparedPair {
  /** It names the two sentences wherever they move. */
  readonly key: string;
}

/** Null unless both have the same words. */
export function partedOf({ a, b }: Sides): Parted | null {
  return a?.tds && b?.tds && sameForms(a.tds.words, b.tds.words) ? partsOf(a.tds, b.tds) : null;
}

export function takenIn({ parts }: Parted, choice: Choice | undefined): Taken {
  if (typeof choice === 'object') return choice.parts;
  return Object.fromEntries(parts.map(({ key }) => [key, choice]));
}

export function decided(sides: Sides, choice: Choice | undefined): Sentence | undefined {
  if (typeof choice === 'string') {
    const taken = sides[choice];
    return taken && { ...taken, status: taken.tds ? 'accepted' : 'flagged' };
  }
  const [first, parted] = [sides.a ?? sides.b, choice && partedOf(sides)];
  if (!first || !choice || !parted) return first && { ...first, status: 'flagged' };
  const status = parted.parts.every(({ key }) => choice.parts[key]) ? 'accepted' : 'flagged';
  return { ...keepingOriginal(first), tds: mix(parted, choice.parts), status };
}

/**
 * A sentence that was decided is accepted, and taking the side that lacks one leaves it out. What
 * is undecided is the first version's, and flagged. Both sides' comments are kept.
 */
export function mergeVersions(
  versions: BySide<readonly Sentence[]>,
  pairs: readonly KeyedPair[],
  choices: Choices,
): Sentence[] {
  return pairs.flatMap((pair): Sentence | [] => {
    const a = pair.a === null ? undefined : versions.a[pair.a];
    const b = pair.b === null ? undefined : versions.b[pair.b];
    const taken =
      pair.differences.length > 0
        ? decided({ a, b }, choices[pair.key])
        : a && { ...a, status: b?.status === 'flagged' ? b.status : a.status };
    const note = [...new Set([a?.note, b?.note])].filter(Boolean).join('\n');
    return taken ? { ...taken, note } : [];
  });
}
