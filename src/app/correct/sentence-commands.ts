import { carriedOver } from '../../document/carry.ts';
import { keepingOriginal, type Status } from '../../document/sentence.ts';
import type { Command } from '../commands/command.ts';
import { useComparison } from '../compare/state.ts';
import { reverseStep, stepsTo } from '../documents/steps.ts';
import { hidesSentence } from '../editor/draft.ts';
import { documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { showsSentence, usePreferences } from '../state/preferences.ts';
import {
  currentSentence,
  currentTds,
  goTo,
  hold,
  neighbour,
  useWorkspace,
} from '../state/workspace.ts';
import { commit, isCorrected, travel } from './commit.ts';

export function inView(): boolean {
  return (
    usePreferences.getState().page === 'view' && currentSentence() !== null && !hidesSentence()
  );
}

function canTravel(way: 'done' | 'undone'): boolean {
  const compared = usePreferences.getState().page === 'compare' && !useComparison.getState().guest;
  const viewed = usePreferences.getState().page === 'view' && !hidesSentence();
  const own = useWorkspace.getState().record?.history[way] ?? [];
  return (viewed || compared) && own.length + stepsTo(way).length > 0;
}

/**
 * Takes the sentence's last change or the document's, whichever is later. Once other sentences
 * have been edited, the document's is only offered: a key too many must not undo last week's step.
 */
function travelOn(way: 'done' | 'undone'): unknown {
  const { document, record } = useWorkspace.getState();
  const [own, steps] = [record?.history[way].at(-1), stepsTo(way)];
  const whole = steps.find(({ made }) => made === own?.made);
  const step = steps.at(-1);
  const when = way === 'done' ? 'made' : 'time';
  if (document === null || !step || (!whole && (own?.[when] ?? 0) > step[when])) return travel(way);
  const take = (taken = step): Promise<void> => reverseStep(document, taken, way === 'done');
  return hold(async (wanted) => {
    const old = await documentStore.hasEditSince(document, step[when]);
    if (!wanted()) return;
    if (!old || whole) return take(old ? whole : step);
    if (own) return travel(way);
    const verb = way === 'done' ? 'Undo' : 'Redo';
    notify({
      text: `This sentence has nothing to ${verb.toLowerCase()}. The document has: ${step.label}.`,
      action: { label: `${verb} that`, run: () => take() },
    });
  });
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
  run: () => travelOn('done'),
};

export const REDO: Command = {
  title: 'Redo',
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  applies: () => canTravel('undone'),
  run: () => travelOn('undone'),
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
