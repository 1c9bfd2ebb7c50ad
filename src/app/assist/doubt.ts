import type { ScorerName } from '../../rerank/scorer-names.ts';
import { inBatches } from '../documents/revise.ts';
import { ask } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { infoOf } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { currentSentence, setListing, useWorkspace } from '../state/workspace.ts';
import { useAsync } from '../ui/use-async.ts';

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

/** Lists the most doubtful sentences first, and the accepted ones last. */
export async function listByDoubt(document: string): Promise<void> {
  const indices = Array.from({ length: infoOf(document)?.size ?? 0 }, (_, index) => index);
  const doubts: number[] = [];
  await runJob('Weighing the doubts', async (report) => {
    for await (const batch of inBatches(document, indices, report, 40))
      doubts.push(
        ...(await ask((engine) => engine.doubts(batch.map(({ record }) => record.sentence)))),
      );
  });
  if (doubts.length < indices.length || useWorkspace.getState().document !== document) return;
  void warnIfUnfamiliar('combined');
  prefer({ doubts: true });
  setListing({
    label: 'Most doubtful first',
    indices: indices.sort((a, b) => doubts[b] - doubts[a]),
  });
}

/** After the model has judged a whole document, of which the open sentence is a sample. */
export async function warnIfUnfamiliar(scorer: ScorerName): Promise<void> {
  const { tds, language } = currentSentence() ?? {};
  const text = tds && (await ask((engine) => engine.misgiving(tds, scorer, language)));
  if (text) notify({ text, tone: 'warning' });
}
