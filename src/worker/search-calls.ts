import { textOf } from '../document/sentence.ts';
import type { HitPlan, Outcome } from '../search/edit-hits.ts';
import type { Hits } from '../search/match.ts';
import type { Query } from '../search/query.ts';
import type { Statistics } from '../search/statistics.ts';
import type { DocumentStore } from '../storage/document-store.ts';
import type { Replacement } from '../storage/records.ts';

/** The hits of a sentence that are to be edited, and the revision in which they were counted. */
interface Wanted {
  readonly seen: string;
  readonly only: readonly number[];
}

export interface EditedHits {
  readonly hits: (Omit<Outcome, 'sentence'> &
    Omit<Replacement, 'sentence'> & { index: number; text: string })[];
  readonly replacements: Replacement[];
}

interface SearchCalls {
  /** Stores nothing. It gives each hit's outcome or, told which are `wanted`, the new sentences. */
  editHits(
    document: string,
    plan: HitPlan,
    keys: readonly number[],
    wanted?: readonly (Wanted | undefined)[],
  ): Promise<EditedHits>;
  search(document: string, query: Query): Promise<Hits>;
  statistics(document: string): Promise<Statistics>;
}

export function searchCalls(store: DocumentStore): SearchCalls {
  return {
    async search(id, query) {
      const { locate } = await import('../search/match.ts');
      return locate((await store.open(id)).sentences, query);
    },
    async editHits(id, plan, keys, wanted) {
      const { editHits } = await import('../search/edit-hits.ts');
      const document = await store.open(id);
      const edited: EditedHits = { hits: [], replacements: [] };
      for (const [k, key] of keys.entries()) {
        const index = document.indices.get(key) ?? -1;
        if (index < 0 && !wanted) continue;
        const { sentence, revision } = document.record(key);
        const { seen = revision, only } = wanted?.[k] ?? {};
        const outcomes = editHits(sentence, plan, only);
        const [text, made] = [textOf(sentence), outcomes.at(-1)?.sentence ?? sentence];
        if (!only)
          for (const { hit, what, refused } of outcomes)
            edited.hits.push({ key, seen, index, text, hit, what, refused });
        // One that was edited or deleted meanwhile goes along too, to be counted as left.
        else if (made !== sentence || seen !== revision)
          edited.replacements.push({ key, seen, sentence: made });
      }
      return edited;
    },
    async statistics(id) {
      const { statisticsOf } = await import('../search/statistics.ts');
      return statisticsOf((await store.open(id)).sentences);
    },
  };
}
