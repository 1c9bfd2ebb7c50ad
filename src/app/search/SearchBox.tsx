import { SlidersHorizontal } from 'lucide-react';
import { useEffect, useId, useRef, type JSX, type KeyboardEvent } from 'react';
import { openDialog } from '../state/dialogs.ts';
import { attempt } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { endSearch, useSearch } from './state.ts';
import './search.css';

async function submit(text: string): Promise<void> {
  await attempt(async () => (await import('./run.ts')).runSearch(text));
}

function onType(text: string): void {
  useSearch.setState({ text, fault: null });
  if (text === '') endSearch();
}

export function SearchBox(): JSX.Element {
  const { text, fault, wantsFocus } = useSearch();
  const input = useRef<HTMLInputElement>(null);
  const faultId = useId();

  useEffect(() => {
    if (!wantsFocus) return;
    input.current?.focus();
    input.current?.select();
    useSearch.setState({ wantsFocus: false });
  }, [wantsFocus]);
  useEffect(() => {
    if (fault) input.current?.setSelectionRange(fault.start, fault.end);
  }, [fault]);

  // Leaving the box hands the keys back to the commands, so that ] goes on to the next hit.
  const onKeyDown = async (event: KeyboardEvent<HTMLInputElement>): Promise<void> => {
    if (event.key === 'Escape') input.current?.blur();
    if (event.key !== 'Enter') return;
    await submit(text);
    const found = useWorkspace.getState().listing?.indices.length;
    if (found && !useSearch.getState().fault) input.current?.blur();
  };
  return (
    <div role="search" className="search-box">
      <input
        ref={input}
        type="search"
        className="input"
        aria-label="Search"
        aria-invalid={fault !== null}
        aria-describedby={fault ? faultId : undefined}
        aria-keyshortcuts="/"
        placeholder="Search: song, V>J, func:of"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        value={text}
        onChange={({ target: { value } }) => onType(value)}
        onKeyDown={onKeyDown}
      />
      <Button
        look="quiet"
        icon={SlidersHorizontal}
        label="Search with a form"
        onClick={() => openDialog('search')}
      />
      {fault && (
        <p id={faultId} role="alert" className="small">
          {fault.message}
        </p>
      )}
    </div>
  );
}
