import { ChevronDown, ChevronUp, Plus } from 'lucide-react';
import { lazy, type JSX } from 'react';
import { NEW_SENTENCE } from '../commands/app-commands.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { ParserChoice } from '../parse/ParserChoice.tsx';
import { prefer, usePreferences } from '../state/preferences.ts';
import { Button } from '../ui/Button.tsx';
import { Deferred } from '../ui/Deferred.tsx';
import { DraftNote } from './DraftNote.tsx';
import './editor.css';

const BracketEditor = lazy(() => import('./BracketEditor.tsx'));

export function EditorPanel(): JSX.Element {
  const open = usePreferences((state) => state.editor);
  return (
    <section className="editor" aria-label="Input">
      <div className="editor-head row">
        <Button
          look="quiet"
          icon={open ? ChevronDown : ChevronUp}
          aria-expanded={open}
          onClick={() => prefer({ editor: !open })}
        >
          Tree or sentence
        </Button>
        <p className="muted small grow clip wide-only">Edit here, or paste or drop anywhere.</p>
        <ParserChoice />
        <CommandButton command={NEW_SENTENCE} look="quiet" icon={Plus}>
          New
        </CommandButton>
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
