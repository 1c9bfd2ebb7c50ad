// A model scores any sentence, and its numbers look the same where they mean nothing.
import { symbolOf, wordSymbol } from '../base/symbols.ts';
import { addCount, remember } from '../base/tables.ts';
import { MAX_WORDS } from '../learn/network/network.ts';
import type { Token } from '../tds/tds.ts';
import { forEachRow } from './event-counts.ts';
import { F, newEvent } from './events/event.ts';
import { LEXICON } from './events/words.ts';
import { networkFor, type Judge } from './judge.ts';
import { totalOf, type Model } from './model.ts';
import type { ScorerName } from './scorer-names.ts';

interface Vocabulary {
  /** How often each was seen. */
  readonly words: Map<number, number>;
  readonly tags: Set<number>;
}

const vocabularies = new WeakMap<Model['counts'], Vocabulary>();

function vocabularyOf({ counts }: Model): Vocabulary {
  return remember(vocabularies, counts, () => {
    const [words, tags] = [new Map<number, number>(), new Set<number>()];
    const { values } = newEvent();
    forEachRow(LEXICON, counts(LEXICON), values, (count) => {
      addCount(words, values[F.word], count);
      tags.add(values[F.tag]);
    });
    return { words, tags };
  });
}

/** A model does not record its language, but one word in twenty of English is “the”. */
export function countsEnglish(model: Model): boolean {
  const articles = vocabularyOf(model).words.get(wordSymbol('the')) ?? 0;
  return articles > totalOf(model.info, 'words') / 100;
}

/** A rare word or two are no sign of another language. */
const FEWEST_UNKNOWN = 2;

/** A warning if the scorer cannot judge the words, or they or their tags seem new to its counts. */
export function misgivingOf(
  judge: Judge,
  scorer: ScorerName,
  tokens: readonly Token[],
): string | null {
  if (scorer === 'parser') return null;
  if (judge.lack && scorer === 'combined' && judge.network)
    return networkFor(judge, tokens)
      ? null
      : `A sentence of over ${MAX_WORDS} words is not judged.`;
  if (judge.lack) return judge.lack;
  const { words, tags } = vocabularyOf(judge);
  // Names and numbers are new in any language.
  const common = tokens.filter(({ form }) => /^[\p{Ll}\p{Lo}\p{M}]+$/u.test(form));
  const unknown = common.filter(({ form }) => !words.has(wordSymbol(form))).length;
  const foreign = unknown >= FEWEST_UNKNOWN && unknown >= 0.4 * common.length;
  const newTags = tokens.filter(({ tag }) => !tags.has(symbolOf(tag))).length;
  // The network reads no tags.
  const otherTags = newTags > tokens.length / 2 && !(scorer === 'combined' && judge.network);
  if (!foreign && !otherTags) return null;
  const what = foreign ? 'words' : 'tags';
  const warning = `The model knows few of these ${what}, so its scores and suggestions mean little.`;
  return judge.own
    ? warning
    : `${warning} Stemma’s own was trained on English with Penn Treebank tags.`;
}
