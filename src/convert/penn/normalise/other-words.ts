// The words of a tree that keeps its own labels: which are empty, and the tags that some lack.
import { listOf } from '../../../tagsets/lexicons.ts';
import type { PhraseType, Scheme } from '../../../tagsets/scheme.ts';
import type { Upos } from '../../../tagsets/tagset.ts';
import { isMark } from '../../../tds/tds.ts';
import { EMPTY_TAG, leaf, NO_TAG, phrase, type Tree } from '../../../tree/tree.ts';
import { rebuild } from './rebuild.ts';

/** `*T*-1`, `*con*`, NEGRA's `*T1*`. A lone `*` or `0` is a word only as a sign or a number. */
function isEmpty(word: string, upos: Upos | null | undefined): boolean {
  if (word === '0' || word === '*')
    return !/^(NUM|PUNCT|X|SYM|NOUN|PROPN|DET|ADJ)$/.test(upos ?? '');
  return /^\*(\w+\*|\?\*|(?=-))(-\d+)?$/.test(word);
}

/** The class of the word that heads a phrase, where that is no noun. */
const HEADS: Readonly<Partial<Record<PhraseType, Upos>>> = {
  S: 'VERB',
  SBAR: 'VERB',
  VP: 'VERB',
  VERBS: 'VERB',
  FIELD: 'VERB',
  ADJP: 'ADJ',
  ADVP: 'ADV',
  QP: 'NUM',
  INTJ: 'INTJ',
};

function closedClass({ lexicon }: Scheme, word: string, head: Upos, last: boolean): Upos | null {
  if (isMark({ form: word })) return 'PUNCT';
  if (/^\d/.test(word)) return 'NUM';
  const list = lexicon && listOf(lexicon, word);
  if (head === 'VERB' && lexicon?.AUX.has(word.toLowerCase())) return 'AUX';
  if (list === 'DET' || list === 'possessives') return last ? 'PRON' : 'DET';
  if (list === 'AUX') return null;
  return list === 'PART' ? 'ADV' : list === 'complementisers' ? 'SCONJ' : (list ?? null);
}

/** Universal tags for a phrase's untagged words, from the closed classes and the phrase's type. */
function guessTags(scheme: Scheme, label: string, children: readonly Tree[]): Tree[] {
  const { type } = scheme.asPhrase(label);
  const head = (type && HEADS[type]) ?? 'NOUN';
  const classOf = (tag: string): Upos | null | undefined => scheme.asTag(tag).meaning?.upos;
  const found = new Set(children.map((child) => classOf(child.label)));
  let previous: Upos | undefined;
  return children.map((child, i) => {
    if (child.label !== NO_TAG || child.word === null) return child;
    const capital = /^\p{Lu}/u.test(child.word);
    let tag = closedClass(scheme, child.word, head, i === children.length - 1);
    const isNominal =
      head === 'NOUN' || previous === 'DET' || previous === 'ADP' || found.has(head);
    if (tag === null && !isNominal && !(capital && head === 'VERB' && i + 1 < children.length))
      tag = head;
    // German nouns have capitals, and in the Romance languages most adjectives follow their noun.
    if (scheme.verbFinal) tag ??= capital || children.length === 1 ? 'NOUN' : 'ADJ';
    tag ??= capital ? 'PROPN' : previous === 'NOUN' && scheme.lexicon ? 'ADJ' : 'NOUN';
    if (tag === 'CCONJ') found.clear();
    found.add((previous = tag));
    return leaf(tag, child.word);
  });
}

export function tagInScheme(source: Tree, scheme: Scheme): { tree: Tree; guessedTags: boolean } {
  let guessedTags = false;
  function tagged(label: string, children: readonly Tree[]): Tree {
    if (!children.some((child) => child.label === NO_TAG)) return phrase(label, children);
    // [Nom pomme de terre] is a compound, but French P is a sentence as well as a preposition.
    if (scheme.asTag(label).meaning && !scheme.asPhrase(label).type)
      return phrase(
        label,
        children.map((child) => (child.label === NO_TAG ? { ...child, label } : child)),
      );
    guessedTags = true;
    return phrase(label, guessTags(scheme, label, children));
  }
  const tree = rebuild(source, {
    word(word) {
      const { meaning } = scheme.asTag(word.label);
      const isPhrase = !meaning && scheme.asPhrase(word.label).type !== undefined;
      if (word.label !== NO_TAG && (meaning ?? isPhrase) && isEmpty(word.word, meaning?.upos))
        return leaf(EMPTY_TAG, word.word);
      return isPhrase ? tagged(word.label, [leaf(NO_TAG, word.word)]) : word;
    },
    phrase: ({ label }, children) => [tagged(label, children)],
  });
  return { tree, guessedTags };
}
