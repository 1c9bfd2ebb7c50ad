// What the guide makes of a sentence.
import type { WordReading } from '../../../learn/network/network.ts';
import type { Search } from '../search.ts';
import { spell, tokenString, type TokenString } from '../spelling.ts';
import type { Guidance } from './guide.ts';
import type { Link } from './links.ts';
import { CONJUNCTION, FUNCTIONAL, MARK } from '../../../learn/network/targets.ts';
import { mayGovern } from './readings.ts';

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
  readonly guidance: Guidance;
  /** The probability of its likeliest link and relation. */
  readonly best: readonly number[];
}

const MOST_READINGS = 3;
/** A tag that the input gives can rule a role out, but the structure may need it all the same. */
const UNLIKELY = 1e-6;

export function posteriorsOf(
  forms: readonly string[],
  inventory: readonly WordReading[],
  guidance: Guidance,
  search: Search,
): Posteriors {
  const { probabilities } = guidance;
  const share = (p: Float64Array, test: (use: number) => boolean): number =>
    p.reduce((sum, x, r) => (test(inventory[r].use) ? sum + x : sum), UNLIKELY);
  const marked = probabilities.map((p) => share(p, (use) => use === MARK) > 0.5);
  // A structure needs a content word, even if the sentence is all marks.
  if (marked.every(Boolean)) marked[0] = false;
  const string = tokenString(forms.map(spell), marked);
  const own = string.positions.map((w) => probabilities[w]);
  const governors = mayGovern(string, probabilities, inventory);
  const links = guidance.links(string, search);
  return {
    string,
    readings: own.map((p, t) =>
      governors[t] || search.oneTree ? headReadings(p, inventory, search) : [],
    ),
    roles: own.map((p) => [
      share(p, (use) => use === FUNCTIONAL),
      share(p, (use) => use === CONJUNCTION),
      share(p, (use) => use < FUNCTIONAL),
    ]),
    links,
    guidance,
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
