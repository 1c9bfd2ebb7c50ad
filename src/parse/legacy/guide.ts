// The log-linear guides of a version 1 nucleus model: a tagger, and a random field over links.
import { inflateSync } from 'fflate';
import type { Container } from '../../learn/container.ts';
import type { WordReading } from '../../learn/network/network.ts';
import { unpackKeyTable } from '../../learn/packing.ts';
import type { Guide } from '../nucleus/guide/guide.ts';
import { likelyLinks, type LinkScorer } from '../nucleus/guide/links.ts';
import { mayGovern } from '../nucleus/guide/readings.ts';
import { RELATION_COUNT } from '../nucleus/guide/relations.ts';
import { FIRST_CONJUNCT, MAIN } from '../nucleus/process/types.ts';
import { withMarkers } from './hosts.ts';
import { LinkFeatures } from './link-features.ts';
import { Features, LogLinear } from './log-linear.ts';
import { mixLinks, tagHypotheses } from './tag-hypotheses.ts';
import { taggedString, type TaggedString } from './tagged-string.ts';
import { taggerWord, tagWords } from './tagger.ts';

/** For so many of the tagger's worst doubts, the links are worked out both ways. */
const DOUBTS = 3;

export function readLogLinearGuide(
  { section }: Container<unknown>,
  readings: readonly WordReading[],
): Guide {
  const [weights, hosts, links, relations] = ['tagger', 'hosts', 'links', 'relations'].map((name) =>
    section(name, (bytes) => new LogLinear(new Int8Array(inflateSync(bytes)))),
  );
  const tagger = { readings, weights, lexicon: section('lexicon', unpackKeyTable) };
  return {
    readings,
    weights: { links: 3.5, readings: 1, moves: 20 },
    read(forms, tags) {
      const probabilities = tagWords(tagger, forms.map(taggerWord), tags);
      return {
        probabilities,
        links(string, search) {
          const hypotheses = tagHypotheses(probabilities, readings, search.oneTree ? 0 : DOUBTS);
          const answers = hypotheses.map(({ probabilities: supposed }) => {
            const view = withMarkers(taggedString(string, supposed, readings), hosts);
            const governors = mayGovern(string, supposed, readings);
            return likelyLinks(scorerOf(view, links, relations), governors, search);
          });
          return mixLinks(answers, hypotheses, search.proposals);
        },
        regent: () => 0,
        sharing: () => 0,
      };
    },
  };
}

function scorerOf(view: TaggedString, links: LogLinear, relations: LogLinear): LinkScorer {
  const [linkFeatures, features] = [new LinkFeatures(view), new Features()];
  const featuresOf = (d: number, head: number): Features => {
    features.length = 0;
    linkFeatures.add(features, d, head);
    return features;
  };
  const possible = new Float64Array(RELATION_COUNT).fill(-Infinity, FIRST_CONJUNCT, MAIN + 1);
  return {
    score: (d, head) => links.score(featuresOf(d, head)),
    relations: (d, head) => relations.classify(featuresOf(d, head), possible.slice()),
  };
}
