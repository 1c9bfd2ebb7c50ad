// The differences between two structures as a reader would count them, each in one sentence.
import { remember } from '../base/tables.ts';
import { counterparts } from '../tds/identity.ts';
import { holds } from '../tds/outline.ts';
import {
  aCategory,
  categoryPhrase,
  listed,
  quoteBlock,
  quoteWord,
  ROLE_NAMES,
} from '../tds/quote.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { difference } from './difference.ts';
import { placeOf, samePlace, sideOf, type Place, type Side } from './place.ts';

export interface Contrast {
  readonly about: 'place' | 'reading';
  /** What the first structure says and the second does not; and the reverse. */
  readonly texts: readonly string[];
  /** The positions of the words that it is about, and of the heads of their governors in either. */
  readonly words: readonly number[];
  readonly governors: readonly number[];
}

/** Words that have one place in the first structure, and one other place in the second. */
interface Move {
  readonly words: number[];
  readonly places: readonly Place[];
}

const SIDES = [0, 1];
const MOST_NAMED = 3;

/** Empty just when the structures are the same, or are not over the same number of words. */
export function contrastsOf(a: Tds, b: Tds): Contrast[] {
  if (a.words.length !== b.words.length) return [];
  const sides = [sideOf(a), sideOf(b)];
  const differences = [difference(a, b), difference(b, a)];
  const moves = movesOf(
    sides,
    differences.some(({ junctions }) => junctions.length > 0),
  );
  const moved = new Set(moves.flatMap(({ words }) => words));
  const joins = moves.some(({ places }) => places.some(({ relation }) => relation === 'conjunct'));
  const told = toldMoves(sides, moves);
  const named = told.flatMap(({ words, governors }) => [...words, ...governors]);
  const nestings = SIDES.flatMap((s) =>
    differences[s].junctions
      .filter(
        (j) => sides[s].tds.blocks[j].conjunct && !named.some((w) => holds(sides[s].tds, j, w)),
      )
      .map((j) => nesting(sides, s, j)),
  );
  const readings = a.words.flatMap(
    (_, w) => reading(sides, w, moved.has(w) || (joins && isConjunction(sides, w))) ?? [],
  );
  const found = [...told, ...nestings, ...readings];
  return found.length > 0 ? found : trifles(sides, differences[0].categories);
}

function isConjunction(sides: readonly Side[], w: number): boolean {
  return sides.some(({ tds }) => tds.words[w].role === 'conjunction');
}

/** Links and junctions first, as they change the meaning most. */
function movesOf(sides: readonly Side[], rejoined: boolean): Move[] {
  const moves = new Map<string, Move>();
  for (const w of sides[0].tds.words.keys()) {
    const isMark = sides.some(({ tds }) => tds.words[w].role === 'punctuation');
    if (isMark || (rejoined && isConjunction(sides, w))) continue;
    const places = sides.map((side) => placeOf(side, w));
    if (samePlace(sides, places[0], places[1]) || followsFromBlocks(sides, places, w)) continue;
    const key = places.map(({ relation, target }) => relation + target).join();
    remember(moves, key, () => ({ words: [], places })).words.push(w);
  }
  const isPart = ({ places }: Move): boolean => places.some(({ relation }) => relation === 'part');
  return [...moves.values()].sort((x, y) => Number(isPart(x)) - Number(isPart(y)));
}

/** The word shares a block with its target in the other structure, and that is told of another word. */
function followsFromBlocks(sides: readonly Side[], places: readonly Place[], w: number): boolean {
  return SIDES.some((s) => {
    const [{ target }, other] = [places[s], sides[1 - s]];
    if (target === NO_BLOCK || places[1 - s].relation === 'part') return false;
    return other.tds.words[sides[s].outlines[target].head].block === other.tds.words[w].block;
  });
}

function toldMoves(sides: readonly Side[], moves: readonly Move[]): Contrast[] {
  const told = new Set<Move>();
  const headOf = ({ places }: Move, s: number): number | undefined =>
    sides[s].outlines[places[s].target]?.head;
  const governs = (upper: Move, lower: Move, s: number): boolean =>
    lower.places[s].relation === 'dependent' && upper.words[0] === headOf(lower, s);
  return moves.flatMap((move): Contrast[] => {
    if (told.has(move)) return [];
    const mirror = moves.find(
      (other) =>
        move.words.length + other.words.length === 2 &&
        SIDES.some(
          (s) =>
            governs(other, move, s) &&
            governs(move, other, 1 - s) &&
            headOf(other, s) === headOf(move, 1 - s),
        ),
    );
    const both = mirror ? [move, mirror] : [move];
    if (mirror) told.add(mirror);
    const texts = SIDES.map((s) => {
      if (!mirror) return moveText(sides, move, s);
      const lower = governs(mirror, move, s) ? move : mirror;
      const [name, governor] = [lower.places[s].block, lower.places[s].target].map((block) =>
        quoteBlock(sides[s].tds, block),
      );
      return `${name} depends on ${governor}, not the other way round`;
    });
    const governors = both.flatMap((one) => SIDES.flatMap((s) => headOf(one, s) ?? []));
    return [{ about: 'place', texts, words: both.flatMap(({ words }) => words), governors }];
  });
}

