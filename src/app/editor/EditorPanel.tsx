import { ChevronDown, ChevronUp } from 'lucide-react';
import { lazy, type JSX } from 'react';
import { ParserChoice } from '../parse/ParserChoice.tsx';
import { prefer, usePreferences } from '../state/preferences.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Deferred } from '../ui/Deferred.tsx';
import { DraftNote } from './DraftNote.tsx';
import './editor.css';

const BracketEditor = lazy(() => import('./BracketEditor.tsx'));

export function EditorPanel(): JSX.Element | null {
  const open = usePreferences((state) => state.editor);
  const empty = useWorkspace((state) => state.record === null);
  if (empty) return null;
  return (
    <section className="editor" aria-label="Brackets">
      <div className="editor-head row">
        <Button
          look="quiet"
          icon={open ? ChevronDown : ChevronUp}
          aria-expanded={open}
          onClick={() => prefer({ editor: !open })}
        >
          Edit the brackets
        </Button>
        <ParserChoice />
      </div>
      <DraftNote />
      {open && (
        <Deferred fallback={<div className="editor-text" />}>
          <BracketEditor />
        </Deferred>
      )}
    </section>
  );
}
