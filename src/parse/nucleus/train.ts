import { InputError } from '../../base/input-error.ts';
import { inventoryOf } from '../../learn/network/inventory.ts';
import { MAX_WORDS, type Network } from '../../learn/network/network.ts';
import { scheduleFor, trainNetwork, type Example } from '../../learn/network/train.ts';
import type { Tds } from '../../tds/tds.ts';
import { networkGuide } from './guide/guide.ts';
import { readingsOf, usableTags, withEveryUse } from './guide/readings.ts';
import { linksOf } from './guide/relations.ts';
import { countMarks } from './marks.ts';
import { listMergers } from './mergers.ts';
import { withUsableTags, type NucleusModel } from './model.ts';
import { describe } from './process/description.ts';
import { countEvents } from './process/estimates.ts';
import { logProbability } from './process/probability.ts';

export interface TrainOptions {
  readonly name?: string;
  readonly credits?: readonly string[];
  /** A network that is trained already, so that only the counts are left to do. */
  readonly network?: Network;
  readonly epochs?: number;
  /** Told the share that is done. */
  readonly onProgress?: (share: number) => void;
}

/** Tags count if so many of the words have one. */
const TAGGED_SHARE = 0.8;
/** A context must occur once more for each so many words, which bounds the size of the file. */
const WORDS_PER_OCCURRENCE = 120_000;

/** Trains from structures alone. The same structures in the same order give the same model. */
export function trainNucleus(structures: readonly Tds[], options: TrainOptions = {}): NucleusModel {
  const { name = 'Nucleus model', credits = [], epochs, onProgress } = options;
  const short = structures.filter(({ words }) => words.length <= MAX_WORDS);
  if (short.length === 0)
    throw new InputError(`There is no sentence of up to ${MAX_WORDS} words to learn from.`);
  const tags = short.flatMap(({ words }) => usableTags(words));
  const tagged = tags.filter(Boolean).length >= TAGGED_SHARE * tags.length;
  const kept = short.map((tds) => withUsableTags(tds, tagged));
  const descriptions = kept.map(describe);
  const counts = countEvents(
    (counter) => {
      for (const [i, tds] of kept.entries()) {
        logProbability(counter, descriptions[i]);
        countMarks(tds, counter);
      }
    },
    Math.ceil(tags.length / WORDS_PER_OCCURRENCE),
  );
  const train = (examples: readonly Example[]): Network => {
    const inventory = inventoryOf(examples);
    return trainNetwork({
      inventory: { ...inventory, readings: withEveryUse(inventory.readings) },
      schedule: scheduleFor(tags.length, { epochs }),
      examples: () => examples,
      onProgress,
    });
  };
  return {
    info: { name, sentences: kept.length, words: tags.length, tagged, credits },
    counts,
    mergers: listMergers(descriptions),
    guide: networkGuide(options.network ?? train(kept.map(structureExample))),
  };
}

export function structureExample(tds: Tds): Example {
  const words = tds.words.map(({ form }) => form);
  return { words, readings: readingsOf(tds), links: linksOf(describe(tds), words.length) };
}
