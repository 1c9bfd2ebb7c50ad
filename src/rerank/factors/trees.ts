// Generative models of the phrase-structure tree.
import { F } from '../events/event.ts';
import { RULES } from '../events/rules.ts';
import { LEXICON } from '../events/words.ts';
import { generative, type Describe, type Factor } from '../factor.ts';
import * as say from '../wording.ts';
import { NEW_WORD } from './lexical.ts';
import { published } from './published.ts';

const describeRule: Describe = (view, { subject }) =>
  subject < 0
    ? `the sentence is the ${say.quotePhrase(view, view.phrases.length - 1)}`
    : say.ruleText(view, subject);

/** The paper's baseline: rules as the treebank has them, smoothed just enough to allow new ones. */
export const PCFG: readonly Factor[] = [
  generative({
    name: 'pcfg rules',
    part: 'Rules',
    distribution: published(RULES, [F.item], { given: [F.label], mu: 1, text: 'the label' }),
    describe: describeRule,
  }),
  generative({
    name: 'pcfg words',
    part: 'Words',
    distribution: {
      ...published(LEXICON, [F.word], { given: [F.tag], mu: 1, text: 'the tag' }),
      base: NEW_WORD,
    },
    describe: (view, { subject }) => say.taggedText(view, subject),
  }),
];
