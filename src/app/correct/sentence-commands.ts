import { carriedOver } from '../../document/carry.ts';
import { keepingOriginal, type Status } from '../../document/sentence.ts';
import { redo, undo } from '../../edit/history.ts';
import type { Command } from '../commands/command.ts';
import { useComparison } from '../compare/state.ts';
import { hidesSentence } from '../editor/draft.ts';
import { notify } from '../state/notices.ts';
import { showsSentence, usePreferences } from '../state/preferences.ts';
import { currentSentence, currentTds, goTo, neighbour, useWorkspace } from '../state/workspace.ts';
import { commit, isCorrected, travel } from './commit.ts';

function inView(): boolean {
  return (
    usePreferences.getState().page === 'view' && currentSentence() !== null && !hidesSentence()
  );
}

function canTravel(way: 'done' | 'undone'): boolean {
  const compared = usePreferences.getState().page === 'compare' && !useComparison.getState().guest;
  return (inView() || compared) && !!useWorkspace.getState().record?.history[way].length;
}

export const NEXT: Command = {
  title: 'Next sentence',
  keys: [']', 'PageDown'],
  applies: () => showsSentence() && neighbour(1) !== undefined,
  run: () => goTo(neighbour(1)),
};

export const PREVIOUS: Command = {
  title: 'Previous sentence',
  keys: ['[', 'PageUp'],
  applies: () => showsSentence() && neighbour(-1) !== undefined,
  run: () => goTo(neighbour(-1)),
};

export const UNDO: Command = {
  title: 'Undo',
  keys: ['Mod+Z'],
  applies: () => canTravel('done'),
  run: () => travel(undo, 'Undone'),
};

export const REDO: Command = {
  title: 'Redo',
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  applies: () => canTravel('undone'),
  run: () => travel(redo, 'Redone'),
};

function setStatus(status: Status): void {
  const sentence = currentSentence();
  if (sentence && sentence.status !== status)
    commit({ ...keepingOriginal(sentence), status }, `Marked as ${status}`);
}

export const ACCEPT: Command = {
  title: 'Accept, and go to the next',
  keys: ['Enter'],
  applies: () => inView() && currentTds() !== null,
  run() {
    setStatus('accepted');
    if (neighbour(1) === undefined) notify({ text: 'Accepted. That was the last sentence.' });
    return goTo(neighbour(1));
  },
};

export const FLAG: Command = {
  title: 'Flag or unflag',
  keys: ['Shift+F'],
  applies: inView,
  run() {
    if (currentSentence()?.status !== 'flagged') setStatus('flagged');
    else setStatus(isCorrected() ? 'edited' : 'untouched');
  },
};

export const REVERT: Command = {
  title: 'Revert to the automatic conversion',
  keys: ['Shift+R'],
  applies: () => inView() && useWorkspace.getState().automatic !== null && isCorrected(),
  run() {
    const { record, automatic: tds } = useWorkspace.getState();
    if (!record || !tds) return;
    const status = record.sentence.status === 'flagged' ? 'flagged' : 'untouched';
    commit({ ...record.sentence, tds: carriedOver(record.sentence, tds), status }, 'Reverted');
  },
};

const COMMENT: Command = {
  title: 'Write a comment',
  keys: ['Shift+M'],
  applies: inView,
  run: () => document.getElementById('comment')?.focus(),
};

export const SENTENCE_COMMANDS = [ACCEPT, NEXT, PREVIOUS, UNDO, REDO, FLAG, COMMENT, REVERT];
