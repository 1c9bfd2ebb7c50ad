import { create } from 'zustand';
import type { Tds } from '../../tds/tds.ts';
import { InputError } from '../../base/input-error.ts';
import type { Report } from '../../worker/progress.ts';
import { inBatches, reviseUntouched } from '../documents/revise.ts';
import { apart, ask } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { currentSentence } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';

const DRAFT_CANDIDATES = 5;

/** The documents for which the engine holds a nucleus model. It is not stored, being quick to train. */
export const useDrafters = create<{ readonly documents: readonly string[] }>(() => ({
  documents: [],
}));

export async function acceptedStructures(document: string, report: Report): Promise<Tds[]> {
  const structures: Tds[] = [];
  for await (const batch of inBatches(
    document,
    await documentStore.withStatus(document, 'accepted'),
    report,
    200,
  ))
    structures.push(...batch.flatMap(({ record }) => record.sentence.tds ?? []));
  if (structures.length === 0)
    throw new InputError(
      'No sentence of this document is accepted yet. Correct some, and accept each with Enter.',
    );
  return structures;
}

export async function learnFromAccepted(document: string): Promise<boolean> {
  const sentence = currentSentence();
  // With no language named, only a tree is taken for English.
  const language = sentence?.language ?? (sentence?.candidates[0]?.tree ? 'en' : '');
  const bytes = await runJob('Learning from the accepted sentences', (report, signal) =>
    apart(signal, async (engine) =>
      engine.trainDrafter(await acceptedStructures(document, report), report, language),
    ),
  );
  if (!bytes) return false;
  await ask((engine) => engine.keepDrafter(document, bytes));
  useDrafters.setState(({ documents }) => ({ documents: [...documents, document] }));
  return true;
}

export async function draftTheRest(document: string): Promise<void> {
  if (!(await learnFromAccepted(document))) return;
  const count = await runJob('Drafting the untouched sentences', (report) =>
    reviseUntouched(document, 'Drafted', report, async (sentence) => {
      const { tds, candidates } = sentence;
      if (!tds) return null;
      const drafted = await ask((engine) => engine.draft(tds.words, document, DRAFT_CANDIDATES));
      const kept = candidates.filter(({ parser }) => parser !== 'nucleus' && parser !== 'fallback');
      return {
        ...sentence,
        candidates: [...kept, ...drafted.candidates],
        chosen: kept.length,
        tds: drafted.tds,
      };
    }),
  );
  if (count !== undefined)
    notify({ text: `Drafted ${counted(count, 'sentence')}. Yours are as you left them.` });
}
