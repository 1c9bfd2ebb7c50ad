import { memoised } from '../../../base/tables.ts';
import type { Tds } from '../../../tds/tds.ts';
import type { Description } from '../process/description.ts';
import type { Guides } from './posteriors.ts';
import { learnHosts, withMarkers } from './hosts.ts';
import { learnLinks } from './links.ts';
import { bitsFor, Learner, scattered } from './log-linear.ts';
import { inventoryOf, readingsOf } from './readings.ts';
import { tokenTree } from './relations.ts';
import {
  taggerWord,
  tagWords,
  trainTagger,
  type Tagged,
  type Tagger,
  type TaggerPlan,
} from './tagger.ts';
import { taggedString, type TaggedString } from './tagged-string.ts';

interface Example {
  readonly tds: Tds;
  readonly description: Description;
  readonly weight: number;
}

const FOLDS = 3;
const HOST_RATE = 0.1;
const LINK_RATE = 0.06;
const RELATION_RATE = 0.08;

/** A small training set is gone through more often. */
function epochsFor(sentences: number): number {
  return sentences < 50 ? 12 : sentences < 500 ? 5 : sentences < 2000 ? 4 : 3;
}

/** How often `trainGuides` will call `tick`. */
export function ticksFor(sentences: number): number {
  return sentences * (epochsFor(sentences) * (FOLDS + 1) + 1);
}

export function trainGuides(examples: readonly Example[], tick: () => void): Guides {
  const size = examples.reduce((sum, { tds }) => sum + tds.words.length, 0);
  const epochs = epochsFor(examples.length);
  const { sentences, readings } = taggedSentences(examples);
  const plan = { readings, bits: bitsFor(size * 200, 20), epochs };
  const tagger = trainTagger(sentences, plan, tick);
  const views = viewsOf(examples, sentences, tagger, plan, tick);
  const viewed = examples.map(({ description, weight }, i) => ({
    tree: tokenTree(description),
    views: views[i],
    weight,
  }));

  const hostLearner = new Learner(bitsFor(size * 20, 18), HOST_RATE);
  for (const { tree, views } of scattered(viewed, 0)) {
    for (const view of views) learnHosts(view, tree.heads, hostLearner);
    tick();
  }
  const hosts = hostLearner.finish();

  const links = new Learner(bitsFor(size * 200, 22), LINK_RATE);
  const relations = new Learner(bitsFor(size * 200, 20), RELATION_RATE);
  let turn = 0;
  for (let epoch = 0; epoch < epochs; epoch++)
    for (const { tree, views, weight } of scattered(viewed, epoch)) {
      const view = withMarkers(views[Number(++turn % 4 === 0)], hosts);
      learnLinks(view, tree, weight, { links, relations });
      tick();
    }
  return { tagger, hosts, links: links.finish(), relations: relations.finish() };
}

function taggedSentences(
  examples: readonly Example[],
): Pick<TaggerPlan, 'readings'> & { sentences: Tagged[] } {
  const seen = examples.map(({ tds }) => readingsOf(tds));
  const { readings, indexOf } = inventoryOf(seen.flat());
  const wordOf = memoised(taggerWord);
  const sentences = examples.map(({ tds, weight }, i) => ({
    words: tds.words.map(({ form }) => wordOf(form)),
    readings: seen[i].map(indexOf),
    weight,
  }));
  return { readings, sentences };
}

/**
 * Each sentence as a tagger that never saw it reads it, so that the other guides learn from the
 * mistakes that they will meet. Then as it is read with help: with its tags given or, if there are
 * none, by the `final` tagger, which knows its words.
 */
function viewsOf(
  examples: readonly Example[],
  sentences: readonly Tagged[],
  final: Tagger,
  plan: TaggerPlan,
  tick: () => void,
): TaggedString[][] {
  const views = new Array<TaggedString[]>(examples.length);
  const tagged = plan.readings.some(({ tag }) => tag !== '');
  for (let fold = 0; fold < FOLDS; fold++) {
    const others = sentences.filter((_, i) => i % FOLDS !== fold);
    const tagger = trainTagger(others, plan, tick);
    for (let i = fold; i < examples.length; i += FOLDS) {
      const { words, readings } = sentences[i];
      const tags = readings.map((r) => plan.readings[r].tag);
      const both = [tagWords(tagger, words, []), tagWords(tagged ? tagger : final, words, tags)];
      views[i] = both.map((read) =>
        taggedString(examples[i].description.string, read, plan.readings),
      );
    }
  }
  return views;
}
