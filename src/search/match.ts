import type { Sentence } from '../document/sentence.ts';
import type { Tds } from '../tds/tds.ts';
import { describesWord, filterFor } from './conditions.ts';
import { indicesOf, reusablePicks, type Picks } from './picks.ts';
import type { Condition, Pattern, Query, Relation, ValueCondition } from './query.ts';
import { WORD_KEYS, type SentenceCondition } from './query.ts';
import { dependentsOf, governorsOf } from './relations.ts';
import { wildcardTest } from './wildcard.ts';

/** What to light in a sentence that a query finds. All are empty if it describes no block. */
export interface Match {
  readonly blocks: number[];
  /** The governors and dependents that the query describes. */
  readonly related: number[];
  /** The words that it names, in either. */
  readonly words: number[];
}

export type Searched = Pick<Sentence, 'tds' | 'status'> &
  Partial<Pick<Sentence, 'id' | 'comments' | 'note'>>;

interface Lights {
  readonly related: Picks;
  readonly words: Picks;
}

interface Matcher {
  /** May be null if no block is picked. The picks last until the next call. */
  readonly pick: (tds: Tds) => Picks | null;
  /** Lights what made the last call of `pick` choose these blocks. */
  readonly light: (tds: Tds, picks: Picks, lights: Lights) => void;
}

/** Which sentences a query finds, and how many blocks in all. */
export interface Hits {
  readonly sentences: number[];
  readonly blocks: number;
}

/** Quicker than {@link compileQuery}, as it does not work out what to light. */
export function locate(sentences: readonly Searched[], query: Query): Hits {
  const pick = compilePicker(query);
  const found = { sentences: [] as number[], blocks: 0 };
  for (let sentence = 0; sentence < sentences.length; sentence++) {
    const picks = pick(sentences[sentence], null);
    if (picks === null) continue;
    found.sentences.push(sentence);
    const size = sentences[sentence].tds?.blocks.length ?? 0;
    for (let b = 0; b < size; b++) found.blocks += picks[b];
  }
  return found;
}

export function compileQuery(query: Query): (sentence: Searched) => Match | null {
  const pick = compilePicker(query);
  const [relatedPicks, wordPicks] = [reusablePicks(), reusablePicks()];
  return (sentence) => {
    const size = sentence.tds?.blocks.length ?? 0;
    const length = sentence.tds?.words.length ?? 0;
    const lights = { related: relatedPicks(size), words: wordPicks(length) };
    const blocks = pick(sentence, lights);
    if (blocks === null) return null;
    for (let b = 0; b < size; b++) if (blocks[b]) lights.related[b] = 0;
    return {
      blocks: indicesOf(blocks, size),
      related: indicesOf(lights.related, size),
      words: indicesOf(lights.words, length),
    };
  };
}

/** Gives the blocks that meet any of the patterns, or null if the sentence is not found. */
function compilePicker(query: Query): (sentence: Searched, lights: Lights | null) => Picks | null {
  const matchers = query.patterns.map(compilePattern);
  const tests = query.about?.map(sentenceTest);
  const fresh = reusablePicks();
  return (sentence, lights) => {
    const { tds, status } = sentence;
    if (query.statuses && !query.statuses.includes(status)) return null;
    if (tests?.some((test) => !test(sentence))) return null;
    const blocks = fresh(tds?.blocks.length ?? 0);
    for (const matcher of matchers) {
      const picks = tds && matcher.pick(tds);
      if (!tds || !picks) return null;
      for (let b = 0; b < tds.blocks.length; b++) blocks[b] |= picks[b];
      if (lights) matcher.light(tds, picks, lights);
    }
    return blocks;
  };
}

/** An id must fit as a whole. A comment, the input's or the annotator's, need only hold the text. */
function sentenceTest({ key, values, negated }: SentenceCondition): (of: Searched) => boolean {
  const fits = wildcardTest(key === 'id' ? values : values.map((value) => `*${value}*`));
  return ({ id, comments = [], note }) =>
    (key === 'id' ? [id] : [note, ...comments]).some((text) => !!text && fits(text)) !== negated;
}

function rankOf({ key }: Condition): number {
  return WORD_KEYS.findIndex((name) => name === key);
}

function compilePattern(pattern: Pattern): Matcher {
  const ofWords = pattern.filter(({ negated }) => !negated).filter(describesWord);
  // Two words, or two tags, are a block's; a word with its tag or its features is one word.
  const fellowsOf = (term: Condition): ValueCondition[] =>
    ofWords.filter(
      (other) => rankOf(other) > rankOf(term) || (other.key === 'feature' && other !== term),
    );
  const matchers = pattern.map((term) =>
    compileCondition(term, term.negated ? [] : fellowsOf(term)),
  );
  // Next to a word, a tag only narrows it, and lights no other word.
  const narrows = (term: Condition): boolean =>
    ofWords.some((other) => rankOf(other) < rankOf(term));
  const lit = matchers.filter((_, i) => !pattern[i].negated && !narrows(pattern[i]));
  const fresh = reusablePicks();
  return {
    pick(tds) {
      const size = tds.blocks.length;
      const picks = fresh(size);
      for (let b = 0; b < size; b++) picks[b] = 1;
      for (let i = 0; i < matchers.length; i++) {
        const met = matchers[i].pick(tds);
        const flip = Number(pattern[i].negated);
        let any = 0;
        for (let b = 0; b < size; b++) any |= picks[b] &= (met ? met[b] : 0) ^ flip;
        if (!any) return null;
      }
      return picks;
    },
    light(tds, picks, lights) {
      for (const matcher of lit) matcher.light(tds, picks, lights);
    },
  };
}

function compileCondition(condition: Condition, fellows: ValueCondition[]): Matcher {
  if ('pattern' in condition) return compileRelation(condition.key, condition.pattern);
  const { pick, lights: isLit } = filterFor(condition, fellows);
  const fresh = reusablePicks();
  return {
    pick(tds) {
      const picks = fresh(tds.blocks.length);
      pick(tds, picks);
      return picks;
    },
    light(tds, picks, { words }) {
      if (!isLit) return;
      for (let w = 0; w < tds.words.length; w++)
        if (picks[tds.words[w].block] && isLit(tds.words[w], tds)) words[w] = 1;
    },
  };
}

function compileRelation(relation: Relation, pattern: Pattern): Matcher {
  const other = compilePattern(pattern);
  const [back, forth] =
    relation === 'governor' ? [dependentsOf, governorsOf] : [governorsOf, dependentsOf];
  const [fresh, scratch] = [reusablePicks(), reusablePicks()];
  let others: Picks | null = null;
  return {
    pick(tds) {
      others = other.pick(tds);
      if (others === null) return null;
      const picks = fresh(tds.blocks.length);
      back(tds, others, picks, scratch(tds.blocks.length));
      return picks;
    },
    light(tds, picks, lights) {
      if (others === null) return;
      const related = fresh(tds.blocks.length);
      forth(tds, picks, related, scratch(tds.blocks.length));
      for (let b = 0; b < tds.blocks.length; b++) lights.related[b] |= related[b] &= others[b];
      other.light(tds, related, lights);
    },
  };
}
