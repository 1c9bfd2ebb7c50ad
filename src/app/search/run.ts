// Loaded at the first search, so that the first diagram does not wait for it.
import type { Sentence } from '../../document/sentence.ts';
import { withLabels } from '../../search/labels.ts';
import { compileQuery, type Hits } from '../../search/match.ts';
import { parseQuery, QueryError } from '../../search/parse.ts';
import { SENTENCE_KEYS, type Query } from '../../search/query.ts';
import { documentStore } from '../state/document-store.ts';
import { currentLabels } from '../state/labels.ts';
import { prefer } from '../state/preferences.ts';
import { setListing, useWorkspace, type Listing } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';
import { endSearch, useSearch } from './state.ts';

export function summaryOf({ sentences, blocks }: Hits): string {
  if (sentences.length === 0) return 'No hits';
  const where = counted(sentences.length, 'sentence');
  return blocks === 0 ? where : `${counted(blocks, 'hit')} in ${where}`;
}

/** Lists the sentences that a query finds, and shows the first. An empty query lists all again. */
export async function runSearch(text: string): Promise<void> {
  useSearch.setState({ text, fault: null });
  const { document } = useWorkspace.getState();
  if (document === null || text.trim() === '') return endSearch();
  const query = readQuery(text);
  if (!query) return;
  const found = await documentStore.search(document, query);
  // Whoever pastes an id, or recalls a comment, should not have to know the key for it.
  if (found.sentences.length === 0 && !/[:"\\]/.test(text))
    for (const key of SENTENCE_KEYS) {
      const other = `${key}:"${text.trim()}"`;
      const { sentences } = await documentStore.search(document, parseQuery(other));
      if (sentences.length > 0) return runSearch(other);
    }
  if (useWorkspace.getState().document !== document) return;
  const label = `${summaryOf(found)} for ${text.trim()}`;
  const labelFor = (count: number): string => `${counted(count, 'sentence')} for ${text.trim()}`;
  setListing({ label, labelFor, indices: found.sentences, lit: lighter(query), query });
  if (found.blocks > 0) prefer({ page: 'view' });
}

function readQuery(text: string): Query | null {
  try {
    return withLabels(parseQuery(text), currentLabels());
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const { message, start, end } = error;
    useSearch.setState({ fault: { message, start, end } });
    return null;
  }
}

/** Matches the sentence anew each time it is drawn, so that the lights follow its edits. */
function lighter(query: Query): Listing['lit'] {
  const match = compileQuery(query);
  return (sentence: Sentence) => match(sentence) ?? { blocks: [], related: [], words: [] };
}
