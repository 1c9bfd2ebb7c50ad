import type { Hits } from '../search/match.ts';
import type { Query } from '../search/query.ts';
import type { Statistics } from '../search/statistics.ts';
import type { DocumentStore } from '../storage/document-store.ts';

interface SearchCalls {
  search(document: string, query: Query): Promise<Hits>;
  statistics(document: string): Promise<Statistics>;
}

export function searchCalls(store: DocumentStore): SearchCalls {
  return {
    async search(id, query) {
      const { locate } = await import('../search/match.ts');
      return locate((await store.open(id)).sentences, query);
    },
    async statistics(id) {
      const { statisticsOf } = await import('../search/statistics.ts');
      return statisticsOf((await store.open(id)).sentences);
    },
  };
}
