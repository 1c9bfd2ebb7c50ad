import { create } from 'zustand';
import { keepingOriginal, type Sentence } from '../../document/sentence.ts';
import { structureKey } from '../../tds/canonical.ts';
import { flatStructure } from '../../tds/flat.ts';
import type { Tds } from '../../tds/tds.ts';
import { InputError } from '../../base/input-error.ts';
import type { Report } from '../../worker/progress.ts';
import { inBatches, reviseUntouched, type Revised } from '../documents/revise.ts';
import { apart, ask } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore } from '../state/document-store.ts';
import { currentSentence } from '../state/workspace.ts';

const DRAFT_CANDIDATES = 5;

/** The documents for which the engine holds a nucleus model. It is not stored, being quick to train. */
export const useDrafters = create<{ readonly documents: readonly string[] }>(() => ({
  documents: [],
}));

export async function acceptedStructures(document: string, report: Report): Promise<Tds[]> {
  const structures: Tds[] = [];
  const accepted = await documentStore.withStatus(document, 'accepted');
  for await (const batch of inBatches(document, accepted, report, 200))
    structures.push(...batch.flatMap(({ sentence }) => sentence.tds ?? []));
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

/** Whether its analysis is better than a flat start or an earlier draft, for all that is known. */
function hasAnalysis({ candidates, chosen }: Sentence, tds: Tds): boolean {
  const { parser, tree, dependencies } = candidates.at(chosen) ?? {};
  if (parser) return parser === 'treegram';
  return !!(tree ?? dependencies) || structureKey(tds) !== structureKey(flatStructure(tds.words));
}

async function drafted(sentence: Sentence, document: string): Promise<Revised | null> {
  const { tds } = sentence;
  if (!tds) return null;
  const draft = await ask((engine) => engine.draft(tds.words, document, DRAFT_CANDIDATES));
  const held = hasAnalysis(sentence, tds);
  if (!draft.tds || structureKey(draft.tds) === structureKey(tds)) return null;
  const kept = (held ? keepingOriginal(sentence) : sentence).candidates.filter(
    ({ parser }) => parser !== 'nucleus' && parser !== 'fallback',
  );
  const candidates = [...kept, ...draft.candidates];
  return {
    sentence: { ...sentence, candidates, chosen: kept.length, tds: draft.tds },
    what: held ? 'A draft in place of its analysis' : 'A new draft',
    held,
  };
}

export async function draftTheRest(document: string): Promise<void> {
  if (!(await learnFromAccepted(document))) return;
  await reviseUntouched(document, {
    title: 'Drafting the untouched sentences',
    verb: 'Drafted',
    held: 'Also replace analyses from your file or the Tree-gram parser, which are likely to be better than the drafts',
    revise: (sentence) => drafted(sentence, document),
  });
}
