import { analyse, type Parse } from '../../document/entry.ts';
import { PARSER_WEIGHT } from '../../rerank/combined.ts';
import type { Judge } from '../../rerank/judge.ts';
import { opinionOf } from '../../rerank/opinion.ts';
import { DEFAULT_SCORER, type ScorerName } from '../../rerank/scorer-names.ts';
import { ranking, scoreList } from '../../rerank/scorers.ts';
import { leaf, phrase } from '../../tree/tree.ts';
import { parseInPieces, type Cutting } from '../pieces.ts';
import { MAX_WORDS } from '../../learn/network/network.ts';
import { likeliestTags } from '../tags.ts';
import { parseWords, type Grammar, type Hints, type TreeOptions } from './grammar.ts';
import { withMoves } from './links.ts';

/** The reranker chooses among at least this many trees. */
const POOL = 20;
/** On dev, the shipped `combined` never prefers a tree that is further below the parser's best. */
const REACH = 6;

export const TREEGRAM_CUTTING: Cutting<Parse> = {
  longest: MAX_WORDS,
  piece: { least: 30, most: 90, last: 10 },
  places: [
    ['after', /^[.!?;]$/],
    ['after', /^(?::|--|—)$/],
    ['after', /^,$/],
    ['before', /^(?:and|but|or)$/],
  ],
  join: (pieces) => ({
    tree: phrase(
      'S',
      pieces.flatMap(({ tree }) => tree ?? []),
    ),
    score: pieces.reduce((sum, { score = 0 }) => sum + score, 0),
  }),
};

/** The default pipeline: the parser's best trees as the model ranks them. There is always one. */
export function parseSentence(
  grammar: Grammar,
  judge: Judge,
  words: readonly string[],
  k: number,
  scorer: ScorerName = DEFAULT_SCORER,
): Parse[] {
  const reach = k === 1 && scorer === 'combined' && !judge.own ? REACH : Infinity;
  const parses = parseTrees(grammar, words, Math.max(k, POOL), { reach });
  return rerank({ ...judge, network: grammar.network }, parses, scorer).slice(0, k);
}

/**
 * Each parse takes the scorer's total as its score, so that the scores fall as the ranks do. That of
 * `combined` is brought back to the parser's scale, as the list may be scored again.
 */
export function rerank(judge: Judge, parses: readonly Parse[], scorer: ScorerName): Parse[] {
  if (scorer === 'parser' || parses.length === 1) return [...parses];
  const analyses = parses.map((parse) => analyse(parse));
  const scores = scoreList(judge, scorer, analyses);
  const unit = scorer === 'combined' ? PARSER_WEIGHT : 1;
  return ranking(scores).map((index) => ({ ...parses[index], score: scores[index].total / unit }));
}

/** The parser's own `k` best, with no reranking. There is always one. */
export function parseTrees(
  grammar: Grammar,
  words: readonly string[],
  k: number,
  { hints, reach }: TreeOptions = {},
): Parse[] {
  return parseInPieces(words, k, TREEGRAM_CUTTING, (start, end, most) => {
    const piece = words.slice(start, end);
    const { network } = grammar;
    const scores = opinionOf(network, piece);
    const options = { hints: hints && shifted(hints, start), reach };
    const trees = parseWords(grammar, piece, scores, most, options);
    if (trees.length === 0) {
      const tags = likeliestTags(network, piece);
      const leaves = piece.map((word, w) => leaf(tags[w], word));
      return [{ tree: phrase('FRAG', leaves), parser: 'fallback' }];
    }
    const parses = network.shape.links ? withMoves(trees, scores.links()) : trees;
    return parses.map((parse) => ({ ...parse, parser: 'treegram' }));
  });
}

function shifted(hints: Hints, offset: number): Hints {
  return {
    tag: (word, tag) => hints.tag(word + offset, tag),
    phrase: (start, end) => hints.phrase(start + offset, end + offset),
  };
}
