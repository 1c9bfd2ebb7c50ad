// The link guide sees one reading of each word. Where the tagger is in doubt whether a word is, say,
// a noun or a verb, the guide is asked about both, and its answers are mixed.
import type { WordReading } from '../../learn/network/network.ts';
import { argmax } from '../../base/arrays.ts';
import type { Link } from '../nucleus/guide/links.ts';
import { MARK } from '../../learn/network/targets.ts';

/** The tagger's probabilities by word, and how much the links that follow from them count. */
interface TagHypothesis {
  readonly probabilities: readonly Float64Array[];
  readonly weight: number;
}

const LEAST_ODDS = 0.02;

/** The tagger's own view, and up to `most` in which one word has another use. */
export function tagHypotheses(
  probabilities: readonly Float64Array[],
  inventory: readonly WordReading[],
  most: number,
): TagHypothesis[] {
  const doubts = probabilities.map((p, w) => {
    const { use } = inventory[argmax(p)];
    const others = p.map((x, r) => (inventory[r].use === use || inventory[r].use === MARK ? 0 : x));
    return { w, others, odds: use === MARK ? 0 : others[argmax(others)] / p[argmax(p)] };
  });
  const seconds = doubts
    .filter(({ odds }) => odds >= LEAST_ODDS)
    .sort((a, b) => b.odds - a.odds)
    .slice(0, most)
    .map(({ w, others, odds }) => ({
      probabilities: probabilities.with(w, others),
      // The parser counts the reading's probability itself, so the links take only part of it.
      weight: Math.sqrt(odds),
    }));
  return [{ probabilities, weight: 1 }, ...seconds];
}

/** For each token, the `most` likeliest of the links in all the answers, by their weighted mean. */
export function mixLinks(
  answers: readonly Link[][][],
  hypotheses: readonly TagHypothesis[],
  most: number,
): Link[][] {
  const total = hypotheses.reduce((sum, { weight }) => sum + weight, 0);
  const massOf = ({ probabilities }: Link): number => probabilities.reduce((sum, p) => sum + p);
  return answers[0].map((_, t) => {
    const mixed = new Map<number, Link>();
    for (const [i, links] of answers.entries())
      for (const { head, probabilities } of links[t]) {
        const before = mixed.get(head)?.probabilities;
        const share = hypotheses[i].weight / total;
        mixed.set(head, {
          head,
          probabilities: probabilities.map((p, r) => share * p + (before?.[r] ?? 0)),
        });
      }
    return [...mixed.values()].sort((a, b) => massOf(b) - massOf(a)).slice(0, most);
  });
}
