import { ArrowDown, ArrowUp, ChevronsUpDown, Copy, Ellipsis, Trash2, X } from 'lucide-react';
import type { JSX } from 'react';
import { create } from 'zustand';
import { CommandButton } from '../commands/CommandButton.tsx';
import { CommandMenu } from '../commands/CommandMenu.tsx';
import { hidesSentence, useDraft } from '../editor/draft.ts';
import { SearchBox } from '../search/SearchBox.tsx';
import { Elsewhere } from '../shell/Elsewhere.tsx';
import { openDialog } from '../state/dialogs.ts';
import { infoOf, useDocuments } from '../state/document-store.ts';
import { usePreferences } from '../state/preferences.ts';
import { setListing, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { useNarrow } from '../ui/narrow.ts';
import { DOCUMENT_MENU } from './document-commands.ts';
import { FileStatus } from './FileStatus.tsx';
import { DELETE, DUPLICATE, MOVE_DOWN, MOVE_UP, SENTENCE_MENU } from './order-commands.ts';
import { SentenceList } from './SentenceList.tsx';
import { StatusBar } from './StatusBar.tsx';
import './documents.css';

/** On a narrow screen the list covers the diagram, so it starts closed and closes when used. */
const useSidebar = create(() => ({ open: !useNarrow.getState() }));
useNarrow.subscribe((narrow) => useSidebar.setState({ open: !narrow }));

export function toggleSidebar(): void {
  useSidebar.setState(({ open }) => ({ open: !open }));
}

export function showSidebar(): void {
  useSidebar.setState({ open: true });
}

function ListTools(): JSX.Element | false {
  useWorkspace();
  useDraft(hidesSentence);
  return (
    usePreferences((state) => state.page === 'view') && (
      <div className="list-tools row" role="group" aria-label="The open sentence">
        <CommandButton command={MOVE_UP} look="quiet" icon={ArrowUp} />
        <CommandButton command={MOVE_DOWN} look="quiet" icon={ArrowDown} />
        <CommandButton command={DUPLICATE} look="quiet" icon={Copy} />
        <CommandButton command={DELETE} look="quiet" icon={Trash2} />
        <span className="grow" />
        <CommandMenu label="More for the open sentence" groups={SENTENCE_MENU}>
          <Ellipsis aria-hidden />
        </CommandMenu>
      </div>
    )
  );
}

export function Sidebar(): JSX.Element {
  const open = useSidebar((state) => state.open);
  const document = useWorkspace((state) => state.document);
  const listing = useWorkspace((state) => state.listing);
  const info = useDocuments((state) => infoOf(document, state));
  return (
    <aside className="sidebar" aria-label="Document" hidden={!open}>
      <div className="sidebar-head stack">
        <div className="row">
          <Button
            look="quiet"
            className="document-switch"
            title="All documents"
            onClick={() => openDialog('documents')}
          >
            <span className="unseen">Documents: </span>
            <span className="clip">{info?.name}</span>
            <ChevronsUpDown aria-hidden />
          </Button>
          <CommandMenu label="Document actions" groups={DOCUMENT_MENU}>
            <Ellipsis aria-hidden />
          </CommandMenu>
          <Button
            look="quiet"
            icon={X}
            label="Close the list"
            className="narrow-only"
            onClick={toggleSidebar}
          />
        </div>
        {info && <StatusBar info={info} />}
        <SearchBox />
      </div>
      {info?.unfinished !== undefined && (
        <p className="note listing" role="status">
          Reading {info.unfinished} did not finish. Unless another tab is still at it, open it
          again.
        </p>
      )}
      {listing && (
        <div className="note listing" role="status">
          <span className="grow">{listing.label}</span>
          {listing.query && listing.indices.length > 0 && (
            <button className="link" onClick={() => openDialog('hits')}>
              Edit all…
            </button>
          )}
          <button className="link" onClick={() => setListing(null, true)}>
            Show all
          </button>
        </div>
      )}
      <SentenceList key={document} onPick={() => useNarrow.getState() && toggleSidebar()} />
      <Elsewhere />
      <ListTools />
      <p className="sidebar-foot muted">{info && <FileStatus info={info} />}</p>
    </aside>
  );
}
