// A model scores any sentence, and its numbers look the same where they mean nothing.
import { symbolOf, wordSymbol } from '../base/symbols.ts';
import type { Token } from '../tds/tds.ts';
import { forEachRow } from './event-counts.ts';
import { F, newEvent } from './events/event.ts';
import { LEXICON } from './events/words.ts';
import type { Model } from './model.ts';

interface Vocabulary {
  readonly words: Set<number>;
  readonly tags: Set<number>;
}

const vocabularies = new WeakMap<Model, Vocabulary>();

function vocabularyOf(model: Model): Vocabulary {
  const known = vocabularies.get(model);
  if (known) return known;
  const [words, tags] = [new Set<number>(), new Set<number>()];
  const { values } = newEvent();
  forEachRow(LEXICON, model.counts(LEXICON), values, () => {
    words.add(values[F.word]);
    tags.add(values[F.tag]);
  });
  vocabularies.set(model, { words, tags });
  return { words, tags };
}

/** A rare word or two are no sign of another language. */
const FEWEST_UNKNOWN = 2;

/** A warning if the words seem to be in a language, or to have tags, that the model has not seen. */
export function misgivingOf(model: Model, tokens: readonly Token[]): string | null {
  const { words, tags } = vocabularyOf(model);
  // Names and numbers are new in any language.
  const common = tokens.filter(({ form }) => /^[\p{Ll}\p{Lo}\p{M}]+$/u.test(form));
  const unknown = common.filter(({ form }) => !words.has(wordSymbol(form))).length;
  const foreign = unknown >= FEWEST_UNKNOWN && unknown >= 0.4 * common.length;
  const otherTags = tokens.filter(({ tag }) => !tags.has(symbolOf(tag))).length > tokens.length / 2;
  if (!foreign && !otherTags) return null;
  return (
    `The model knows few of these ${foreign ? 'words' : 'tags'}, so its scores and suggestions mean little. ` +
    'Stemma’s own was trained on English with Penn Treebank tags.'
  );
}
