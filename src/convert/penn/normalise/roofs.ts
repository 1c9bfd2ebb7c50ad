// A roof hides a phrase's inner brackets: `[VP saw the man in the park]`. Closed classes find them.
import { setOf } from '../../../base/tables.ts';
import { ENGLISH_WORDS, listOf, type Lexicon } from '../../../tagsets/lexicons.ts';
import type { Scheme } from '../../../tagsets/scheme.ts';
import { isMark } from '../../../tds/tds.ts';
import { NO_TAG, phrase, type Tree } from '../../../tree/tree.ts';
import { rebuild } from './rebuild.ts';

/** A longer run is no roof, and is left flat. This also bounds the recursion. */
const LONGEST = 40;

/** English verbs that no ending gives away, and that are seldom nouns. */
const VERBS = setOf(`arrive ask ate become believe bought bring broke brought buy came caught come
  drank eat fell find found gave get give go goes got hear heard hit knew know leave left like lost
  made make meet met put ran read said sang sat saw say see seem sell sent sing sleep slept sold speak
  spoke take tell think thought told took try want went win won write wrote`);
const PARTICLES = setOf('up down off out away');

type Words = readonly Tree[];
const formOf = (word: Tree | undefined): string => word?.word ?? '.';

class Roof {
  private readonly lexicon: Lexicon;
  private readonly verbFinal: boolean;

  constructor(lexicon: Lexicon, verbFinal = false) {
    this.lexicon = lexicon;
    this.verbFinal = verbFinal;
  }

  /** Whether the word is of one of the lexicon's classes, or `open` if it is of none. */
  private is(word: Tree | undefined, ...classes: string[]): boolean {
    const form = formOf(word);
    const list = isMark({ form }) ? 'mark' : (listOf(this.lexicon, form) ?? 'open');
    const name = list === 'possessives' ? 'DET' : list === 'ADJ' || list === 'NUM' ? 'open' : list;
    return classes.includes(name);
  }

  private isAuxiliary(word: Tree): boolean {
    return this.lexicon.AUX.has(formOf(word).toLowerCase());
  }

  private isVerb(word: Tree | undefined): boolean {
    const form = formOf(word);
    const known =
      VERBS.has(form) || VERBS.has(form.replace(/s$/, '')) || /^[a-z]{3,}ed$/.test(form);
    return this.lexicon === ENGLISH_WORDS && known;
  }

  /** "That" opens a clause if a whole noun phrase follows it. */
  private opensClause(words: Words): boolean {
    const isNominal = this.is(words[1], 'DET', 'PRON') || /^\p{Lu}/u.test(formOf(words[1]));
    return (
      words.length > 2 &&
      (this.is(words[0], 'SCONJ') || (isNominal && /^that$/i.test(formOf(words[0]))))
    );
  }

  /** The noun phrases, prepositional phrases and clauses in a run of words. */
  phrases(words: Words): Tree[] {
    if (words.length < 2) return [...words];
    const [first, ...rest] = words;
    if (this.opensClause(words)) return [phrase('CP', this.clause(words))];
    if (first.word === 'to' && (this.isVerb(rest[0]) || this.isAuxiliary(rest[0])))
      return [phrase('S', [phrase('VP', [first, phrase('VP', this.predicate(rest))])])];
    const start = this.is(first, 'ADP') ? 1 : 0;
    if (!this.is(words[start], 'DET', 'PRON', 'open')) return [first, ...this.phrases(rest)];
    let end = start + 1;
    while (!this.is(words[start], 'PRON') && this.is(words[end], 'open', 'ADV')) end++;
    const noun = phrase('NP', words.slice(start, end));
    return [start === 0 ? noun : phrase('PP', [first, noun]), ...this.phrases(words.slice(end))];
  }

  /** `hasVerb` says that an auxiliary has come, which may be all the verb there is. */
  predicate(words: Words, hasVerb = false): Tree[] {
    if (words.length < 2) return [...words];
    const [first, ...rest] = words;
    const last = words[words.length - 1];
    if (hasVerb && this.verbFinal && this.is(last, 'open') && /^\p{Ll}/u.test(formOf(last)))
      return [...this.phrases(words.slice(0, -1)), last];
    if (hasVerb && /^(very|so|too)$/.test(formOf(first)))
      return [phrase('AP', words.slice(0, 2)), ...this.phrases(words.slice(2))];
    if (this.isAuxiliary(first)) return [first, ...this.predicate(rest, true)];
    if (this.is(first, 'ADV', 'PART') || first.word === 'to')
      return [first, ...this.predicate(rest, hasVerb)];
    // Before the verb, what looks like an article is a clitic.
    if (!hasVerb && this.is(first, 'DET', 'PRON'))
      return [phrase('NP', [first]), ...this.predicate(rest)];
    if (hasVerb && !this.is(first, 'open')) return this.phrases(words);
    // Left bare under a verb phrase, a plural would be tagged as a second verb.
    if (rest.length === 1 && !hasVerb && /[^su]s$/.test(formOf(last)) && this.is(last, 'open'))
      return [first, phrase('NP', rest)];
    if (!PARTICLES.has(formOf(rest[0]))) return [first, ...this.phrases(rest)];
    return [first, phrase('PRT', [rest[0]]), ...this.phrases(rest.slice(1))];
  }

