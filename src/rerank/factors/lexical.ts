import type { Distribution, Level } from '../estimator.ts';
import { F, type Event, type EventKind, type Field } from '../events/event.ts';
import type { View } from '../events/view.ts';
import { CAPITALS, LEXICON } from '../events/words.ts';
import { generative, type Factor, type PartName } from '../factor.ts';
import { shapeOf } from '../word-classes.ts';
import * as say from '../wording.ts';

/** A distribution that sums to one: below its levels, every outcome gets an equal share. */
export function smoothed(kind: EventKind, outcome: Field[], ...levels: Level[]): Distribution {
  return { kind, outcome, levels, base: 'uniform', counting: 'weighted' };
}

/**
 * A word that is new to a tag: its class given the tag, times the word given its class. Types are
 * counted, as new words are like rare ones and unlike frequent ones.
 */
export const NEW_WORD: readonly Distribution[] = [
  smoothed(LEXICON, [F.shape], { given: [F.tag], mu: 0.5, text: 'the tag' }),
  smoothed(LEXICON, [F.word], { given: [F.shape], mu: 2, text: 'the word’s class' }),
].map((distribution) => ({ ...distribution, counting: 'types' }));

/** A word given its tag, wherever it stands: the base of every distribution over words. */
const WORD_GIVEN_TAG: Distribution = {
  ...smoothed(LEXICON, [F.word], { given: [F.tag], mu: 2, text: 'the tag' }),
  base: NEW_WORD,
};

export function overWords(kind: EventKind, ...levels: Level[]): Distribution {
  return { ...smoothed(kind, [F.word], ...levels), base: [WORD_GIVEN_TAG] };
}

export function setShape(view: View, event: Event): void {
  event.values[F.shape] = shapeOf(view.tds.words[event.subject].form);
}

const CAPITALS_GIVEN_TAG = smoothed(CAPITALS, [F.capitals], {
  given: [F.tag, F.previous],
  mu: 1,
  text: 'the tag, and whether the word is the first',
});

export function capitals(name: string, part: PartName): Factor {
  return generative({
    name,
    part,
    distribution: CAPITALS_GIVEN_TAG,
    describe: (view, { subject, values }) =>
      `${say.taggedText(view, subject)} and has ${values[F.capitals] > 0 ? 'a' : 'no'} capital`,
  });
}
