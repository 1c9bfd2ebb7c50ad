// Gathers the terms of an explanation under the differences that bring them about.
import { sumOf } from '../base/arrays.ts';
import { remember } from '../base/tables.ts';
import { contrastsOf, type Contrast } from '../compare/contrast.ts';
import { placeOf, sideOf, type Side } from '../compare/place.ts';
import { dominates } from '../tds/outline.ts';
import { quoteWord } from '../tds/quote.ts';
import type { Tds, Word } from '../tds/tds.ts';
import type { Term } from './explain.ts';

/** One difference between two analyses, with all that it does to their scores. Plain JSON. */
export interface Reason {
  /** The difference, told of the analysis that it favours. */
  readonly text: string;
  /** What it adds to total(a) − total(b): the sum of its terms. */
  readonly delta: number;
  readonly words: readonly number[];
  readonly terms: readonly Term[];
}

function general(text: string): Contrast {
  return { about: 'reading', texts: [text, text], words: [], governors: [] };
}

const PARSER = general('the parser prefers it');
const PHRASES = general('other phrases of its tree');
const OTHERS = general('effects on the rest of the sentence');

/** Every term is in one reason, and every difference has one. The weightiest comes first. */
export function reasonsOf(terms: readonly Term[], a: Tds, b: Tds): Reason[] {
  const sides = [sideOf(a), sideOf(b)];
  const contrasts = contrastsOf(a, b);
  const tags = tagContrasts(a, b);
  const edges = new Map<Contrast, Set<string>>();
  const causeOf = (term: Term): Contrast => {
    const side = sides[term.side === 'b' ? 1 : 0];
    const block = term.blockA ?? term.blockB;
    if (block === undefined) return PARSER;
    const [own, governor] = reachOf(side, block);
    const about = ({ words }: Contrast): boolean => words.some((w) => own.includes(w));
    const direct = contrasts.filter(about);
    const fitting = direct.find((one) => (one.about === 'reading') === (term.part === 'Readings'));
    if (term.span) {
      const ends = endsOf(side.tds, term.span);
      const touches = (one: Contrast): boolean =>
        ends.some((end) => remember(edges, one, () => edgesOf(sides, one)).has(end));
      return fitting ?? direct.at(0) ?? contrasts.find(touches) ?? PHRASES;
    }
    // A block's events depend on its dependents, its governor and its sisters too.
    return (
      fitting ??
      direct.at(0) ??
      tags.find(about) ??
      contrasts.find(({ governors }) => governors.some((w) => own.includes(w))) ??
      [...contrasts, ...tags].find(({ words }) => words.some((w) => governor.includes(w))) ??
      contrasts.find(({ governors }) => governors.some((w) => governor.includes(w))) ??
      OTHERS
    );
  };
  const gathered = new Map(contrasts.map((contrast): [Contrast, Term[]] => [contrast, []]));
  for (const term of terms) remember(gathered, causeOf(term), () => []).push(term);
  return [...gathered]
    .map(([{ texts, words }, own]) => {
      const delta = sumOf(own.map((term) => term.delta));
      return { text: texts[delta < 0 ? 1 : 0], delta, words, terms: own };
    })
    .sort((x, y) => Math.abs(y.delta) - Math.abs(x.delta));
}

function tagContrasts(a: Tds, b: Tds): Contrast[] {
  return a.words.flatMap(({ tag }, w): Contrast[] => {
    const tags = [tag, b.words.at(w)?.tag ?? tag];
    const texts = tags.map((own, s) => `${quoteWord(a, w)} is tagged ${own}, not ${tags[1 - s]}`);
    return tag === tags[1] ? [] : [{ about: 'reading', texts, words: [w], governors: [] }];
  });
}

/** The words of a block with the heads of its conjuncts, and the same for its parent. */
function reachOf({ tds, outlines }: Side, block: number): number[][] {
  return [block, tds.blocks[block]?.parent].map((b) => {
    const { words = [], conjuncts = [] } = outlines[b] ?? {};
    return [...words, ...conjuncts.map((c) => outlines[c].head)];
  });
}

/** The gaps between words at which a span opens and closes. Punctuation takes no room. */
function endsOf({ words }: Tds, [first, last]: readonly number[]): string[] {
  const gap = (w: number): number =>
    words.slice(0, w).filter(({ role }) => role !== 'punctuation').length;
  return [`(${gap(first)}`, `${gap(last + 1)})`];
}

/** Attaching words elsewhere changes only the phrases that open or close at their edges. */
function edgesOf(sides: readonly Side[], { about, words }: Contrast): Set<string> {
  const edges = new Set<string>();
  for (const side of about === 'place' ? sides : [])
    for (const word of words) {
      const { relation, block } = placeOf(side, word);
      const isBelow = ({ role, block: holder }: Word): boolean =>
        role !== 'punctuation' && dominates(side.tds, block, holder);
      const first = relation === 'part' ? word : side.tds.words.findIndex(isBelow);
      const last = relation === 'part' ? word : side.tds.words.findLastIndex(isBelow);
      for (const end of endsOf(side.tds, [first, last])) edges.add(end);
      for (const end of endsOf(side.tds, [last + 1, first - 1])) edges.add(end);
    }
  return edges;
}
