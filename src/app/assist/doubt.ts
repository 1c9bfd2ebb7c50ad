import type { ScorerName } from '../../rerank/scorer-names.ts';
import type { SentenceRecord } from '../../storage/records.ts';
import { inBatches } from '../documents/revise.ts';
import { ask } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore, infoOf } from '../state/document-store.ts';
import { attempt, notify } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import {
  currentSentence,
  opened,
  setListing,
  useWorkspace,
  withTheRest,
} from '../state/workspace.ts';
import { useAsync } from '../ui/use-async.ts';
import { counted } from '../ui/words.ts';

const LABEL = 'Most doubtful first';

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
  const doubts = new Map<number, number>();
  let label = useWorkspace.getState().listing?.label;
  let shown = 0;
  let untouched: SentenceRecord | null = null;
  /** Not once the user has opened another document, searched, or closed the list. */
  const wanted = (): boolean => {
    const now = useWorkspace.getState();
    return now.document === document && now.listing?.label === label;
  };
  async function show(): Promise<void> {
    const part = doubts.size < size ? `, of the first ${counted(doubts.size, 'sentence')}` : '';
    const keys = [...doubts].sort(([, a], [, b]) => b - a).map(([key]) => key);
    const indices = await documentStore.indicesOf(document, keys);
    if (!wanted()) return;
    const unjudged = [...doubts.values()].filter((doubt) => doubt === Number.MAX_VALUE).length;
    const top = unjudged > 0 ? `, after ${counted(unjudged, 'sentence')} not judged` : '';
    label = LABEL + part + top;
    void documentStore.keepDoubtOrder(document, { label, keys });
    // The top one opens at first, and at last unless the user has begun to work.
    const opens = shown === 0 || (!part && useWorkspace.getState().record === untouched);
    setListing({ label, indices, whole: !part }, !opens);
    await opened();
    if (shown === 0) {
      untouched = useWorkspace.getState().record;
      prefer({ doubts: true });
      void warnIfUnfamiliar('combined');
    }
    shown = doubts.size;
  }
  await runJob('Weighing the doubts', async (report) => {
    for await (const batch of inBatches(document, [...Array(size).keys()], report)) {
      const sentences = batch.map(({ sentence }) => sentence);
      const weights = await ask((engine) => engine.doubts(sentences));
      for (const [i, { key }] of batch.entries()) doubts.set(key, weights[i]);
      if (!wanted()) return;
      if (doubts.size >= 2 * shown) await show();
    }
  });
  if (doubts.size > shown && wanted()) await show();
}

/** Sentences that were not weighed come last, so that none is hidden. */
async function restoreOrder(document: string): Promise<void> {
  const order = await documentStore.doubtOrder(document);
  if (!order) return;
  const indices = withTheRest(document, await documentStore.indicesOf(document, order.keys));
  const now = useWorkspace.getState();
  if (now.document === document && !now.listing)
    setListing({ label: order.label, indices, whole: true }, true);
}

/** A document keeps its order until the user closes the list. Searches only interrupt it. */
export function keepDoubtOrders(): void {
  useWorkspace.subscribe(({ document, listing }, before) => {
    const stays = document === before.document;
    if (document === null || listing || (stays && !before.listing)) return;
    if (stays && before.listing?.label.startsWith(LABEL))
      void documentStore.keepDoubtOrder(document, null);
    else void attempt(() => restoreOrder(document));
  });
}

/** After the model has judged a whole document, of which the open sentence is a sample. */
export async function warnIfUnfamiliar(scorer: ScorerName): Promise<void> {
  const { tds, language } = currentSentence() ?? {};
  const text = tds && (await ask((engine) => engine.misgiving(tds, scorer, language)));
  if (text) notify({ text, tone: 'warning' });
}
