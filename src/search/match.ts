import type { Sentence } from '../document/sentence.ts';
import type { Tds } from '../tds/tds.ts';
import { filterFor, noPicks, type Picks } from './conditions.ts';
import type { Condition, Pattern, Query, Relation, ValueCondition } from './query.ts';

/** What to light in a sentence that a query finds. All are empty if it asks only for a status. */
export interface Match {
  readonly blocks: number[];
  /** The governors and dependents that the query describes. */
  readonly related: number[];
  /** The words that it names, in either. */
  readonly words: number[];
}

export interface Hit extends Match {
  /** The sentence's index. */
  readonly sentence: number;
}

export type Searched = Pick<Sentence, 'tds' | 'status'>;

interface Lights {
  readonly related: Picks;
  readonly words: boolean[];
}

interface Matcher {
  /** May be null if no block is picked. */
  readonly pick: (tds: Tds) => Picks | null;
  readonly light: (tds: Tds, picks: Picks, lights: Lights) => void;
}

export function search(sentences: readonly Searched[], query: Query): Hit[] {
  const match = compileQuery(query);
  const hits: Hit[] = [];
  for (let sentence = 0; sentence < sentences.length; sentence++) {
    const found = match(sentences[sentence]);
    if (found) hits.push({ sentence, ...found });
  }
  return hits;
}

export function compileQuery({ patterns, statuses }: Query): (sentence: Searched) => Match | null {
  const matchers = patterns.map(compilePattern);
  return ({ tds, status }) => {
    if (statuses && !statuses.includes(status)) return null;
    if (matchers.length === 0) return { blocks: [], related: [], words: [] };
    if (tds === null) return null;
    const found: Picks[] = [];
    for (const matcher of matchers) {
      const picks = matcher.pick(tds);
      if (picks === null) return null;
      found.push(picks);
    }
    const lights = {
      related: noPicks(tds),
      words: new Array<boolean>(tds.words.length).fill(false),
    };
    matchers.forEach((matcher, i) => matcher.light(tds, found[i], lights));
    const blocks = found.reduce((all, picks) => all.map((picked, b) => picked || picks[b]));
    const related = indicesOf(lights.related).filter((b) => !blocks[b]);
    return { blocks: indicesOf(blocks), related, words: indicesOf(lights.words) };
  };
}

function compilePattern(pattern: Pattern): Matcher {
  const wanted = pattern.filter(({ negated }) => !negated);
  const tags = wanted.filter((term): term is ValueCondition => term.key === 'tag');
  const matchers = pattern.map((term) => compileCondition(term, term.negated ? [] : tags));
  // Next to a word, a tag only narrows it, and lights no other word.
  const hasWord = wanted.some(({ key }) => key === 'word');
  const lit = matchers.filter(
    (_, i) => !pattern[i].negated && !(hasWord && pattern[i].key === 'tag'),
  );
  return {
    pick(tds) {
      const picks = noPicks(tds).fill(true);
      for (let i = 0; i < matchers.length; i++) {
        const met = matchers[i].pick(tds) ?? noPicks(tds);
        const { negated } = pattern[i];
        for (let b = 0; b < picks.length; b++) if (met[b] === negated) picks[b] = false;
        if (!picks.includes(true)) return null;
      }
      return picks;
    },
    light: (tds, picks, lights) => lit.forEach((matcher) => matcher.light(tds, picks, lights)),
  };
}

function compileCondition(condition: Condition, tags: ValueCondition[]): Matcher {
  if ('pattern' in condition) return compileRelation(condition.key, condition.pattern);
  const { pick, lights: isLit } = filterFor(condition, tags);
  return {
    pick,
    light(tds, picks, { words }) {
      if (!isLit) return;
      for (let w = 0; w < words.length; w++)
        if (picks[tds.words[w].block] && isLit(tds.words[w], tds)) words[w] = true;
    },
  };
}

function compileRelation(relation: Relation, pattern: Pattern): Matcher {
  const other = compilePattern(pattern);
  const [back, forth] =
    relation === 'governor' ? [dependentsOf, governorsOf] : [governorsOf, dependentsOf];
  return {
    pick(tds) {
      const others = other.pick(tds);
      return others && back(tds, others);
    },
    light(tds, picks, lights) {
      const others = other.pick(tds) ?? noPicks(tds);
      const related = forth(tds, picks).map((reached, b) => reached && others[b]);
      for (let b = 0; b < related.length; b++) lights.related[b] ||= related[b];
      other.light(tds, related, lights);
    },
  };
}

// Conjuncts share their junction's governor and its dependents, in both of the following.

function dependentsOf(tds: Tds, governors: Picks): Picks {
  const governs = withJunctions(tds, governors);
  const picks = noPicks(tds);
  for (let b = 1; b < picks.length; b++) {
    const { parent, conjunct } = tds.blocks[b];
    picks[b] = conjunct ? picks[parent] : governs[parent];
  }
  return picks;
}

function governorsOf(tds: Tds, dependents: Picks): Picks {
  const depends = withJunctions(tds, dependents);
  const picks = noPicks(tds);
  const { blocks } = tds;
  for (let b = 1; b < picks.length; b++)
    if (depends[b] && !blocks[b].conjunct) picks[blocks[b].parent] = true;
  for (let b = 1; b < picks.length; b++) picks[b] ||= blocks[b].conjunct && picks[blocks[b].parent];
  return picks;
}

/** Adds the junctions that hold a picked conjunct. */
function withJunctions({ blocks }: Tds, picks: Picks): Picks {
  const all = picks.slice();
  for (let b = all.length - 1; b > 0; b--)
    if (all[b] && blocks[b].conjunct) all[blocks[b].parent] = true;
  return all;
}

function indicesOf(flags: readonly boolean[]): number[] {
  const indices: number[] = [];
  for (let i = 0; i < flags.length; i++) if (flags[i]) indices.push(i);
  return indices;
}
