// The model's probabilities as the chart asks for them, each worked out once for a sentence.
import { key } from '../../../base/symbols.ts';
import { remember } from '../../../base/tables.ts';
import type { Estimates } from '../process/estimates.ts';
import { withEcho } from '../process/label.ts';
import { logLanding, logLeaving, logRealisation, type Unit } from '../process/string.ts';
import { logAdjuncts, logLabel, logValency } from '../process/tree.ts';
import type { Direction } from '../../direction.ts';
import { ADJUNCT_TYPES, CONJUNCT, fill, roleOf } from '../process/types.ts';
import type { Gap, ChartNode, EdgePattern } from './forest.ts';
import type { Nucleus } from './lattice.ts';

/** More than there are nuclei, patterns or nodes in a sentence, so that two ids make one key. */
export const MANY = 2 ** 22;

type Regent = Pick<Nucleus, 'id' | 'label'>;

/** How a pattern grows: by units on one side, a dependent of some type, a landed string's role. */
export interface Growth {
  readonly side: Direction;
  readonly unit?: Unit;
  readonly type?: number;
  readonly landed?: number;
  /** Keeps apart the edges whose islands differ. */
  readonly merger?: Nucleus;
}

export class Scoring {
  readonly estimates: Estimates;
  private readonly links = new Map<number, number>();
  private readonly starts = new Map<Nucleus, EdgePattern>();
  private readonly junctions = new Map<string, Nucleus>();
  private readonly gaps = new Map<number, Gap>();
  private nextId = MANY / 2;

  constructor(estimates: Estimates) {
    this.estimates = estimates;
  }

  newId(): number {
    return this.nextId++;
  }

  /** P(L) and the valency's share of P(F) for a dependent, and that it stays if it does. */
  link(node: ChartNode, regent: Regent, type: number, stays: boolean): number {
    const { id, label } = node.nucleus;
    const name = ((id * MANY + regent.id) * 16 + type) * 16 + node.valency * 2 + Number(stays);
    let score = this.links.get(name);
    if (score === undefined) {
      score =
        logLabel(this.estimates, label, regent.label, type) +
        logValency(this.estimates, node.valency, label, type, regent.label);
      if (stays && roleOf(type) < CONJUNCT)
        score += logLeaving(this.estimates, false, type, regent.label);
      this.links.set(name, score);
    }
    return score;
  }

  /** What waits for the node's role to be known: its adjuncts, its landed strings and P(S). */
  closing(pattern: EdgePattern, role: number): number {
    const { estimates } = this;
    const { label } = pattern.nucleus;
    return (pattern.closings[role] ??= pattern.landed.reduce(
      (sum, moved) => sum + logLanding(estimates, true, moved, label, role),
      logAdjuncts(estimates, pattern.adjuncts, label, role) +
        logRealisation(estimates, pattern.units, label, role),
    ));
  }

  leaving({ regent, type }: Gap): number {
    return logLeaving(this.estimates, true, type, regent.label);
  }

  passing(gap: Gap, through: Nucleus, role: number): number {
    return logLanding(this.estimates, false, roleOf(gap.type), through.label, role);
  }

  gap(regent: Nucleus, type: number): Gap {
    const make = (): Gap => ({ kind: 'gap', id: this.newId(), regent, type });
    return remember(this.gaps, regent.id * 16 + type, make);
  }

  /** The junction's nucleus as it is once its first conjunct is known. */
  junctionOver(junction: Nucleus, { nucleus, valency }: ChartNode): Nucleus {
    return remember(this.junctions, `${junction.id} ${nucleus.label.marker} ${valency}`, () => ({
      ...junction,
      id: this.newId(),
      label: withEcho(junction.label, nucleus.label, valency),
    }));
  }

  emptyPattern(nucleus: Nucleus): EdgePattern {
    return remember(this.starts, nucleus, () => ({
      id: this.newId(),
      nucleus,
      units: [],
      valency: 0,
      adjuncts: new Array<number>(ADJUNCT_TYPES).fill(0),
      landed: [],
      next: new Map(),
      closings: [],
    }));
  }

  grow(pattern: EdgePattern, { side, unit, type = -1, landed = -1, merger }: Growth): EdgePattern {
    const left = Number(side === 'left');
    const name = key(left, unit?.fine ?? 0, unit?.mark ?? 0, type, landed, merger?.id);
    let next = pattern.next.get(name);
    if (next) return next;
    const added = unit ? [unit] : [];
    next = {
      id: this.newId(),
      nucleus: pattern.nucleus,
      units: left ? [...added, ...pattern.units] : [...pattern.units, ...added],
      valency: fill(pattern.valency, type),
      adjuncts: pattern.adjuncts.map((count, t) => count + Number(t === type)),
      landed: landed < 0 ? pattern.landed : [...pattern.landed, landed],
      next: new Map(),
      closings: [],
    };
    pattern.next.set(name, next);
    return next;
  }
}
