import { scoreList, type Score, type ScorerName } from '../model/scorers.ts';
import type { Tds } from '../tds/tds.ts';
import { activeModel } from './models.ts';

export async function scoreStructures(
  structures: readonly Tds[],
  scorer: ScorerName,
): Promise<Score[]> {
  return scoreList(
    await activeModel(),
    scorer,
    structures.map((tds) => ({ tds })),
  );
}
