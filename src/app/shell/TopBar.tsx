import { Download, Ellipsis, FolderOpen, LayoutGrid } from 'lucide-react';
import type { JSX } from 'react';
import { EXPORT, MENU, OPEN_FILES, SHOW_GALLERY } from '../commands/app-commands.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { CommandMenu } from '../commands/CommandMenu.tsx';
import { SaveStatus } from '../documents/SaveStatus.tsx';
import { PAGE_TITLES, prefer, usePreferences, type PageName } from '../state/preferences.ts';
import { useWorkspace } from '../state/workspace.ts';

export function TopBar(): JSX.Element {
  const page = usePreferences((state) => state.page);
  useWorkspace((state) => state.record === null);
  return (
    <header className="header">
      <h1 className="row">
        <img src="./icon.svg" alt="" width={26} height={26} />
        Stemma
      </h1>
      <nav aria-label="Pages">
        {Object.entries(PAGE_TITLES).map(([name, title]) => (
          <button
            key={name}
            aria-current={name === page ? 'page' : undefined}
            onClick={() => prefer({ page: name as PageName })}
          >
            {title}
          </button>
        ))}
      </nav>
      <div className="row header-actions">
        <SaveStatus />
        <CommandButton command={OPEN_FILES} look="quiet" icon={FolderOpen}>
          <span className="roomy">Open</span>
        </CommandButton>
        <CommandButton command={SHOW_GALLERY} look="quiet" icon={LayoutGrid}>
          <span className="roomy">Examples</span>
        </CommandButton>
        <CommandButton command={EXPORT} look="primary" icon={Download}>
          <span className="roomy">Export</span>
        </CommandButton>
        <CommandMenu label="More" groups={MENU}>
          <Ellipsis aria-hidden />
        </CommandMenu>
      </div>
    </header>
  );
}