/** The verb in the singular and the plural, its denial in both, and its preposition. */
const PHRASES = {
  root: ['is the root', '', 'is not the root', '', ''],
  dependent: ['depends', 'depend', 'does not depend', 'do not depend', 'on'],
  conjunct: ['is joined', 'are joined', 'is not joined', 'are not joined', 'with'],
  part: ['is part', 'are part', 'is not part', 'are not part', 'of'],
} as const;

function moveText(sides: readonly Side[], { words, places }: Move, s: number): string {
  const [{ tds }, ours, theirs] = [sides[s], places[s], places[1 - s]];
  const single = places.some(({ relation }) => relation === 'part');
  const names = words
    .slice(0, words.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED)
    .map((w) => (single ? quoteWord(tds, w) : quoteBlock(tds, tds.words[w].block)));
  if (names.length < words.length) names.push(`${words.length - names.length} more`);
  const [subject, plural] = [listed(names), Number(words.length > 1)];
  const [own, other] = [s, 1 - s].map((i) => targetText(sides, places, i));
  const claim = `${subject} ${PHRASES[ours.relation][plural]}${own}`;
  if (ours.relation === theirs.relation) return `${claim}, not${other}`;
  if (ours.relation === 'part')
    return `${claim}, not ${plural ? 'blocks of their' : 'a block of its'} own`;
  return `${claim}, and ${PHRASES[theirs.relation][2 + plural]}${other}`;
}

/** Two targets that read the same are told apart by their positions. */
function targetText(sides: readonly Side[], places: readonly Place[], s: number): string {
  const { relation, target } = places[s];
  if (relation === 'root') return '';
  const names = places.map(
    (place, i) => place.relation === relation && quoteBlock(sides[i].tds, place.target),
  );
  const position = names[0] === names[1] ? ` (word ${sides[s].outlines[target].head + 1})` : '';
  return ` ${PHRASES[relation][4]} ${names[s]}${position}`;
}

/** The same conjuncts follow each other in both, and only side `s` makes this junction of them. */
function nesting(sides: readonly Side[], s: number, junction: number): Contrast {
  const { tds, outlines } = sides[s];
  const names = listed(outlines[junction].conjuncts.map((b) => quoteBlock(tds, b)));
  const texts = SIDES.map((i) => `${names} form ${i === s ? 'a' : 'no'} junction of their own`);
  const words = outlines[junction].conjuncts.map((b) => outlines[b].head);
  return { about: 'place', texts, words, governors: [] };
}

function opposed(word: number, say: (s: number) => string, not: (s: number) => string): Contrast {
  const texts = SIDES.map((s) => `${say(s)}, not ${not(1 - s)}`);
  return { about: 'reading', texts, words: [word], governors: [] };
}

/** A word's role or its block's categories, unless they follow from a move. */
function reading(sides: readonly Side[], w: number, moved: boolean): Contrast | null {
  const words = sides.map(({ tds }) => tds.words[w]);
  const name = quoteWord(sides[0].tds, w);
  if (words[0].role !== words[1].role) {
    if (moved) return null;
    const role = (s: number): string => `a ${ROLE_NAMES[words[s].role]}`;
    return opposed(w, (s) => `${name} is ${role(s)}`, role);
  }
  if (!SIDES.every((s) => sides[s].outlines[words[s].block].head === w)) return null;
  const blocks = SIDES.map((s) => sides[s].tds.blocks[words[s].block]);
  if (blocks[0].original !== blocks[1].original) {
    const is = (s: number): string => aCategory(blocks[s].original);
    return opposed(w, (s) => `${name} is ${is(s)}`, is);
  }
  const inherited = sides.some((side) => placeOf(side, w).relation === 'conjunct');
  if (moved || inherited || blocks[0].derived === blocks[1].derived) return null;
  const use = (s: number): string => `as ${aCategory(blocks[s].derived)}`;
  return opposed(w, (s) => `${quoteBlock(sides[s].tds, words[s].block)} is used ${use(s)}`, use);
}

/** What is worth telling only when nothing else differs. */
function trifles(sides: readonly Side[], recategorised: readonly number[]): Contrast[] {
  const [{ tds, outlines }, other] = sides;
  const twins = counterparts(tds, other.tds);
  const categories = recategorised.map((b) => {
    const is = (s: number): string => categoryPhrase(sides[s].tds.blocks[s === 0 ? b : twins[b]]);
    return opposed(outlines[b].head, (s) => `${quoteBlock(tds, b)} is ${is(s)}`, is);
  });
  const marks = tds.words.flatMap(({ block }, w) => {
    if (twins[block] === other.tds.words[w].block) return [];
    const holder = (s: number): string =>
      `with ${quoteBlock(sides[s].tds, sides[s].tds.words[w].block)}`;
    return opposed(w, (s) => `${quoteWord(tds, w)} goes ${holder(s)}`, holder);
  });
  return [...categories, ...marks];
}
