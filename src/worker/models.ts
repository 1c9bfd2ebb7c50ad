import { readModel } from '../rerank/file.ts';
import type { Judge } from '../rerank/judge.ts';
import type { Model } from '../rerank/model.ts';
import { DEFAULT_MODEL_PATH, type ScorerName } from '../rerank/scorer-names.ts';
import { countedJudge, loadJudge } from '../parse/judges.ts';
import { parserFile } from '../parse/languages.ts';
import type { Grammar } from '../parse/treegram/grammar.ts';
import { readGrammar } from '../parse/treegram/file.ts';
import { loadOnce } from './assets.ts';
import type { Report } from './progress.ts';

export const shippedModel = (): Promise<Model> => loadOnce(DEFAULT_MODEL_PATH, readModel);
export const shippedGrammar = (report?: Report): Promise<Grammar> =>
  loadOnce(parserFile('treegram'), readGrammar, report);

let own: Judge | null = null;

/** The user's model file to score with, or null for the shipped model. */
export function chooseModel(bytes: Uint8Array | null): void {
  own = bytes && { ...readModel(bytes), own: true };
}

export async function activeModel(): Promise<Judge> {
  return own ?? shippedModel();
}

export async function judgeFor(scorer: ScorerName, language?: string): Promise<Judge> {
  return loadJudge(loadOnce, await activeModel(), scorer, language);
}

/** A file that is in the browser's cache comes within so many milliseconds. */
const PATIENCE = 250;

/** Without the network, and `provisional`, while that is slow to come or cannot be had. */
export async function judgeAtHand(
  scorer: ScorerName,
  language?: string,
): Promise<Judge & { provisional?: boolean }> {
  const model = await activeModel();
  const judge = await Promise.race([
    loadJudge(loadOnce, model, scorer, language).catch(() => null),
    new Promise<null>((resolve) => setTimeout(resolve, PATIENCE, null)),
  ]);
  return judge ?? { ...countedJudge(model, language), provisional: true };
}
