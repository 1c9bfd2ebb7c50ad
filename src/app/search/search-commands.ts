import type { Command } from '../commands/command.ts';
import { showSidebar } from '../documents/Sidebar.tsx';
import { openDialog } from '../state/dialogs.ts';
import { prefer, showsSentence } from '../state/preferences.ts';
import { useSearch } from './state.ts';

function showSearch(): void {
  if (!showsSentence()) prefer({ page: 'view' });
  showSidebar();
}

export const SEARCH_COMMANDS: readonly Command[] = [
  {
    title: 'Search',
    keys: ['/'],
    run() {
      showSearch();
      useSearch.setState({ wantsFocus: true });
    },
  },
  {
    title: 'Search with a form',
    run() {
      showSearch();
      openDialog('search');
    },
  },
];
