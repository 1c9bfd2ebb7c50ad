// What the chart asks of the network, which knows no language but by training.
import { logSumExp, softmax } from '../../../base/arrays.ts';
import { linkIndex, type Network, type WordReading } from '../../../learn/network/network.ts';
import { FIRST_CONJUNCT, MAIN } from '../process/types.ts';
import type { Search } from '../search.ts';
import type { TokenString } from '../spelling.ts';
import type { FunctionScores } from './functions.ts';
import { likelyLinks, type Link } from './links.ts';
import { MARK, ROOT, sharedRelation } from '../../../learn/network/targets.ts';
import { mayGovern } from './readings.ts';
import { RELATION_COUNT } from './relations.ts';

export interface Guide {
  readonly readings: readonly WordReading[];
  /** What suits this kind of guide, in place of the search's defaults. */
  readonly weights?: Partial<Search>;
  /** Absent from a model of version 1. */
  readonly network?: Network;
  /** `tags` holds the tag that a word is known to have, or ''. */
  read(
    forms: readonly string[],
    tags: readonly string[],
    settled?: readonly (Settled | null)[],
  ): Guidance;
}

/** What an annotator has decided of a word: its use, and perhaps the word that it hangs from. */
export interface Settled {
  readonly use: number;
  readonly head: number | null;
}

export interface Guidance {
  /** For each word, by reading. */
  readonly probabilities: readonly Float64Array[];
  readonly functions?: FunctionScores;
  /** For each token, its likeliest links. */
  links(string: TokenString, search: Search): Link[][];
  /** For a word that landed at a site, how far this regent's log probability is below the best. */
  regent(word: number, site: number, regent: number): number;
  /** How far a link's being shared by conjuncts, or not, is below the likelier of the two. */
  sharing(word: number, head: number, relation: number, shared: boolean): number;
}

/** Large enough to overrule the network, yet a structure that cannot avoid it is still found. */
const PENALTY = -25;
/** Sharing alone must not push a structure out of the beam. */
const WORST_SHARING = -2;
const steer = (wanted: number | null | undefined, found: number): number =>
  (wanted ?? found) === found ? 0 : PENALTY;

export function networkGuide(network: Network): Guide {
  const { readings } = network.shape;
  return { network, readings, read: (...sentence) => guidanceOf(network, ...sentence) };
}

function guidanceOf(
  network: Network,
  forms: readonly string[],
  tags: readonly string[],
  settled: readonly (Settled | null)[] = [],
): Guidance {
  const { readings, functions: names } = network.shape;
  const scores = network.score(forms, tags);
  const probabilities = scores.readings.map((own, w) => {
    const isSign = !/[\p{L}\p{N}]/u.test(forms[w]);
    const possible = ({ tag, use }: WordReading): boolean =>
      tags[w] ? tag === tags[w] : isSign || use !== MARK;
    const score = (x: number, r: number): number =>
      !possible(readings[r]) ? -Infinity : x + steer(settled[w]?.use, readings[r].use);
    return softmax(Float64Array.from(own, score));
  });
  const { sites, regents } = scores.links();
  const byRelation = (table: Float32Array, head: number): Float32Array =>
    table.subarray(linkIndex(head, 0), linkIndex(head, RELATION_COUNT));
  return {
    probabilities,
    functions: names?.length ? { names, scores: scores.functions() } : undefined,
    links(string, search) {
      const { positions } = string;
      const wordAt = (head: number): number => (head === ROOT ? ROOT : positions[head]);
      const site = (d: number, head: number): Float32Array =>
        byRelation(sites[positions[d]], wordAt(head));
      const scorer = {
        score: (d: number, head: number) =>
          logSumExp(site(d, head)) + steer(settled[positions[d]]?.head, wordAt(head)),
        relations: (d: number, head: number) =>
          softmax(new Float64Array(site(d, head)).fill(-Infinity, FIRST_CONJUNCT, MAIN + 1)),
      };
      return likelyLinks(scorer, mayGovern(string, probabilities, readings), search);
    },
    sharing(word, head, relation, shared) {
      const scores = regents[word];
      const odds =
        scores[linkIndex(head, sharedRelation(relation))] - scores[linkIndex(head, relation)];
      return Math.max(WORST_SHARING, Math.min(0, shared ? odds : -odds));
    },
    regent(word, site, regent) {
      const all = forms.map((_, head) => logSumExp(byRelation(regents[word], head)));
      return all[regent] - Math.max(...all.with(site, -Infinity));
    },
  };
}
