import { ChevronLeft, ChevronRight, PanelLeft, Redo2, Undo2 } from 'lucide-react';
import type { JSX, KeyboardEvent, ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { NEXT, PREVIOUS, REDO, UNDO } from '../correct/sentence-commands.ts';
import { toggleSidebar } from '../documents/Sidebar.tsx';
import { hidesSentence, useDraft } from '../editor/draft.ts';
import { infoOf, useDocuments } from '../state/document-store.ts';
import { focusDiagram } from '../state/selection.ts';
import { goTo, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';

/** In Unicode the digits of a script begin at a multiple of 16, and those of India 6 after one. */
function latinDigit(digit: string): string {
  return String((digit.charCodeAt(0) - (/[\u0966-\u0def]/.test(digit) ? 6 : 0)) % 16);
}

/** The sentence's number, over which another can be typed. */
function Place({ number, size }: { readonly number: number; readonly size: number }): JSX.Element {
  const jump = ({ key, currentTarget: field }: KeyboardEvent<HTMLInputElement>): void => {
    if (key !== 'Enter') return;
    const wanted = Number(
      field.value
        .match(/\p{Nd}/gu)
        ?.map(latinDigit)
        .join(''),
    );
    field.value = String(number);
    if (wanted > 0) void goTo(Math.min(wanted, size) - 1);
    focusDiagram();
  };
  return (
    <span className="place number small">
      <input
        aria-label="Sentence number"
        title="Type a number, and press Enter"
        inputMode="numeric"
        defaultValue={number}
        style={{ width: `${String(size).length + 1.5}ch` }}
        onFocus={(event) => event.target.select()}
        onBlur={(event) => (event.target.value = String(number))}
        onKeyDown={jump}
      />{' '}
      of {size.toLocaleString('en')}
    </span>
  );
}

/** Where the user is in the document, with undo, and a page's own controls at the end. */
export function SentenceBar({ children }: { readonly children: ReactNode }): JSX.Element {
  const { document, index, record } = useWorkspace();
  useDraft(hidesSentence);
  useDocuments((state) => state.steps);
  const size = useDocuments((state) => infoOf(document, state)?.size ?? 0);
  return (
    <div className="sentence-bar row wrap">
      <div className="row">
        <Button look="quiet" icon={PanelLeft} label="Sentence list" onClick={toggleSidebar} />
        <CommandButton command={PREVIOUS} look="quiet" icon={ChevronLeft} />
        <Place
          key={`${document} ${index} ${!record}`}
          number={record ? index + 1 : 0}
          size={size}
        />
        <CommandButton command={NEXT} look="quiet" icon={ChevronRight} />
        <CommandButton command={UNDO} look="quiet" icon={Undo2} />
        <CommandButton command={REDO} look="quiet" icon={Redo2} />
      </div>
      <div className="row wrap">{children}</div>
    </div>
  );
}
