import type { Command } from '../commands/command.ts';
import { usePreferences } from '../state/preferences.ts';
import { canStep, disputed, SIDE_NAMES, step, take, takeOne, useAdjudication } from './state.ts';

function adjudicating(): boolean {
  const { page } = usePreferences.getState();
  return page === 'agreement' && useAdjudication.getState().disagreements.length > 0;
}

function taking(side: 'a' | 'b'): Command {
  const name = SIDE_NAMES[side];
  const title = `Take version ${name} of a disagreement`;
  return { title, keys: [name], applies: adjudicating, run: () => take(side) };
}

function switching(place: number): Command {
  return {
    title: `Switch the side of part ${place + 1}`,
    keys: [String(place + 1)],
    applies: () => adjudicating() && place < (disputed().parted?.parts.length ?? 0),
    run: () => takeOne(place),
  };
}

function stepping(title: string, key: string, offset: 1 | -1): Command {
  const applies = (): boolean => adjudicating() && canStep(offset);
  return { title, keys: [key], applies, run: () => step(offset) };
}

export const TAKE = { a: taking('a'), b: taking('b') };
export const PREVIOUS_DISPUTE = stepping('Previous disagreement', '[', -1);
export const NEXT_DISPUTE = stepping('Next disagreement', ']', 1);

export const AGREEMENT_COMMANDS: readonly Command[] = [
  TAKE.a,
  TAKE.b,
  ...Array.from({ length: 9 }, (_, place) => switching(place)),
  PREVIOUS_DISPUTE,
  NEXT_DISPUTE,
];
