import { savesData } from '../offline/saves-data.ts';
import { ask } from '../state/engine.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';

/** A few rival trees are no reason to fetch a large file. */
const MANY = 10;

/** Whoever opens a k-best list will want it ranked, so the network is opened ahead of that. */
export function foreseeRanking(): void {
  if (savesData()) return;
  const stop = useWorkspace.subscribe((state) => {
    const { candidates = [], language } = currentSentence(state) ?? {};
    if (candidates.length < MANY || candidates[0].parser) return;
    stop();
    // A failure is shown when the ranking meets it.
    ask((engine) => engine.prepareJudge('combined', language)).catch(() => undefined);
  });
}
