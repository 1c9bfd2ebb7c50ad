import { useMemo } from 'react';
import type { Candidate } from '../../document/sentence.ts';
import { newId } from '../../storage/records.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Group, List, Ranking } from '../../worker/compare-calls.ts';
import { ask } from '../state/engine.ts';
import { usePreferences } from '../state/preferences.ts';
import { useAsync } from '../ui/use-async.ts';
import { useComparison } from './state.ts';
import { remember } from '../../base/tables.ts';

const parsed = new WeakMap<Group, Tds>();

export function structureOf(group: Group): Tds {
  return remember(parsed, group, () => JSON.parse(group.structure) as Tds);
}

export function useRanking(candidates: readonly Candidate[]): {
  list: List;
  ranking?: Ranking;
  error?: string;
} {
  const scorer = usePreferences((state) => state.scorer);
  const model = usePreferences((state) => state.model);
  const constraints = useComparison((state) => state.constraints);
  const list = useMemo(
    () => ({ key: `${newId()} ${model}`, candidates, scorer }),
    [candidates, scorer, model],
  );
  const { latest, error } = useAsync(
    async () => ({ list, ranking: await ask((engine) => engine.rank(list, constraints)) }),
    [list, constraints],
  );
  // While a constraint is being applied the last ranking stays, but never another sentence's.
  return { list, ranking: latest?.list === list ? latest.ranking : undefined, error };
}
