import { analyse, type Parse } from '../../document/entry.ts';
import type { Model } from '../../rerank/model.ts';
import { DEFAULT_SCORER, type ScorerName } from '../../rerank/scorer-names.ts';
import { ranking, scoreList } from '../../rerank/scorers.ts';
import { InputError } from '../../base/input-error.ts';
import { LIMITS, REFUSALS } from '../../base/limits.ts';
import { leaf, phrase, type Tree } from '../../tree/tree.ts';
import { MAX_WORDS } from './network/network.ts';
import { parseWords, type Grammar, type Hints } from './grammar.ts';
import { highest } from './prune.ts';

/** The reranker chooses among at least this many trees. */
const POOL = 20;
/** A sentence that is too long is cut into pieces of this many words, or down to a third as many. */
const PIECE = 90;

/** The default pipeline: the parser's best trees as the model ranks them. There is always one. */
export function parseSentence(
  grammar: Grammar,
  model: Model,
  words: readonly string[],
  k: number,
  scorer: ScorerName = DEFAULT_SCORER,
): Parse[] {
  return rerank(model, parseTrees(grammar, words, Math.max(k, POOL)), scorer).slice(0, k);
}

/** Each parse takes the scorer's total as its score, so that the scores fall as the ranks do. */
export function rerank(model: Model, parses: readonly Parse[], scorer: ScorerName): Parse[] {
  if (scorer === 'parser' || parses.length === 1) return [...parses];
  const analyses = parses.map((parse) => analyse(parse));
  const scores = scoreList(model, scorer, analyses);
  return ranking(scores).map((index) => ({ ...parses[index], score: scores[index].total }));
}

/** Whether a sentence is parsed in pieces, which gives it one candidate. */
export function needsPieces(words: readonly string[]): boolean {
  return words.length > MAX_WORDS;
}

/** The parser's own `k` best, with no reranking. There is always one. */
export function parseTrees(
  grammar: Grammar,
  words: readonly string[],
  k: number,
  hints?: Hints,
): Parse[] {
  if (words.length === 0) throw new InputError('There are no words to parse.');
  if (words.length > LIMITS.words) throw new InputError(REFUSALS.words);
  if (needsPieces(words)) return [parseInPieces(grammar, words, hints)];
  const trees = parseWords(grammar, words, k, hints);
  if (trees.length === 0) return [{ tree: flatTree(grammar, words), parser: 'fallback' }];
  return trees.map((tree) => ({ ...tree, parser: 'treegram' }));
}

function flatTree({ network }: Grammar, words: readonly string[]): Tree {
  const { tags } = network.score(words);
  const best = tags.map((scores) => network.shape.tags[scores.indexOf(highest(scores))]);
  return phrase(
    'FRAG',
    words.map((word, i) => leaf(best[i], word)),
  );
}

/** The pieces' best trees, side by side under one S. */
function parseInPieces(grammar: Grammar, words: readonly string[], hints?: Hints): Parse {
  const pieces: Parse[] = [];
  for (let start = 0; start < words.length;) {
    const end = pieceEnd(words, start);
    pieces.push(...parseTrees(grammar, words.slice(start, end), 1, hints && shifted(hints, start)));
    start = end;
  }
  const trees = pieces.flatMap(({ tree }) => tree ?? []);
  return {
    tree: phrase('S', trees),
    score: pieces.reduce((sum, { score = 0 }) => sum + score, 0),
    parser: pieces.some(({ parser }) => parser === 'fallback') ? 'fallback' : 'treegram',
  };
}

/** After the strongest punctuation that is within reach, or else before a conjunction. */
function pieceEnd(words: readonly string[], start: number): number {
  if (words.length - start <= PIECE) return words.length;
  const from = start + PIECE / 3;
  const reach = words.slice(from, Math.min(start + PIECE, words.length - PIECE / 9));
  for (const mark of [/^[.!?;]$/, /^(?::|--|—)$/, /^,$/]) {
    const at = reach.findLastIndex((word) => mark.test(word));
    if (at >= 0) return from + at + 1;
  }
  const at = reach.findLastIndex((word) => /^(?:and|but|or)$/.test(word));
  return from + (at >= 0 ? at : reach.length);
}

function shifted(hints: Hints, offset: number): Hints {
  return {
    tag: (word, tag) => hints.tag(word + offset, tag),
    phrase: (start, end) => hints.phrase(start + offset, end + offset),
  };
}
