import type { Query } from '../search/query.ts';
import type { Statistics } from '../search/statistics.ts';
import type { Library } from '../storage/library.ts';

export interface Found {
  /** The indices of the sentences found. The page works out what to light in the one it shows. */
  readonly sentences: number[];
  readonly blocks: number;
}

export interface SearchCalls {
  search(document: string, query: Query): Promise<Found>;
  statistics(document: string): Promise<Statistics>;
}

export function searchCalls(library: Library): SearchCalls {
  return {
    async search(id, query) {
      const { search } = await import('../search/match.ts');
      const hits = search((await library.open(id)).sentences, query);
      const blocks = hits.reduce((sum, hit) => sum + hit.blocks.length, 0);
      return { sentences: hits.map((hit) => hit.sentence), blocks };
    },
    async statistics(id) {
      const { statisticsOf } = await import('../search/statistics.ts');
      return statisticsOf((await library.open(id)).sentences);
    },
  };
}
