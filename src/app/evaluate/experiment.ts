import { create } from 'zustand';
import type { ChangedChoice, ExperimentResult } from '../../experiment/result.ts';
import type { ScorerName } from '../../rerank/scorer-names.ts';
import { messageOf } from '../../base/input-error.ts';
import type { ExperimentFiles } from '../../worker/evaluate-calls.ts';
import { compareWithGold } from '../compare/state.ts';
import { modelName } from '../models/models.ts';
import { apart, ask } from '../state/engine.ts';
import { runJob, workOut } from '../state/jobs.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import demonstration from './demonstration.mrg?raw';

interface Experiment extends ExperimentFiles {
  readonly running: boolean;
  readonly outcome: { result: ExperimentResult; problems: string[]; model: string } | null;
  readonly error: string | null;
}

/** It outlasts the page, so that one can look at a sentence in Compare and come back. */
export const useExperiment = create<Experiment>(() => ({
  gold: [],
  lists: [],
  running: false,
  outcome: null,
  error: null,
}));

let current: AbortController | null = null;

/** Takes one side's files or both, and runs as soon as both are there. */
export async function runWith(given: Partial<ExperimentFiles>): Promise<void> {
  current?.abort();
  const run = (current = new AbortController());
  const { gold, lists } = { ...useExperiment.getState(), ...given };
  const running = gold.length > 0 && lists.length > 0;
  useExperiment.setState({ gold, lists, running, outcome: null, error: null });
  if (!running) return;
  const model = modelName(usePreferences.getState().model);
  await runJob('Running the experiment', async (report, cancel) => {
    const signal = AbortSignal.any([cancel, run.signal]);
    try {
      const found = await apart(signal, (engine) => engine.runEvaluation({ gold, lists }, report));
      useExperiment.setState({ outcome: { ...found, model } });
    } catch (error) {
      if (!signal.aborted) useExperiment.setState({ error: messageOf(error) });
    }
  });
  if (current === run) useExperiment.setState({ running: false });
}

/** Files dropped on neither zone. Of two, the lists are the one named so, or else the larger. */
export function runWithAny(files: File[]): Promise<void> {
  if (files.length !== 2)
    return runWith(useExperiment.getState().gold.length > 0 ? { lists: files } : { gold: files });
  const listLike = (file: File): number => Number(/best/i.test(file.name));
  const [gold, lists] = files.toSorted((a, b) => listLike(a) - listLike(b) || a.size - b.size);
  return runWith({ gold: [gold], lists: [lists] });
}

export async function runDemonstration(): Promise<void> {
  const gold = new File([demonstration], 'Demonstration: model-labelled trees');
  const lists = await runJob('Preparing the demonstration', (report, signal) =>
    apart(signal, (engine) => engine.listsFor(gold, 50, report)),
  );
  if (lists)
    await runWith({
      gold: [gold],
      lists: [new File([lists], 'Demonstration: the Tree-gram parser’s 50 best')],
    });
}

export async function openChange(
  scorer: ScorerName,
  { sentence: index, chosen }: ChangedChoice,
): Promise<void> {
  const { gold, lists } = useExperiment.getState();
  const found = await workOut('Finding the sentence', () =>
    ask((engine) => engine.sentenceWithGold({ gold, lists }, index)),
  );
  if (!found) return;
  prefer({ scorer });
  compareWithGold({ ...found, title: `Sentence ${index + 1} of the experiment` }, chosen);
}
