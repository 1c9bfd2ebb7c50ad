import type { Tds } from '../../tds/tds.ts';
import { InputError } from '../../base/input-error.ts';
import { usableTags } from './guide/readings.ts';
import { ticksFor, trainGuides } from './guide/train.ts';
import { countMarks } from './marks.ts';
import { listMergers } from './mergers.ts';
import { withUsableTags, type NucleusModel } from './model.ts';
import { describe } from './process/description.ts';
import { countEvents } from './process/estimates.ts';
import { logProbability } from './process/probability.ts';

export interface TrainOptions {
  readonly name?: string;
  readonly credits?: readonly string[];
  /** How much each structure counts with the guides. The default is 1. */
  readonly weights?: readonly number[];
  readonly onProgress?: (done: number, total: number) => void;
}

/** Training time is cubic in a sentence's length, and longer ones are parsed in pieces anyway. */
export const MAX_TRAINING_WORDS = 120;
/** Tags count if so many of the words have one. */
const TAGGED_SHARE = 0.8;
/** A context must occur once more for each so many words, which bounds the size of the file. */
const WORDS_PER_OCCURRENCE = 120_000;

/** Trains from structures alone. The same structures in the same order give the same model. */
export function trainNucleus(structures: readonly Tds[], options: TrainOptions = {}): NucleusModel {
  const { name = 'Nucleus model', credits = [], weights = [], onProgress } = options;
  const kept = [...structures.entries()].filter(
    ([, tds]) => tds.words.length <= MAX_TRAINING_WORDS,
  );
  if (kept.length === 0)
    throw new InputError(
      `There is no sentence of up to ${MAX_TRAINING_WORDS} words to learn from.`,
    );
  const tags = kept.flatMap(([, tds]) => usableTags(tds.words));
  const tagged = tags.filter(Boolean).length >= TAGGED_SHARE * tags.length;
  const examples = kept.map(([i, structure]) => {
    const tds = withUsableTags(structure, tagged);
    return { tds, description: describe(tds), weight: weights[i] ?? 1 };
  });

  const total = ticksFor(examples.length) + 2 * examples.length;
  const stride = Math.ceil(total / 200);
  let done = 0;
  const tick = (): void => {
    if (++done % stride === 0 || done === total) onProgress?.(done, total);
  };
  const counts = countEvents(
    (counter) => {
      for (const { tds, description } of examples) {
        logProbability(counter, description);
        countMarks(tds, counter);
        tick();
      }
    },
    Math.ceil(tags.length / WORDS_PER_OCCURRENCE),
  );
  return {
    info: { name, sentences: examples.length, words: tags.length, tagged, credits },
    counts,
    mergers: listMergers(examples.map(({ description }) => description)),
    guides: trainGuides(examples, tick),
  };
}
