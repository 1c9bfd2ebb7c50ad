import { readModel } from '../rerank/file.ts';
import { withWeights, type Model } from '../rerank/model.ts';
import { DEFAULT_MODEL_PATH } from '../rerank/scorer-names.ts';
import { parserFile } from '../parse/languages.ts';
import type { Grammar } from '../parse/treegram/grammar.ts';
import { readGrammar } from '../parse/treegram/file.ts';
import { loadOnce } from './assets.ts';
import type { Report } from './progress.ts';

export const shippedModel = (): Promise<Model> => loadOnce(DEFAULT_MODEL_PATH, readModel);
export const shippedGrammar = (report?: Report): Promise<Grammar> =>
  loadOnce(parserFile('treegram'), readGrammar, report);

let own: Model | null = null;

/** The user's model file to score with, or null for the shipped model. */
export function chooseModel(bytes: Uint8Array | null): void {
  own = bytes && readModel(bytes);
}

export async function activeModel(): Promise<Model> {
  if (own && !own.weights) own = withWeights(own, await shippedModel());
  return own ?? shippedModel();
}
