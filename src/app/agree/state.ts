import { create } from 'zustand';
import type { ComparedPair } from '../../compare/agreement.ts';
import { pairKey, type Choices, type Side } from '../../compare/merge.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import { announce } from '../state/notices.ts';

type Chosen = Readonly<Partial<Record<Side, string>>>;

interface Adjudication {
  /** The ids of the two documents. */
  readonly versions: Chosen;
  /** Empty until the versions have been compared. */
  readonly disagreements: readonly ComparedPair[];
  readonly position: number;
  readonly choices: Choices;
  /** The browser would not keep the choices, which then last only as long as the tab. */
  readonly unstored: boolean;
}

export const SIDES = ['a', 'b'] as const;
export const SIDE_NAMES: Readonly<Record<Side, string>> = { a: 'A', b: 'B' };

const KEY = 'stemma.agreement.1';

function choicesKey({ a, b }: Chosen): string {
  return `${KEY}.${a}.${b}`;
}

function startWith(versions: Chosen): Adjudication {
  const choices = readLocal<Choices>(choicesKey(versions)) ?? {};
  return { versions, choices, disagreements: [], position: 0, unstored: false };
}

export const useAdjudication = create(() => startWith(readLocal<Chosen>(KEY) ?? {}));

export function setVersion(side: Side, document: string): void {
  const versions = { ...useAdjudication.getState().versions, [side]: document };
  writeLocal(KEY, versions);
  useAdjudication.setState(startWith(versions));
}

/** Goes to the first that is undecided. */
export function setDisagreements(disagreements: readonly ComparedPair[]): void {
  const { choices } = useAdjudication.getState();
  const undecided = disagreements.findIndex((pair) => !choices[pairKey(pair)]);
  useAdjudication.setState({ disagreements, position: Math.max(0, undecided) });
}

export function canStep(offset: 1 | -1): boolean {
  const { position, disagreements } = useAdjudication.getState();
  return position + offset >= 0 && position + offset < disagreements.length;
}

export function goToDisagreement(position: number): void {
  useAdjudication.setState({ position });
  announce(`Disagreement ${position + 1}.`);
}

export function step(offset: 1 | -1): void {
  if (canStep(offset)) goToDisagreement(useAdjudication.getState().position + offset);
}

/** Adds to what is stored, which another tab may have added to. No side withdraws a choice. */
export function choose(pairs: readonly ComparedPair[], side: Side | undefined): void {
  const { versions, choices: known } = useAdjudication.getState();
  const made = Object.fromEntries(pairs.map((pair) => [pairKey(pair), side]));
  const choices = { ...known, ...readLocal<Choices>(choicesKey(versions)), ...made };
  useAdjudication.setState({ choices, unstored: !writeLocal(choicesKey(versions), choices) });
}

/** Takes a side of the disagreement on show and goes on; taking it again withdraws the choice. */
export function take(side: Side): void {
  const { disagreements, position, choices } = useAdjudication.getState();
  const pair = disagreements[position];
  const again = choices[pairKey(pair)] === side;
  choose([pair], again ? undefined : side);
  if (again) return announce('Choice withdrawn.');
  step(1);
  const shown = useAdjudication.getState().position + 1;
  announce(`Took version ${SIDE_NAMES[side]}. Disagreement ${shown}.`);
}
