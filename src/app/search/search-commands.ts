import type { Command } from '../commands/command.ts';
import { showSidebar } from '../documents/Sidebar.tsx';
import { openDialog } from '../state/dialogs.ts';
import { prefer, showsSentence } from '../state/preferences.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useSearch } from './state.ts';

function showSearch(): void {
  if (!showsSentence()) prefer({ page: 'view' });
  showSidebar();
}

const EDIT_HITS: Command = {
  title: 'Edit all hits of the search…',
  applies() {
    const { listing } = useWorkspace.getState();
    return !!listing?.query && listing.indices.length > 0;
  },
  run: () => openDialog('hits'),
};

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
  EDIT_HITS,
];
