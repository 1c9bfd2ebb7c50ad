// Dependency types, which are read off the TDS alone. They are small integers, for the chart's sake.
import { CONJUNCT, MAIN } from '../../../learn/network/targets.ts';
import { CATEGORIES } from '../../../tds/tds.ts';
import type { Direction } from '../../direction.ts';

/** Types 0 to 3 are the derived categories. `N1` to `N3` are the actants: the slots of a valency. */
export const TYPE_NAMES = [...CATEGORIES, 'conjunct', 'first conjunct', 'main', 'N1', 'N2', 'N3'];

export const NOUN = CATEGORIES.indexOf('N');
export { CONJUNCT, MAIN };
export const FIRST_CONJUNCT = CONJUNCT + 1;
export const FIRST_ACTANT = MAIN + 1;

/** The types below this are adjuncts, of which a nucleus may have any number. */
export const ADJUNCT_TYPES = CONJUNCT + 1;
/** The types below this are roles: what a node can know of its type before it has a regent. */
export const ROLE_COUNT = FIRST_ACTANT;
/** A valency is a set of so many slots, as bits. */
export const SLOTS = 3;

export function roleOf(type: number): number {
  return type >= FIRST_ACTANT ? NOUN : type;
}

export function fill(valency: number, type: number): number {
  return type >= FIRST_ACTANT ? valency | (1 << (type - FIRST_ACTANT)) : valency;
}

/** The slots that a noun tries in turn. One that moved has mostly left the second. */
const SLOT_ORDER = { right: [1, 2], left: [0, 1, 2], moved: [1, 0, 2] };

/**
 * The type of a nucleus's next dependent, going outwards on its right, then outwards on its left,
 * then to those that moved away. A noun that finds no free slot is an adjunct.
 */
export function nextType(role: number, valency: number, place: Direction | 'moved'): number {
  if (role !== NOUN) return role;
  for (const slot of SLOT_ORDER[place])
    if ((valency & (1 << slot)) === 0) return FIRST_ACTANT + slot;
  return NOUN;
}
