// An analysis as the network judges it: link by link, word by word and phrase by phrase.
// Probabilities are added, not multiplied, so a score counts the errors that are to be expected.
import { join, symbolOf } from '../../base/symbols.ts';
import { linkAt } from '../../learn/network/network.ts';
import { blockHeadedBy, MARK, regentsOf, useOf } from '../../learn/network/targets.ts';
import { aCategory, ROLE_NAMES } from '../../tds/quote.ts';
import { newEvent } from '../events/event.ts';
import type { View } from '../events/view.ts';
import type { Contribution, Factor } from '../factor.ts';
import type { Judge } from '../judge.ts';
import { opinionOf, type Opinion } from '../opinion.ts';
import * as say from '../wording.ts';

/** A phrase that is less likely than this is better left out. Chosen on dev. */
const WORTH_A_PHRASE = 0.7;

interface Judged extends Omit<Factor, 'total' | 'contributions'> {
  /** Tells the probability of each event, with the word or phrase that it is about and its key. */
  judge(opinion: Opinion, view: View, tell: Tell): void;
  /** An event is worth its probability less this. */
  readonly par: number;
  block(view: View, subject: number): number;
}
type Tell = (chance: number, subject: number, key: number) => void;

function judged(spec: Judged): Factor {
  function walk({ network }: Judge, view: View, tell: Tell): void {
    if (network) spec.judge(opinionOf(network, view.forms), view, tell);
  }
  return {
    ...spec,
    total(judge, view) {
      let total = 0;
      walk(judge, view, (chance) => (total += chance - spec.par));
      return total;
    },
    contributions(judge, view) {
      const found: Contribution[] = [];
      walk(judge, view, (chance, subject, key) => {
        const event = { ...newEvent(), subject, block: spec.block(view, subject) };
        found.push({ key, value: chance - spec.par, event, chance });
      });
      return found;
    },
  };
}

export const LINKS = judged({
  name: 'links',
  part: 'Links',
  par: 1,
  block: ({ tds, outlines }, word) => blockHeadedBy(tds, outlines, word),
  judge(opinion, { tds, outlines }, tell) {
    regentsOf(tds, outlines).forEach((link, w) => {
      if (link >= 0) tell(opinion.link(w, link), w, join(w, link));
    });
  },
  describe(view, { block, subject }) {
    if (view.outlines[block].head === subject) return say.attachmentText(view, block);
    const { head } = linkAt(regentsOf(view.tds, view.outlines)[subject]);
    const [word, other] = [subject, head].map((w) => say.wordName(view, w));
    if (view.tds.words[subject].role === 'conjunction') return `${word} joins ${other} on`;
    return `${word} is in one block with ${other}`;
  },
});

export const USES = judged({
  name: 'uses',
  part: 'Readings',
  par: 1,
  block: ({ tds }, word) => tds.words[word].block,
  judge(opinion, { tds }, tell) {
    tds.words.forEach((word, w) => {
      const use = useOf(tds, word);
      tell(opinion.use(w, use), w, join(w, use));
    });
  },
  describe(view, { block, subject }) {
    const { tds } = view;
    const role = useOf(tds, tds.words[subject]) === MARK ? 'punctuation' : tds.words[subject].role;
    const use =
      role === 'content' ? aCategory(tds.blocks[block].original) : `a ${ROLE_NAMES[role]}`;
    return `${say.wordName(view, subject)} is ${use}`;
  },
});

export const PHRASES = judged({
  name: 'phrases',
  part: 'Phrases',
  needsTree: true,
  par: WORTH_A_PHRASE,
  block: (view, phrase) => view.blockOver(phrase),
  judge(opinion, { phrases }, tell) {
    phrases.forEach(({ name, children, first, last }, p) => {
      if (children.length > 0)
        tell(opinion.phrase(first, last, name), p, join(join(symbolOf(name), first), last));
    });
  },
  describe: (view, { subject }) => `the tree has the ${say.quotePhrase(view, subject)}`,
});
