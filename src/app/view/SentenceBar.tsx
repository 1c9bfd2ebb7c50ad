import { ChevronLeft, ChevronRight, PanelLeft, Redo2, Undo2 } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { NEXT, PREVIOUS, REDO, UNDO } from '../correct/sentence-commands.ts';
import { toggleSidebar } from '../documents/Sidebar.tsx';
import { hidesSentence, useDraft } from '../editor/draft.ts';
import { infoOf, useLibrary } from '../state/library.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';

/** Where the user is in the document, with undo, and a page's own controls at the end. */
export function SentenceBar({ children }: { readonly children: ReactNode }): JSX.Element {
  const { document, index, record } = useWorkspace();
  useDraft(hidesSentence);
  const size = useLibrary((state) => infoOf(document, state)?.size ?? 0);
  return (
    <div className="sentence-bar row wrap">
      <div className="row">
        <Button look="quiet" icon={PanelLeft} label="Sentence list" onClick={toggleSidebar} />
        <CommandButton command={PREVIOUS} look="quiet" icon={ChevronLeft} />
        <span className="number small">
          {(record ? index + 1 : 0).toLocaleString('en')} of {size.toLocaleString('en')}
        </span>
        <CommandButton command={NEXT} look="quiet" icon={ChevronRight} />
        <CommandButton command={UNDO} look="quiet" icon={Undo2} />
        <CommandButton command={REDO} look="quiet" icon={Redo2} />
      </div>
      <div className="row wrap">{children}</div>
    </div>
  );
}
