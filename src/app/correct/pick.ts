// Edits that name a second block first ask for it. A hint, the pointer and the arrows all answer.
import { create } from 'zustand';
import type { Suggestion } from '../../rerank/governors.ts';
import { blockText } from '../../tds/outline.ts';
import { ask } from '../state/engine.ts';
import { announce, attempt } from '../state/notices.ts';
import { usePreferences } from '../state/preferences.ts';
import { focusDiagram, type Spot } from '../state/selection.ts';
import { currentSentence, currentTds, useWorkspace } from '../state/workspace.ts';
import { hintsOf, type Hint } from './hints.ts';

interface Pick {
  readonly prompt: string;
  readonly take: (target: Spot) => unknown;
  readonly hints: readonly Hint[];
  /** The letters of a hint so far. */
  readonly typed: string;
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

export function startPick(
  prompt: string,
  take: Pick['take'],
  of: 'words' | 'blocks' = 'blocks',
): void {
  const tds = currentTds();
  const hints = tds ? hintsOf(tds, of) : [];
  usePick.setState({ pick: { prompt, take, hints, typed: '', cursor: null, suggestions: [] } });
  focusDiagram();
  // On a phone the actions are below the diagram.
  document.querySelector('.sentence-bar')?.scrollIntoView({ block: 'nearest' });
  announce(`${prompt} Type its hint, or use the arrow keys and Enter.`);
}

/** Adds the model's likeliest governors for a block to the pick that has just started. */
export async function suggestGovernors(block: number): Promise<void> {
  const tds = currentTds();
  const asked = usePick.getState().pick?.take;
  const suggestions = tds
    ? await ask((engine) =>
        engine.governorsFor(tds, block, SUGGESTIONS, currentSentence()?.language),
      )
    : [];
  const { pick } = usePick.getState();
  if (!tds || !pick || pick.take !== asked || suggestions.length === 0) return;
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
  if (pick && target) void attempt(() => pick.take(target));
}

function typeHint(pick: Pick, typed: string): void {
  const hint = pick.hints.find(({ letters }) => letters.startsWith(typed));
  if (hint?.letters === typed) confirmPick({ block: hint.block, word: hint.word });
  else if (hint) usePick.setState({ pick: { ...pick, typed } });
}

/** Whether a pick is under way. It then takes every key, so that a stray one changes nothing. */
export function pickKey(key: string): boolean {
  const { pick } = usePick.getState();
  if (!pick) return false;
  const suggested = /^[1-9]$/.test(key) ? pick.suggestions.at(Number(key) - 1) : undefined;
  if (suggested) confirmPick({ block: suggested.block, word: null });
  else if (/^(Shift\+)?[A-Z]$/.test(key)) typeHint(pick, pick.typed + key.slice(-1));
  else if (key === 'Backspace') typeHint(pick, pick.typed.slice(0, -1));
  else if (key === 'Enter' && pick.cursor) confirmPick(pick.cursor);
  else if (key === 'Escape') cancelPick();
  return true;
}
