import { lazy, Suspense, type JSX } from 'react';
import { FileNote } from '../documents/FileStatus.tsx';
import { SafariNote } from '../documents/SafariNote.tsx';
import { Sidebar } from '../documents/Sidebar.tsx';
import { StorageNote } from '../documents/StorageNote.tsx';
import { openFiles } from '../input/import.ts';
import { PAGE_TITLES, showsSentence, usePreferences } from '../state/preferences.ts';
import { Deferred } from '../ui/Deferred.tsx';
import { Empty } from '../ui/Empty.tsx';
import { useFileDrop } from '../ui/use-file-drop.ts';
import { Guard } from './Guard.tsx';
import { TopBar } from './TopBar.tsx';
import { Notices } from './Notices.tsx';
import { PAGES } from './pages.ts';
import './shell.css';

const PrintedFigure = lazy(() => import('../export/PrintedFigure.tsx'));
const Dialogs = lazy(() => import('./Dialogs.tsx'));

export function App(): JSX.Element {
  const page = usePreferences((state) => state.page);
  const [title, Content] = [PAGE_TITLES[page], PAGES[page]];
  return (
    <div className="app" {...useFileDrop(openFiles)}>
      <TopBar />
      <StorageNote />
      <FileNote />
      <SafariNote />
      <div className="app-body">
        {showsSentence(page) && <Sidebar />}
        <main aria-label={title}>
          <Guard key={page}>
            <Suspense fallback={<Empty title={`Loading ${title}…`} />}>
              <Content />
            </Suspense>
          </Guard>
        </main>
      </div>
      <Deferred>
        <Dialogs />
        {showsSentence(page) && <PrintedFigure />}
      </Deferred>
      <Notices />
    </div>
  );
}
