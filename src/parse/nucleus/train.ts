import { argmax } from '../../base/arrays.ts';
import { InputError } from '../../base/input-error.ts';
import { inventoryOf, type Example } from '../../learn/network/inventory.ts';
import { MAX_WORDS, type Network } from '../../learn/network/network.ts';
import { scheduleFor, trainNetwork, type Schedule } from '../../learn/network/train.ts';
import { functionsOf } from '../../learn/network/targets.ts';
import { outline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { networkGuide, type Guide } from './guide/guide.ts';
import { readingsOf, usableTags, withEveryUse } from './guide/readings.ts';
import { linksOf } from './guide/relations.ts';
import { countMarks } from './marks.ts';
import { listMergers } from './mergers.ts';
import { withUsableTags, type NucleusModel } from './model.ts';
import { describe, type Description } from './process/description.ts';
import { countEvents, type Estimates } from './process/estimates.ts';
import { logProbability } from './process/probability.ts';

interface TrainOptions {
  readonly name?: string;
  readonly credits?: readonly string[];
  /** A network that is trained already, so that only the counts are left to do. */
  readonly network?: Network;
  /** A model to go on from, in place of starting afresh. */
  readonly from?: NucleusModel;
  /** Told the share that is done. */
  readonly onProgress?: (share: number) => void;
}

/** Tags count if so many of the words have one. */
const TAGGED_SHARE = 0.8;
/** A context must occur once more for each so many words, which bounds the size of the file. */
const WORDS_PER_OCCURRENCE = 120_000;
/** From fewer words, weights that all sentences share would learn more accidents than rules. */
const FEW_WORDS = 1000;

/** Trains from structures alone. The same structures in the same order give the same model. */
export function trainNucleus(structures: readonly Tds[], options: TrainOptions = {}): NucleusModel {
  const { name = 'Nucleus model', credits = [], from } = options;
  const short = structures.filter(({ words }) => words.length <= MAX_WORDS);
  if (short.length === 0)
    throw new InputError(`There is no sentence of up to ${MAX_WORDS} words to learn from.`);
  const tags = short.flatMap(({ words }) => usableTags(words));
  const tagged = from?.info.tagged ?? tags.filter(Boolean).length >= TAGGED_SHARE * tags.length;
  const kept = short.map((tds) => (from ? retagged(tds, from.guide) : withUsableTags(tds, tagged)));
  const descriptions = kept.map(describe);
  const generate = (counter: Estimates): void =>
    kept.forEach((tds, i) => {
      logProbability(counter, descriptions[i]);
      countMarks(tds, counter);
    });
  const examples = (): Example[] => kept.map((tds, i) => exampleOf(tds, descriptions[i]));
  return {
    info: {
      name,
      sentences: kept.length + (from?.info.sentences ?? 0),
      words: tags.length + (from?.info.words ?? 0),
      tagged,
      credits: [...credits, ...(from?.info.credits ?? [])],
    },
    counts: countEvents(generate, Math.ceil(tags.length / WORDS_PER_OCCURRENCE), from?.counts),
    mergers: listMergers(descriptions, from?.mergers),
    guide: networkGuide(options.network ?? networkFor(examples(), options)),
  };
}

function networkFor(examples: readonly Example[], { from, onProgress }: TrainOptions): Network {
  const base = from?.guide.network;
  const words = examples.reduce((sum, example) => sum + example.words.length, 0);
  const own = inventoryOf(examples, base);
  const common = { examples: () => examples, onProgress };
  if (!base) {
    const inventory = { ...own, readings: withEveryUse(own.readings) };
    return trainNetwork({ ...common, inventory, schedule: scheduleFor(words) });
  }
  const { shape, lexicon } = base;
  const features = [...new Set([...shape.features, ...own.features])];
  return trainNetwork({
    ...common,
    inventory: {
      ...shape,
      lexicon,
      features,
      counts: new Map([...own.counts].filter(([name]) => !base.rows.has(name))),
    },
    schedule: goingOn(words, shape.sizes),
    from: base,
  });
}

/** Chosen on dev. */
function goingOn(words: number, sizes: Schedule['sizes']): Schedule {
  const common = { sizes, batchWords: 100, dropout: 0.2 };
  if (words >= FEW_WORDS) return { ...common, epochs: 6, rate: 0.0002 };
  return { ...common, epochs: words < 100 ? 72 : 18, rate: 0.3, wordsOnly: true };
}

/** With the model's own tags, as an annotator who corrects a block seldom corrects its tags. */
function retagged(tds: Tds, guide: Guide): Tds {
  const uses = readingsOf(tds);
  const forms = tds.words.map(({ form }) => form);
  const { probabilities } = guide.read(
    forms,
    [],
    uses.map(({ use }) => ({ use, head: null })),
  );
  const tagOf = (w: number): string => guide.readings[argmax(probabilities[w])].tag;
  return { ...tds, words: tds.words.map((word, w) => ({ ...word, tag: tagOf(w) })) };
}

type LinkedExample = Example & Required<Pick<Example, 'links'>>;

export const structureExample = (tds: Tds): LinkedExample => exampleOf(tds, describe(tds));

function exampleOf(tds: Tds, description: Description): LinkedExample {
  const outlines = outline(tds);
  return {
    words: tds.words.map(({ form }) => form),
    readings: readingsOf(tds),
    functions: functionsOf(tds, outlines),
    links: linksOf(tds, outlines, description),
  };
}
