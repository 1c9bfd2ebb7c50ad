// The generative model, mended: each word is generated once, every distribution sums to one and
// backs off by steps, distances are bucketed, and unknown words have classes.
import { ROLE_NAMES } from '../../tds/quote.ts';
import { NO_BLOCK } from '../../tds/tds.ts';
import { F } from '../events/event.ts';
import { FILLING } from '../events/filling.ts';
import { ITEMS, MARKERS, OTHER_WORDS } from '../events/items.ts';
import { generative, type Describe, type Factor } from '../factor.ts';
import * as say from '../wording.ts';
import { capitals, overWords, setShape, smoothed } from './lexical.ts';

const describeItem: Describe = (view, { block, subject, other, values }) => {
  if (other === NO_BLOCK) return say.attachmentText(view, block);
  const side = say.sideText(values[F.side]);
  if (block !== other) return `${say.attachmentText(view, block)}, ${side}`;
  const owner = say.blockName(view, block);
  if (subject < 0) return `${owner} has nothing ${values[F.previous] ? 'more ' : ''}${side}`;
  const role = ROLE_NAMES[view.tds.words[subject].role];
  return `${owner} has the ${role} ${say.wordName(view, subject)} ${side}`;
};

const PLACE = [F.governorCategory, F.governorMarker, F.side];

export const ITEM = generative({
  name: 'items',
  part: 'BGM',
  distribution: smoothed(
    ITEMS,
    [F.item],
    {
      given: [...PLACE, F.previous, F.distance, F.governorTag, F.governorWord],
      mu: 3.5,
      text: 'the governor’s word',
    },
    {
      given: [...PLACE, F.previous, F.distance, F.governorTag],
      mu: 7.5,
      text: 'the governor’s tag',
    },
    {
      given: [...PLACE, F.previous],
      mu: 3.5,
      text: 'the governor’s categories and the item before',
    },
    { given: PLACE, mu: 5, text: 'the governor’s categories' },
  ),
  describe: describeItem,
});

export const MARKER = generative({
  name: 'markers',
  part: 'BEM',
  distribution: smoothed(
    MARKERS,
    [F.word, F.tag],
    {
      given: [F.categories, F.side, F.governorTag, F.governorWord],
      mu: 2,
      text: 'the governor’s word',
    },
    {
      given: [F.categories, F.side, F.governorTag, F.distance],
      mu: 4.5,
      text: 'the governor’s tag',
    },
    { given: [F.categories], mu: 15, text: 'the block’s categories' },
    { given: [], mu: 20, text: 'any block' },
  ),
  describe: (view, { block, subject }) =>
    `${say.wordName(view, subject)} marks ${say.introduce(view, block)} ${say.underGovernor(view, block)}`,
});

const OTHER_WORD = generative({
  name: 'other words',
  part: 'BEM',
  distribution: overWords(
    OTHER_WORDS,
    { given: [F.tag, F.governorTag, F.governorWord], mu: 2, text: 'the content word' },
    { given: [F.tag, F.governorTag], mu: 3.5, text: 'the content word’s tag' },
  ),
  complete: setShape,
  describe: (view, { block, subject }) =>
    `${say.wordName(view, subject)} (${view.tds.words[subject].tag}) belongs to ${say.blockName(view, block)}`,
});

const BLOCK = [F.categories, F.marker, F.side];

export const TAG = generative({
  name: 'tags',
  part: 'WFM',
  distribution: smoothed(
    FILLING,
    [F.tag],
    {
      given: [...BLOCK, F.conjunct, F.governorTag, F.governorWord],
      mu: 3.5,
      text: 'the governor’s word',
    },
    { given: [...BLOCK, F.conjunct, F.governorTag], mu: 3.5, text: 'the governor’s tag' },
    { given: [F.categories, F.conjunct], mu: 1, text: 'the block’s categories' },
    { given: [], mu: 5, text: 'any block' },
  ),
  describe: (view, { block, subject }) =>
    `the tag ${view.tds.words[subject].tag} for ${say.fillingText(view, block)}`,
});

const WORD = generative({
  name: 'words',
  part: 'WFM',
  distribution: overWords(
    FILLING,
    { given: [F.tag, ...BLOCK, F.governorWord], mu: 5, text: 'the governor’s word' },
    { given: [F.tag, ...BLOCK, F.governorTag], mu: 7.5, text: 'the governor’s tag' },
  ),
  complete: setShape,
  describe: (view, { block }) => `the word ${say.fillingText(view, block)}`,
});

export const TDS: readonly Factor[] = [
  ITEM,
  MARKER,
  OTHER_WORD,
  TAG,
  WORD,
  capitals('capitals', 'WFM'),
];
