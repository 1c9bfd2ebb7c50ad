// The bottom-up process P(S | T): sections 3 and 4.1 of Samuelsson (2000). All results are natural
// logarithms. The first number in a key only keeps that context apart from the others.
import { join, key, NONE, STOP, symbolOf } from '../../../base/symbols.ts';
import type { TokenString } from '../spelling.ts';
import { logAnswer, type Estimates } from './estimates.ts';
import { HEAD, memberSymbol, type NucleusLabel, type Member } from './label.ts';
import { FIRST_CONJUNCT, MAIN } from './types.ts';

/** One of the things that a node permutes, described at three levels of detail. */
export interface Unit {
  readonly fine: number;
  readonly middle: number;
  readonly coarse: number;
  /** A token of the node's own nucleus. These keep their order. */
  readonly own: boolean;
  /** The mark before it. */
  readonly mark: number;
}

const OWN = symbolOf(' own');
const MERGED = symbolOf(' merged');
const LANDED = symbolOf(' landed');

export function ownUnit(member: Member, head: number, string: TokenString): Unit {
  const fine = memberSymbol(member, head, string);
  const coarse = fine === HEAD ? HEAD : OWN;
  return { fine, middle: fine, coarse, own: true, mark: string.marks[member.at] };
}

/** The string of a dependent. A first conjunct's stands where a standard block has its head. */
export function dependentUnit(label: NucleusLabel, type: number, mark: number): Unit {
  if (type === FIRST_CONJUNCT) return { fine: HEAD, middle: HEAD, coarse: HEAD, own: true, mark };
  const { frame, kind, head } = label;
  const bare = frame[0] === HEAD;
  const middle = key(type, kind, Number(bare));
  const fine = join(middle, bare && head.short ? head.word : frame[0]);
  return { fine, middle, coarse: type, own: false, mark };
}

export function landedUnit(label: NucleusLabel, role: number, mark: number): Unit {
  return { ...dependentUnit(label, join(LANDED, role), mark), coarse: LANDED };
}

/** One token of a string that is merged with its regent's, as "ne … pas" is. */
export function mergedUnit(at: number, { spellings, marks }: TokenString): Unit {
  const fine = join(MERGED, spellings[at].word);
  return { fine, middle: fine, coarse: MERGED, own: false, mark: marks[at] };
}

/** P(S | D, L, F, C): the order of the units, and the marks between them. */
export function logRealisation(
  estimates: Estimates,
  units: readonly Unit[],
  label: NucleusLabel,
  role: number,
): number {
  const symbols = units.map(({ fine }) => fine);
  const twins = symbols.map((fine, i) => (i === 0 ? -1 : symbols.lastIndexOf(fine, i - 1)));
  let sum = 0;
  for (let i = 1; i < units.length; i++) {
    const previous = i === 1 ? null : units[i - 2];
    sum += logTaken(estimates, onOffer(units, twins, i - 1), previous, label, role);
    sum += logMark(estimates, units, i, label);
  }
  return sum;
}

/** The next own token, and one of each kind of string. `twins` point to the last unit alike. */
function onOffer(units: readonly Unit[], twins: readonly number[], next: number): Unit[] {
  const offered: Unit[] = [];
  let hasOwn = false;
  for (let i = next; i < units.length; i++) {
    if (units[i].own ? !hasOwn : twins[i] < next) offered.push(units[i]);
    hasOwn ||= units[i].own;
  }
  return offered;
}

/**
 * The units are placed from left to right. Each of those that may come next has a rate at which it
 * is taken when it is on offer, and the rates are normalised: so a bag's permutations sum to one.
 * The first on offer is the one taken.
 */
function logTaken(
  estimates: Estimates,
  offered: readonly Unit[],
  previous: Unit | null,
  { kind, category }: NucleusLabel,
  role: number,
): number {
  if (offered.length === 1) return 0;
  const awaited = offered.find(({ own }) => own)?.fine ?? STOP;
  const stage = awaited === HEAD || awaited === STOP ? awaited : OWN;
  let taken = 0;
  let total = 0;
  for (const { fine, middle, coarse } of offered) {
    const contexts = [
      key(30, coarse, stage, category),
      key(31, middle, stage, category, previous?.coarse ?? NONE),
      key(32, middle, awaited, kind, previous?.middle ?? NONE, role),
      key(33, fine, awaited, category, previous?.coarse ?? NONE),
    ];
    const yes = Number(total === 0);
    total += estimates.rate(yes, 1 - yes, contexts, 0.5);
    taken ||= total;
  }
  return Math.log(taken / total);
}

function logMark(
  estimates: Estimates,
  units: readonly Unit[],
  i: number,
  label: NucleusLabel,
): number {
  const [before, after] = [units[i - 1], units[i]];
  const contexts = [
    key(34, NONE),
    key(35, before.coarse, after.coarse, label.category),
    key(36, before.coarse, after.middle, label.category),
    key(37, before.middle, after.middle, label.kind),
  ];
  return Math.log(estimates.choice(after.mark, contexts, 0.01));
}

/** The first part of P(M): whether a dependent's string leaves its regent. Conjuncts never do. */
export function logLeaving(
  estimates: Estimates,
  leaves: boolean,
  type: number,
  { category, kind, marker }: NucleusLabel,
): number {
  const contexts = [key(38, type, category), key(39, type, kind), key(40, type, kind, marker)];
  return logAnswer(estimates, leaves, contexts, 0.02);
}

/** The other two: whether a moved string lands beneath a node with this role, or passes through. */
export function logLanding(
  estimates: Estimates,
  lands: boolean,
  movedRole: number,
  label: NucleusLabel,
  role: number,
): number {
  if (role === MAIN) return lands ? 0 : -Infinity;
  const contexts = [key(41, role), key(42, role, movedRole), key(43, role, movedRole, label.kind)];
  return logAnswer(estimates, lands, contexts, 0.5);
}