  /** The subject ends at a word that is known as a verb, or else at one that could be. */
  clause(words: Words): Tree[] {
    if (this.opensClause(words)) return [words[0], phrase('S', this.clause(words.slice(1)))];
    if (words[0].word === 'to') return [phrase('VP', this.predicate(words))];
    const free = words.filter((_, i) => i > 0 && !this.is(words[i - 1], 'DET', 'ADP'));
    const open = free.filter((word) => this.is(word, 'open') && /^\p{Ll}/u.test(formOf(word)));
    const verb =
      free.find((word) => this.isAuxiliary(word) || this.isVerb(word)) ??
      open.find((word) => this.lexicon === ENGLISH_WORDS && formOf(word).endsWith('s')) ??
      open.at(0);
    if (!verb) return [...words];
    const end = words.indexOf(verb);
    return [
      phrase('NP', this.nominal(words.slice(0, end))),
      phrase('VP', this.predicate(words.slice(end))),
    ];
  }

  nominal(words: Words): Tree[] {
    const end = words.findIndex(
      (word, i) =>
        this.is(words[i - 1], 'open') &&
        i < words.length - 1 &&
        (this.is(word, 'ADP') || /^('s|who|which|that|qui|que|che)$/.test(formOf(word))),
    );
    if (end < 0) return [...words];
    const [head, [link, ...rest]] = [words.slice(0, end), words.slice(end)];
    if (link.word === "'s") return [phrase('NP', [...head, link]), ...this.nominal(rest)];
    if (this.is(link, 'ADP')) return [...head, ...this.phrases([link, ...rest])];
    const hasSubject = this.is(rest[0], 'DET', 'PRON') || /^\p{Lu}/u.test(formOf(rest[0]));
    const clause = hasSubject ? this.clause(rest) : [phrase('VP', this.predicate(rest))];
    return [
      ...head,
      phrase('CP', [link.word === 'that' ? link : phrase('NP', [link]), phrase('S', clause)]),
    ];
  }

  /** In `[S Owls will [VP hunt]]`, the words that open the clause are its subject. */
  subject(words: Words): Tree[] {
    let end = 0;
    while (this.is(words[end], 'DET', 'PRON', 'open') && words[end].word !== 'that') end++;
    return end === 0 ? [...words] : [phrase('NP', words.slice(0, end)), ...words.slice(end)];
  }
}

/** Brackets the first run of untagged words in each phrase. */
export function openRoofs(tree: Tree, scheme: Scheme, lexicon: Lexicon): Tree {
  const roof = new Roof(lexicon, scheme.verbFinal);
  const typeOf = ({ label }: Tree): string => scheme.asPhrase(label).type ?? '';
  const isVerbal = (node: Tree): boolean =>
    typeOf(node) === 'VP' || scheme.asTag(node.label).meaning?.category === 'V';

  function inside(type: string, words: Words, before: Words, after: Words): Words {
    if (type === 'VP')
      return [...before, ...after].some((node) => isVerbal(node) && node.word)
        ? roof.phrases(words)
        : roof.predicate(words);
    if (type === 'NP') return roof.nominal(words);
    if (before.length > 0) return words;
    if (type === 'PP' && words.length > 1)
      return [words[0], phrase('NP', roof.nominal(words.slice(1)))];
    if (type !== 'S' && type !== 'SBAR') return words;
    if (after.length === 0) return roof.clause(words);
    return type === 'S' && isVerbal(after[0]) ? roof.subject(words) : words;
  }

  return rebuild(tree, {
    phrase(old, children) {
      const start = children.findIndex(({ label }) => label === NO_TAG);
      let end = start;
      while (children[end]?.label === NO_TAG) end++;
      if (start < 0 || end - start > LONGEST) return [phrase(old.label, children)];
      const [before, after] = [children.slice(0, start), children.slice(end)];
      const opened = inside(typeOf(old), children.slice(start, end), before, after);
      return [phrase(old.label, [...before, ...opened, ...after])];
    },
  });
}
