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

/** Of a longer list so many are shown first, as the rest may take seconds. */
const FIRST_CANDIDATES = 200;

export function useRanking({ candidates, language }: Sentence): {
  list: List;
  ranking?: Ranking;
  error?: string;
  /** Why the ranking is not yet the scorer's own, or not of the whole list. */
  note?: string;
} {
  const scorer = usePreferences((state) => state.scorer);
  const model = usePreferences((state) => state.model);
  const constraints = useComparison((state) => state.constraints);
  const whole = useMemo(
    () => ({ key: `${newId()} ${model}`, candidates, scorer, language }),
    [candidates, scorer, language, model],
  );
  // The list is ranked anew once its first part is shown, and when the network comes.
  const [again, setAgain] = useState<{ whole: List; list: List }>();
  const wanted = useMemo(
    () =>
      again?.whole === whole
        ? again.list
        : { ...whole, candidates: whole.candidates.slice(0, FIRST_CANDIDATES) },
    [whole, again],
  );
  const { latest, error } = useAsync(
    async () => ({
      whole,
      list: wanted,
      ranking: await ask((engine) => engine.rank(wanted, constraints)),
    }),
    [whole, wanted, constraints],
  );
  // Until the next ranking has come the last one stays, but never another sentence's.
  const { list = wanted, ranking } = latest?.whole === whole ? latest : {};
  const provisional = ranking?.provisional;
  const partial = ranking && list.candidates.length < candidates.length;
  const network = useAsync(async () => {
    if (!partial && !provisional) return;
    if (!partial) await ask((engine) => engine.prepareJudge(list.scorer, list.language));
    setAgain({ whole, list: { ...whole, key: newId() } });
  }, [partial, provisional, whole, list]);
  const notes = [
    partial && `These are the first ${FIRST_CANDIDATES} candidates. The rest are being ranked.`,
    provisional && `This order is without the network. ${network.error ?? 'It is loading.'}`,
  ];
  return { list, ranking, error, note: notes.filter(Boolean).join(' ') || undefined };
}
