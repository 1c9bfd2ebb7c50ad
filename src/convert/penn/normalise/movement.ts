// Ties a textbook's traces and copies to the phrases that moved, by Penn's `NP-1` and `*T*-1`.
import { remember } from '../../../base/tables.ts';
import { TEXTBOOK } from '../../../tagsets/textbook.ts';
import { EMPTY_TAG, isLeaf, leaf, NO_TAG, nodesOf, phrase, type Tree } from '../../../tree/tree.ts';
import { rebuild } from './rebuild.ts';

/** What was written on a node. A word has itself among its indices, as `<word>`. */
export interface Marks {
  readonly indices: string[];
  /** Whether it is a trace or a copy. */
  readonly moved: boolean;
}

/** The nodes by their numbers in reading order. A node spans those from its own to `last`. */
interface Place {
  readonly node: Tree;
  readonly first: number;
  last: number;
  parent?: Place;
  spoken: boolean;
}

function placesIn(tree: Tree): Place[] {
  const places = nodesOf(tree).map((node, i): Place => {
    return { node, first: i, last: i, spoken: isLeaf(node) && node.label !== EMPTY_TAG };
  });
  for (const place of places.toReversed())
    for (let left = place.node.children.length; left > 0; left--) {
      const child = places[place.last + 1];
      [child.parent, place.last] = [place, child.last];
      place.spoken ||= child.spoken;
    }
  return places;
}

const holds = (outer: Place, { first }: Place): boolean =>
  outer.first <= first && first <= outer.last;

/** The highest node over `place` that passes the test, as all between them do. */
function climb(place: Place, test: (above: Place) => boolean): Place {
  let top = place;
  while (top.parent && test(top.parent)) top = top.parent;
  return top;
}

/** A verb that moves keeps its block. A word with no tag is one unless it opens a clause. */
function isHead({ node: { label }, parent }: Place): boolean {
  if (label === NO_TAG) return !/^S/.test(TEXTBOOK.asPhrase(parent?.node.label ?? '').type ?? '');
  return label === 'C' || TEXTBOOK.asTag(label).meaning?.category === 'V';
}

/** Keeps the time linear. No tree in a book has as many. */
const MAX_TRACES = 100;

/** For each phrase that moved, the traces that it left. */
function chainsIn(places: readonly Place[], marks: ReadonlyMap<Tree, Marks>): Map<Place, Place[]> {
  const indicesOf = ({ node }: Place): string[] => marks.get(node)?.indices ?? [];
  const isTrace = ({ node }: Place): boolean => marks.get(node)?.moved ?? false;
  const chains = new Map<Place, Place[]>();
  for (const trace of places.filter(isTrace).slice(0, MAX_TRACES)) {
    const gap = climb(trace, ({ spoken }) => !spoken);
    const around = places.slice(gap.first, trace.first + 1).filter((place) => holds(place, trace));
    const names = new Set(around.flatMap(indicesOf));
    const isNamed = (place: Place): boolean => indicesOf(place).some((name) => names.has(name));
    const bearers = places.filter(
      (place) => place.spoken && !holds(place, trace) && isNamed(place),
    );
    const bearer = bearers.findLast(({ first }) => first < trace.first) ?? bearers.at(0);
    if (!bearer) continue;
    // The index may be on any part of the phrase, which moved to just above its trace.
    const moved = climb(bearer, (above) => !holds(above, trace));
    if (!isHead(moved)) remember(chains, moved, () => []).push(trace);
  }
  return chains;
}

export function tieTraces(tree: Tree, marks: ReadonlyMap<Tree, Marks>): Tree {
  const numbers = new Map<Tree, number>();
  for (const [i, [moved, traces]] of [...chainsIn(placesIn(tree), marks)].entries()) {
    numbers.set(moved.node, i + 1);
    for (const trace of traces) {
      // A trace above another is where the phrase stopped on its way.
      const site = climb(trace, ({ spoken }) => !spoken).parent ?? trace;
      const isStop = traces.some((other) => other.first > trace.first && holds(site, other));
      if (!isStop) numbers.set(trace.node, i + 1);
    }
  }
  const numbered = (node: Tree, text: string): string =>
    numbers.has(node) ? `${text}-${numbers.get(node)}` : text;
  return rebuild(tree, {
    word(word) {
      if (!numbers.has(word)) return word;
      if (word.label === EMPTY_TAG) return leaf(EMPTY_TAG, numbered(word, '*T*'));
      const isTag = !TEXTBOOK.asPhrase(word.label).type;
      return isTag
        ? phrase(numbered(word, 'NP'), [word])
        : leaf(numbered(word, word.label), word.word);
    },
    phrase: (old, children) => [phrase(numbered(old, old.label), children)],
  });
}
