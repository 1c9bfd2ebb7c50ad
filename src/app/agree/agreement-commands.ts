import type { Command } from '../commands/command.ts';
import { usePreferences } from '../state/preferences.ts';
import { canStep, SIDE_NAMES, step, take, useAdjudication } from './state.ts';

function adjudicating(): boolean {
  const { page } = usePreferences.getState();
  return page === 'agreement' && useAdjudication.getState().disagreements.length > 0;
}

function taking(side: 'a' | 'b'): Command {
  const name = SIDE_NAMES[side];
  const title = `Take version ${name} of a disagreement`;
  return { title, keys: [name], applies: adjudicating, run: () => take(side) };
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
  PREVIOUS_DISPUTE,
  NEXT_DISPUTE,
];
