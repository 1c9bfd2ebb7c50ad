import { newEvent } from '../events/event.ts';
import { RULES, setPhrase } from '../events/rules.ts';
import type { View } from '../events/view.ts';
import type { Factor } from '../factor.ts';
import { binarise, ORDERS, type Order } from '../latent/binarise.ts';
import { inside } from '../latent/grammar.ts';
import type { Model } from '../model.ts';
import * as say from '../wording.ts';

/** For each phrase, the log-probability of its rule, given the trees below it. */
function phraseScores({ weights }: Model, view: View, order: Order): number[] {
  const scores = view.phrases.map(() => 0);
  const grammar = weights?.grammars.find((known) => known.order === order);
  if (!grammar) return scores;
  const nodes = binarise(view, order);
  const { chances } = inside(grammar, nodes);
  for (let i = 0; i < nodes.length; i++) scores[nodes[i].phrase] += Math.log(chances[i]);
  return scores;
}

function scoresOf(model: Model, view: View): number[] {
  const each = ORDERS.map((order) => phraseScores(model, view, order));
  return view.phrases.map((_, p) => each.reduce((sum, scores) => sum + scores[p], 0) / each.length);
}

/** The mean of the grammars with hidden states: they err in different places (Petrov 2010). */
export const LATENT: Factor = {
  name: 'hidden states',
  part: 'Tree model',
  kind: RULES,
  describe: (view, { subject }) =>
    view.phrases[subject].children.length > 0
      ? `the shape of the ${say.quotePhrase(view, subject)} as a whole`
      : `the sentence is the ${say.quotePhrase(view, subject)}`,
  total: (model, view) => scoresOf(model, view).reduce((sum, score) => sum + score, 0),
  contributions: (model, view) =>
    scoresOf(model, view).map((value, index) => {
      const event = newEvent();
      setPhrase(view, event, index);
      return { key: view.phrases[index].label, value, event };
    }),
};
