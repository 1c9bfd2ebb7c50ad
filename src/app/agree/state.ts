import { create } from 'zustand';
import { OTHER, SIDES, type Side } from '../../compare/line-up.ts';
import { takenIn, type Choice, type Choices, type Sides } from '../../compare/merge.ts';
import { takePart, takeRest, type Taken } from '../../compare/mix.ts';
import type { Parted } from '../../compare/parts.ts';
import type { Disputed, Versions } from '../../worker/agreement-calls.ts';
import { documentStore } from '../state/document-store.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import { announce, notify } from '../state/notices.ts';
import { counted } from '../ui/words.ts';

type Chosen = Readonly<Partial<Record<Side, string>>>;

interface Adjudication {
  /** The ids of the two documents. */
  readonly versions: Chosen;
  /** Empty until the versions have been compared. */
  readonly disagreements: readonly Disputed[];
  readonly position: number;
  readonly choices: Choices;
  /** The parts of a disagreement, once it is on show. */
  readonly shown?: { readonly pair: Disputed; readonly parted: Parted | null };
  /** The browser would not keep the choices, which then last only as long as the tab. */
  readonly unstored: boolean;
}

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

export function isDecided(choice: Choice | undefined): boolean {
  return typeof choice === 'string' || choice?.open === false;
}

/** Goes to the first that is undecided. */
export function setDisagreements(disagreements: readonly Disputed[]): void {
  const { choices } = useAdjudication.getState();
  const undecided = disagreements.findIndex((pair) => !isDecided(choices[pair.key]));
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

/** Adds to what is stored, which another tab may have added to. Undefined withdraws a choice. */
export function choose(pairs: readonly Disputed[], choice: Choice | undefined): void {
  const { versions, choices: known } = useAdjudication.getState();
  const made = Object.fromEntries(pairs.map((pair) => [pair.key, choice]));
  const choices = { ...known, ...readLocal<Choices>(choicesKey(versions)), ...made };
  useAdjudication.setState({ choices, unstored: !writeLocal(choicesKey(versions), choices) });
}

/** The disagreement on show, and what has been chosen of it. */
export function disputed(): { pair: Disputed; choice?: Choice; parted?: Parted | null } {
  const { disagreements, position, choices, shown } = useAdjudication.getState();
  const pair = disagreements[position];
  return {
    pair,
    choice: choices[pair.key],
    parted: shown?.pair === pair ? shown.parted : null,
  };
}

function choiceOf(parted: Parted, parts: Taken): Choice | undefined {
  const sides = new Set(parted.parts.map(({ key }) => parts[key]));
  return sides.size === 1 ? [...sides][0] : { parts, open: sides.has(undefined) };
}

/** Takes a side, or its undecided parts, and goes on; taking it again withdraws the choice. */
export function take(side: Side): void {
  const { pair, choice, parted } = disputed();
  if (choice === side) {
    choose([pair], undefined);
    return announce('Choice withdrawn.');
  }
  if (typeof choice !== 'object' || !choice.open) choose([pair], side);
  else if (parted) choose([pair], choiceOf(parted, takeRest(parted, choice.parts, side)));
  else return;
  step(1);
  const shown = useAdjudication.getState().position + 1;
  announce(`Took version ${SIDE_NAMES[side]}. Disagreement ${shown}.`);
}

/** Takes one part from a side. With none named, from A, or else from the other than before. */
export function takeOne(place: number, wanted?: Side): void {
  const { pair, choice, parted } = disputed();
  if (!parted) return;
  const [before, { key }] = [takenIn(parted, choice), parted.parts[place]];
  const side = wanted ?? OTHER[before[key] ?? 'b'];
  const after = takePart(parted, before, key, side);
  choose([pair], choiceOf(parted, after));
  const along = parted.parts.filter((p) => p.key !== key && after[p.key] !== before[p.key]).length;
  const text = `Took part ${place + 1} from ${SIDE_NAMES[side]}`;
  if (along === 0) announce(`${text}.`);
  else notify({ text: `${text}, with ${counted(along, 'other part')} that it needs.` });
}

export async function sidesOf(versions: Versions, pair: Disputed): Promise<Sides> {
  const [a, b] = await Promise.all(
    SIDES.map((side) =>
      documentStore.records(versions[side], pair[side] === null ? [] : [pair[side]]),
    ),
  );
  return { a: a.at(0)?.sentence, b: b.at(0)?.sentence };
}
