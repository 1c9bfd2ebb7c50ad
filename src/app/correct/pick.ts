// Edits that name a second block first ask for it. The pointer, a drag and the arrow keys all answer.
import { create } from 'zustand';
import type { Step } from '../../edit/step.ts';
import type { Suggestion } from '../../rerank/governors.ts';
import { blockText } from '../../tds/outline.ts';
import { ask } from '../state/engine.ts';
import { announce } from '../state/notices.ts';
import { usePreferences } from '../state/preferences.ts';
import { focusDiagram, type Spot } from '../state/selection.ts';
import { currentSentence, currentTds, useWorkspace } from '../state/workspace.ts';
import { edit } from './commit.ts';

interface Pick {
  readonly prompt: string;
  readonly stepTo: (target: Spot) => Step;
  readonly cursor: Spot | null;
  readonly suggestions: readonly Suggestion[];
}

const SUGGESTIONS = 3;

export const usePick = create<{ readonly pick: Pick | null }>(() => ({ pick: null }));

function cancelPick(): void {
  usePick.setState({ pick: null });
}

useWorkspace.subscribe((now, before) => {
  if (currentTds(now) !== currentTds(before)) cancelPick();
});

usePreferences.subscribe((now, before) => {
  if (now.page !== before.page) cancelPick();
});

export function startPick(prompt: string, stepTo: Pick['stepTo']): void {
  usePick.setState({ pick: { prompt, stepTo, cursor: null, suggestions: [] } });
  focusDiagram();
  // On a phone the actions are below the diagram.
  document.querySelector('.sentence-bar')?.scrollIntoView({ block: 'nearest' });
  announce(`${prompt} Use the arrow keys, then Enter.`);
}

/** Adds the model's likeliest governors for a block to the pick that has just started. */
export async function suggestGovernors(block: number): Promise<void> {
  const tds = currentTds();
  const asked = usePick.getState().pick?.stepTo;
  const suggestions = tds
    ? await ask((engine) =>
        engine.governorsFor(tds, block, SUGGESTIONS, currentSentence()?.language),
      )
    : [];
  const { pick } = usePick.getState();
  if (!tds || !pick || pick.stepTo !== asked || suggestions.length === 0) return;
  usePick.setState({ pick: { ...pick, suggestions } });
  const names = suggestions.map((found, i) => `${i + 1}, ${blockText(tds, found.block)}`);
  announce(`${pick.prompt} The likeliest, by key: ${names.join('; ')}.`);
}

export function movePick(cursor: Spot | null): void {
  usePick.setState(({ pick }) => ({ pick: pick && { ...pick, cursor } }));
}

/** Null cancels. */
export function confirmPick(target: Spot | null): void {
  const { pick } = usePick.getState();
  cancelPick();
  if (pick && target) edit(pick.stepTo(target));
}

/** Whether the key answered a pick. */
export function pickKey(key: string): boolean {
  const { pick } = usePick.getState();
  if (!pick) return false;
  const suggested = /^[1-9]$/.test(key) ? pick.suggestions.at(Number(key) - 1) : undefined;
  if (suggested) confirmPick({ block: suggested.block, word: null });
  else if (key === 'Enter') confirmPick(pick.cursor);
  else if (key === 'Escape') confirmPick(null);
  else return false;
  return true;
}
