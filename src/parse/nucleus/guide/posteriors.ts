// What the guides make of a sentence. They are discriminative, and know no language but by training.
import type { Search } from '../search.ts';
import { tokenString, type TokenString } from '../spelling.ts';
import { withMarkers } from './hosts.ts';
import { likelyLinks, linksOfBestTree, type Link, type LinkWeights } from './links.ts';
import type { LogLinear } from './log-linear.ts';
import { CONJUNCTION, FUNCTIONAL, MARK, type WordReading } from './readings.ts';
import { mixLinks, tagHypotheses } from './tag-hypotheses.ts';
import type { TaggerWord, Tagger } from './tagger.ts';
import { taggedString } from './tagged-string.ts';

export interface Guides extends LinkWeights {
  readonly tagger: Tagger;
  readonly hosts: LogLinear;
}

interface LikelyReading extends WordReading {
  readonly probability: number;
}

/** All but the string are by token. */
export interface Posteriors {
  readonly string: TokenString;
  /** Its readings as the head of a nucleus. */
  readonly readings: readonly (readonly LikelyReading[])[];
  /** The probability of each of `MEMBER_ROLES`. */
  readonly roles: readonly (readonly number[])[];
  readonly links: readonly (readonly Link[])[];
  /** The probability of its likeliest link and relation. */
  readonly best: readonly number[];
}

const MOST_READINGS = 3;
/** A tag that the input gives can rule a role out, but the structure may need it all the same. */
const UNLIKELY = 1e-6;

/** `probabilities` are the tagger's, by word. */
export function posteriorsOf(
  guides: Guides,
  words: readonly TaggerWord[],
  probabilities: readonly Float64Array[],
  search: Search,
): Posteriors {
  const inventory = guides.tagger.readings;
  const share = (p: Float64Array, test: (use: number) => boolean): number =>
    p.reduce((sum, x, r) => (test(inventory[r].use) ? sum + x : sum), UNLIKELY);
  const marked = probabilities.map((p) => share(p, (use) => use === MARK) > 0.5);
  // A structure needs a content word, even if the sentence is all marks.
  if (marked.every(Boolean)) marked[0] = false;
  const string = tokenString(words, marked);
  const hypotheses = tagHypotheses(probabilities, inventory, search.oneTree ? 0 : search.doubts);
  const views = hypotheses.map((hypothesis) =>
    withMarkers(taggedString(string, hypothesis.probabilities, inventory), guides.hosts),
  );
  const [view] = views;
  const own = string.positions.map((w) => probabilities[w]);
  const links = search.oneTree
    ? linksOfBestTree(view, guides)
    : mixLinks(
        views.map((each) => likelyLinks(each, guides, search)),
        hypotheses,
        search.proposals,
      );
  return {
    string,
    readings: own.map((p, t) =>
      view.mayGovern[t] || search.oneTree ? headReadings(p, inventory, search) : [],
    ),
    roles: own.map((p) => [
      share(p, (use) => use === FUNCTIONAL),
      share(p, (use) => use === CONJUNCTION),
      share(p, (use) => use < FUNCTIONAL),
    ]),
    links,
    best: links.map((ofToken) =>
      Math.max(...ofToken.map((link) => Math.max(...link.probabilities))),
    ),
  };
}

function headReadings(
  p: Float64Array,
  inventory: readonly WordReading[],
  search: Search,
): LikelyReading[] {
  const likeliest = [...p.keys()]
    .filter((r) => inventory[r].use < FUNCTIONAL)
    .sort((a, b) => p[b] - p[a])
    .slice(0, MOST_READINGS);
  return likeliest
    .filter((r, rank) => rank === 0 || p[r] > search.leastReading * p[likeliest[0]])
    .map((r) => ({ ...inventory[r], probability: Math.max(UNLIKELY, p[r]) }));
}
