import type { Command } from '../commands/command.ts';
import { showSidebar } from '../documents/Sidebar.tsx';
import { prefer, showsSentence } from '../state/preferences.ts';
import { useSearch } from './state.ts';

function startSearch(how: 'wantsFocus' | 'formOpen'): void {
  if (!showsSentence()) prefer({ page: 'view' });
  showSidebar();
  useSearch.setState({ [how]: true });
}

export const SEARCH_COMMANDS: readonly Command[] = [
  { title: 'Search', keys: ['/'], run: () => startSearch('wantsFocus') },
  { title: 'Search with a form', run: () => startSearch('formOpen') },
];
