import type { ScorerName } from '../../rerank/scorer-names.ts';
import type { SentenceRecord } from '../../storage/records.ts';
import { inBatches } from '../documents/revise.ts';
import { ask } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { infoOf } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { currentSentence, opened, setListing, useWorkspace } from '../state/workspace.ts';
import { useAsync } from '../ui/use-async.ts';
import { counted } from '../ui/words.ts';

/** The blocks of the current sentence whose governor the model doubts, while those are shown. */
export function useDoubtfulBlocks(): readonly number[] | undefined {
  const shown = usePreferences((state) => state.doubts);
  const model = usePreferences((state) => state.model);
  const tds = useWorkspace((state) => currentSentence(state)?.tds);
  const candidates = useWorkspace((state) => currentSentence(state)?.candidates);
  const language = useWorkspace((state) => currentSentence(state)?.language);
  return useAsync(
    () =>
      shown && tds && candidates
        ? ask((engine) => engine.doubtfulBlocks({ tds, candidates, language }), model)
        : undefined,
    [shown, tds, candidates, language, model],
  ).value;
}

/**
 * Lists the most doubtful sentences first, and the accepted ones last. Those that have been weighed
 * are listed meanwhile, anew each time that they have doubled.
 */
export async function listByDoubt(document: string): Promise<void> {
  const size = infoOf(document)?.size ?? 0;
  const doubts: number[] = [];
  let { listing } = useWorkspace.getState();
  let shown = 0;
  let untouched: SentenceRecord | null = null;
  /** Not once the user has opened another document, searched, or closed the list. */
  const wanted = (): boolean => {
    const now = useWorkspace.getState();
    return now.document === document && now.listing === listing;
  };
  async function show(): Promise<void> {
    const part = doubts.length < size ? `, of the first ${counted(doubts.length, 'sentence')}` : '';
    const indices = [...doubts.keys()].sort((a, b) => doubts[b] - doubts[a]);
    // The top one opens at first, and at last unless the user has begun to work.
    const opens = shown === 0 || (!part && useWorkspace.getState().record === untouched);
    setListing((listing = { label: `Most doubtful first${part}`, indices }), !opens);
    await opened();
    if (shown === 0) {
      untouched = useWorkspace.getState().record;
      prefer({ doubts: true });
      void warnIfUnfamiliar('combined');
    }
    shown = doubts.length;
  }
  await runJob('Weighing the doubts', async (report) => {
    for await (const batch of inBatches(document, [...Array(size).keys()], report)) {
      const sentences = batch.map(({ record }) => record.sentence);
      doubts.push(...(await ask((engine) => engine.doubts(sentences))));
      if (!wanted()) return;
      if (doubts.length >= 2 * shown) await show();
    }
  });
  if (doubts.length > shown && wanted()) await show();
}

/** After the model has judged a whole document, of which the open sentence is a sample. */
export async function warnIfUnfamiliar(scorer: ScorerName): Promise<void> {
  const { tds, language } = currentSentence() ?? {};
  const text = tds && (await ask((engine) => engine.misgiving(tds, scorer, language)));
  if (text) notify({ text, tone: 'warning' });
}
