// What speaks against each block's governor, by the network or by the counts.
import { linkIndex } from '../learn/network/network.ts';
import { CONJUNCT, NAME_PART, regentsOf, ROOT, useOf } from '../learn/network/targets.ts';
import { NO_BLOCK } from '../tds/tds.ts';
import type { View } from './events/view.ts';
import { ITEM, MARKER, TAG } from './factors/tds.ts';
import type { Model } from './model.ts';
import { logChance, type Opinion } from './opinion.ts';

export type Cues = Readonly<Record<string, number>>;

export function networkCues(opinion: Opinion, { tds, outlines }: View): Cues[] {
  const regents = regentsOf(tds, outlines);
  // A governor is wrong too if it has the wrong conjuncts, or the wrong parts of a name.
  const sound = outlines.map(({ head }, b) => {
    let chance = opinion.use(head, useOf(tds, tds.words[head]));
    for (const link of [linkIndex(head, CONJUNCT), linkIndex(head, NAME_PART)])
      for (const [w, regent] of regents.entries()) {
        if (regent < 0 || (tds.blocks[b].conjunct && link === linkIndex(head, CONJUNCT))) continue;
        chance *= regent === link ? opinion.link(w, link) : 1 - opinion.link(w, link);
      }
    return chance;
  });
  const linked: number[] = [];
  return outlines.map(({ head, governor }, b) => {
    const { parent, conjunct } = tds.blocks[b];
    const above = parent === NO_BLOCK ? ROOT : outlines[parent].head;
    // A conjunct has its junction's governor.
    linked[b] = (above === head ? 1 : opinion.head(head, above)) * (conjunct ? linked[parent] : 1);
    const governed = governor === NO_BLOCK ? 1 : sound[governor];
    const shared = (word: number): boolean => outlines[tds.blocks[governor].parent]?.head === word;
    return {
      link: -logChance(linked[b]),
      other: logChance(1 - linked[b] * governed),
      governor: 1 - governed,
      block: 1 - sound[b],
      conjunct: Number(conjunct),
      // Links do not tell a first conjunct's dependents from its junction's.
      'first conjunct': Number(governor !== NO_BLOCK && shared(outlines[governor].head)),
    };
  });
}

export function countCues(model: Model, view: View): Cues[] {
  const [attachment, marker, tag] = [ITEM, MARKER, TAG].map((factor) => {
    const surprisal = view.outlines.map(() => 0);
    for (const { value, event } of factor.contributions(model, view))
      surprisal[event.block] = Math.max(surprisal[event.block], -value);
    return surprisal;
  });
  return view.outlines.map(({ governor }, b) => ({
    attachment: attachment[b],
    marker: marker[b],
    tag: tag[b],
    governor: governor === NO_BLOCK ? 0 : attachment[governor] + tag[governor],
  }));
}
