// The models of Sangati (2010) as published: the paper's three, and the poster's fourth.
import { aCategory } from '../../tds/quote.ts';
import { CATEGORY_NAMES } from '../../tds/tds.ts';
import { chunkTags } from '../../tds/chunk-tags.ts';
import type { Distribution, Level } from '../estimator.ts';
import { EXPANSION, forEachElement, GENERATION, PLAIN_GENERATION } from '../events/blocks.ts';
import { F, type EventKind, type Field } from '../events/event.ts';
import { FILLING } from '../events/filling.ts';
import type { View } from '../events/view.ts';
import { CHUNKING, TAGGING } from '../events/words.ts';
import { generative, type Factor } from '../factor.ts';
import { lacksPunctuation, type Model } from '../model.ts';
import * as say from '../wording.ts';

/** The last level of every published model. */
const UNSEEN = 1e-6;

export function published(kind: EventKind, outcome: Field[], ...levels: Level[]): Distribution {
  return { kind, outcome, levels, base: UNSEEN, counting: 'plain' };
}

const generationOf = (kind: EventKind): Factor =>
  generative({
    name: 'paper generation',
    part: 'BGM',
    distribution: published(kind, [F.item], {
      given: [F.governorCategory, F.side, F.previous],
      mu: 5,
      text: 'the governor’s category, the side and the left sibling',
    }),
    describe(view, { block, subject, other, values }) {
      const side = say.sideText(values[F.side]);
      const after = other < 0 ? '' : ` after ${say.blockName(view, other)}`;
      if (subject === 0) return say.attachmentText(view, block);
      if (subject > 0) return `${say.attachmentText(view, block)}, ${side}${after}`;
      return `${say.blockName(view, block)} has no ${after && 'more '}dependents ${side}${after}`;
    },
  });

const BGM = generationOf(GENERATION);
const PLAIN_BGM = generationOf(PLAIN_GENERATION);

function elementsText(view: View, block: number): string {
  const category = (b: number): string => CATEGORY_NAMES[view.tds.blocks[b].original];
  const elements: string[] = [];
  forEachElement(view, block, (word, conjunct) => {
    if (word < 0) elements.push(category(conjunct));
    else if (word === view.outlines[block].head) elements.push(category(block));
    else elements.push(say.wordName(view, word));
  });
  return elements.join(' + ');
}

const BEM = generative({
  name: 'paper expansion',
  part: 'BEM',
  distribution: published(EXPANSION, [F.item], {
    given: [F.categories],
    mu: 50,
    text: 'the derived category',
  }),
  describe(view, { block }) {
    const use = aCategory(view.tds.blocks[block].derived);
    return `${say.blockName(view, block)}, used as ${use}, is made of ${elementsText(view, block)}`;
  },
});

const CONTEXT = [
  F.governorTag,
  F.categories,
  F.functional,
  F.grandparent,
  F.previous,
  F.side,
  F.distance,
];

const WFM = generative({
  name: 'paper filling',
  part: 'WFM',
  distribution: published(
    FILLING,
    [F.word, F.tag],
    { given: [F.governorWord, ...CONTEXT], mu: 50, text: 'both words and all their context' },
    { given: CONTEXT, outcome: [F.tag], mu: 50, text: 'the two tags and all their context' },
  ),
  describe(view, { block, subject, alternatives }) {
    const averaged = alternatives > 1 ? ', averaged over its conjuncts' : '';
    return `the ${view.tds.words[subject].tag} word ${say.fillingText(view, block)}${averaged}`;
  },
});

function afterTags(view: View, position: number): string {
  const tags = view.tds.words.slice(Math.max(0, position - 2), position).map((word) => word.tag);
  return tags.length > 0 ? `after ${tags.join(' ')}` : 'at the start';
}

// The poster does not say how it smooths these two; they follow the BGM.
const TAGS = generative({
  name: 'poster tagging',
  part: 'T&C',
  distribution: published(
    TAGGING,
    [F.tag],
    { given: [F.word, F.previous, F.beforePrevious], mu: 5, text: 'the word and two tags before' },
    { given: [F.word], mu: 5, text: 'the word' },
    { given: [F.previous, F.beforePrevious], mu: 5, text: 'the two tags before' },
  ),
  describe: (view, { subject }) => `${say.taggedText(view, subject)} ${afterTags(view, subject)}`,
});

const CHUNK_TAG_TEXT = new Map([
  ['N', 'opens a block'],
  ['I', 'continues a block'],
  ['-N', 'opens a block inside another'],
  ['+I', 'resumes the outer block'],
  ['C', 'is a conjunction'],
  ['O', 'is punctuation'],
]);

const CHUNKS = generative({
  name: 'poster chunking',
  part: 'T&C',
  distribution: published(CHUNKING, [F.item], {
    given: [F.tag, F.previous, F.beforePrevious],
    mu: 5,
    text: 'its tag and the two before',
  }),
  describe(view, { subject }) {
    const action = CHUNK_TAG_TEXT.get(chunkTags(view.tds)[subject]);
    const word = `${say.wordName(view, subject)} (${view.tds.words[subject].tag})`;
    return `${word} ${action} ${afterTags(view, subject)}`;
  },
});

export function paperFactors(model: Model): Factor[] {
  return [lacksPunctuation(model) ? PLAIN_BGM : BGM, BEM, WFM];
}

export const TAGGING_AND_CHUNKING: readonly Factor[] = [TAGS, CHUNKS];
