import { useMemo, useState } from 'react';
import type { Sentence } from '../../document/sentence.ts';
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

export function useRanking({ candidates, language }: Sentence): {
  list: List;
  ranking?: Ranking;
  error?: string;
  /** Why the ranking is not yet the scorer's own. */
  note?: string;
} {
  const scorer = usePreferences((state) => state.scorer);
  const model = usePreferences((state) => state.model);
  const constraints = useComparison((state) => state.constraints);
  const [round, setRound] = useState(0);
  const list = useMemo(
    () => ({ key: `${newId()} ${model} ${round}`, candidates, scorer, language }),
    [candidates, scorer, language, model, round],
  );
  const { latest, error } = useAsync(
    async () => ({ list, ranking: await ask((engine) => engine.rank(list, constraints)) }),
    [list, constraints],
  );
  // While a constraint is being applied the last ranking stays, but never another sentence's.
  const ranking = latest?.list === list ? latest.ranking : undefined;
  const provisional = ranking?.provisional;
  const network = useAsync(async () => {
    if (!provisional) return;
    await ask((engine) => engine.prepareJudge(list));
    setRound(round + 1);
  }, [provisional, list, round]);
  const cause = network.error ?? 'It is loading.';
  const note = provisional ? `This order is without the network. ${cause}` : undefined;
  return { list, ranking, error, note };
}
