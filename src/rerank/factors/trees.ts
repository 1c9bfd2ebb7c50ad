// Generative models of the phrase-structure tree.
import { F } from '../events/event.ts';
import { RULES, TREE_WORDS } from '../events/rules.ts';
import { LEXICON } from '../events/words.ts';
import { generative, type Describe, type Factor } from '../factor.ts';
import * as say from '../wording.ts';
import { NEW_WORD, overWords, setShape } from './lexical.ts';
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

/** Which words head which phrases. */
export const HEAD_WORDS = generative({
  name: 'tree words',
  part: 'Tree model',
  distribution: overWords(TREE_WORDS, {
    given: [F.tag, F.label, F.parent],
    mu: 2.5,
    text: 'the tag, the phrase and its parent',
  }),
  complete: (view, event) => setShape(view, event, event.other),
  describe(view, { subject, other }) {
    const { parent, children } = view.phrases[subject];
    const heads = children.length > 0 ? ` and heads the ${say.quotePhrase(view, subject)}` : '';
    const within = parent < 0 ? '' : ` in the ${say.quotePhrase(view, parent)}`;
    return `${say.taggedText(view, other)}${heads}${within}`;
  },
});
