import { editHits, type HitPlan } from '../../search/edit-hits.ts';
import type { Replacement } from '../../storage/records.ts';
import type { EditedHits } from '../../worker/search-calls.ts';
import { inSlices } from '../documents/revise.ts';
import { replaceAll, review } from '../review/review.ts';
import { documentStore } from '../state/document-store.ts';
import { workOut } from '../state/jobs.ts';
import { notify } from '../state/notices.ts';

const BATCH = 50;

type HitRow = EditedHits['hits'][number];

/** Previews an edit of the hits in these sentences, and makes it at those that the user keeps. */
export async function editAllHits(
  document: string,
  indices: readonly number[],
  plan: HitPlan,
): Promise<void> {
  const rows = await workOut('Trying the edit at each hit', async (report) => {
    const found: HitRow[] = [];
    for await (const keys of inSlices(await documentStore.keysAt(document, indices), report, BATCH))
      found.push(...(await documentStore.editHits(document, plan, keys)).hits);
    return found;
  });
  if (!rows) return;
  if (rows.length === 0) return notify({ text: 'The search has no hits any more.' });
  const isStatus = plan.edit.field === 'status';
  const chosen = await review({
    title: 'Edit all hits',
    noun: isStatus ? 'sentence' : 'hit',
    note: isStatus ? '' : 'An accepted sentence that changes must be accepted anew.',
    rows,
    async structures({ key, hit }) {
      const sentence = (await documentStore.recordsOf(document, [key])).at(0)?.sentence;
      if (!sentence) return [];
      const outcomes = editHits(sentence, plan, [...Array(hit + 1).keys()]);
      return [outcomes.at(-2)?.sentence ?? sentence, outcomes.at(-1)?.sentence].map((s) => s?.tds);
    },
  });
  const replacements = chosen && (await replacementsFor(document, plan, chosen));
  if (replacements) await replaceAll(document, 'Edited the hits in', replacements);
}

function replacementsFor(
  document: string,
  plan: HitPlan,
  chosen: readonly HitRow[],
): Promise<Replacement[] | undefined> {
  const byKey = new Map<number, { seen: string; only: number[] }>();
  for (const { key, seen, hit } of chosen)
    byKey.set(key, { seen, only: [...(byKey.get(key)?.only ?? []), hit] });
  return workOut('Editing the hits', async (report) => {
    const replacements: Replacement[] = [];
    for await (const keys of inSlices([...byKey.keys()], report, BATCH)) {
      const wanted = keys.map((key) => byKey.get(key));
      replacements.push(
        ...(await documentStore.editHits(document, plan, keys, wanted)).replacements,
      );
    }
    return replacements;
  });
}
