// The log-linear guides of a version 1 nucleus model: a tagger, and a random field over links.
import { inflateSync } from 'fflate';
import type { Container } from '../../learn/container.ts';
import type { WordReading } from '../../learn/network/network.ts';
import { unpackKeyTable } from '../../learn/packing.ts';
import type { Guide } from '../nucleus/guide/guide.ts';
import { likelyLinks, type LinkScorer } from '../nucleus/guide/links.ts';
import { mayGovern } from '../nucleus/guide/readings.ts';
import { LANDED, RELATION_COUNT } from '../nucleus/guide/relations.ts';
import { CONJUNCT, FIRST_CONJUNCT, MAIN } from '../nucleus/process/types.ts';
import { linkFeatures } from './link-features.ts';
import { logLinear, type LogLinear } from './log-linear.ts';
import { mixLinks, tagHypotheses } from './tag-hypotheses.ts';
import { taggedString } from './tagged-string.ts';
import { taggerWord, tagWords } from './tagger.ts';

/** For so many of the tagger's worst doubts, the links are worked out both ways. */
const DOUBTS = 3;
/** Raises the odds of a move, up to evens: the features cannot see the gap that it left. */
const MOVES = 20;

export function readLogLinearGuide(
  { section }: Container<unknown>,
  readings: readonly WordReading[],
): Guide {
  const [weights, hosts, links, relations] = ['tagger', 'hosts', 'links', 'relations'].map((name) =>
    section(name, (bytes) => logLinear(new Int8Array(inflateSync(bytes)))),
  );
  const tagger = { readings, weights, lexicon: section('lexicon', unpackKeyTable) };
  return {
    readings,
    weights: { links: 3.5 },
    read(forms, tags) {
      const words = forms.map(taggerWord);
      const probabilities = tagWords(tagger, words, tags);
      return {
        probabilities,
        links(string, search) {
          const hypotheses = tagHypotheses(probabilities, readings, search.oneTree ? 0 : DOUBTS);
          const answers = hypotheses.map(({ probabilities: supposed }) => {
            const features = linkFeatures(taggedString(string, supposed, readings, hosts), words);
            const governors = mayGovern(string, supposed, readings);
            return likelyLinks(scorerOf(features, links, relations), governors, search);
          });
          return mixLinks(answers, hypotheses, search.proposals);
        },
        regent: () => 0,
        sharing: () => 0,
      };
    },
  };
}

function scorerOf(
  featuresOf: (d: number, head: number) => number[],
  links: LogLinear,
  relations: LogLinear,
): LinkScorer {
  const possible = new Float64Array(RELATION_COUNT).fill(-Infinity, FIRST_CONJUNCT, MAIN + 1);
  return {
    score: (d, head) => links.score(featuresOf(d, head)),
    relations(d, head) {
      const chances = relations.classify(featuresOf(d, head), possible);
      for (let role = 0; role < CONJUNCT; role++) {
        const landed = chances[LANDED + role];
        chances[LANDED + role] = Math.min(MOVES * landed, chances[role] + landed);
      }
      return chances;
    },
  };
}
