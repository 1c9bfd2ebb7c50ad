import { CornerDownLeft } from 'lucide-react';
import { useEffect, useRef, type ClipboardEvent, type JSX, type KeyboardEvent } from 'react';
import { SCRATCHPAD } from '../documents/documents.ts';
import { expectSentence } from '../parse/parse-text.ts';
import { infoOf, useDocuments } from '../state/document-store.ts';
import { usePreferences } from '../state/preferences.ts';
import { focusDiagram } from '../state/selection.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { enter, useEntry, writeEntry } from './entry.ts';
import { openPasted } from './paste.ts';
import './entry.css';

/** Its keyboard would cover the diagram. */
const touch = matchMedia('(pointer: coarse)');

/** The one place for a new sentence or tree. */
export function EntryBox(): JSX.Element {
  const text = useEntry((state) => state.text);
  const box = useRef<HTMLTextAreaElement>(null);

  // Whoever has no document of their own has come to type. In a document, keys are commands.
  useEffect(() => {
    const { place } = usePreferences.getState();
    const starting = useWorkspace.getState().document === null;
    if (starting && !touch.matches && (place?.document ?? SCRATCHPAD) === SCRATCHPAD)
      box.current?.focus();
    return useWorkspace.subscribe(({ document, record }, before) => {
      if (document === before.document || document === SCRATCHPAD) return;
      if (record && useEntry.getState().text === '') box.current?.blur();
    });
  }, []);

  const draw = (): void => {
    if (touch.matches && text !== '') box.current?.blur();
    else box.current?.focus();
    void enter(text, 'Typed text');
  };
  const onChange = (typed: string): void => {
    if (text === '' && !typed.startsWith('(')) void expectSentence(typed);
    writeEntry(typed);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const { key, shiftKey, currentTarget } = event;
    if (key === 'Enter' && !shiftKey) {
      event.preventDefault();
      draw();
    } else if (key === 'Escape' || (text === '' && key.startsWith('Arrow'))) {
      currentTarget.blur();
      focusDiagram();
    }
  };
  const onPaste = (event: ClipboardEvent): void => {
    if (text !== '') return;
    event.preventDefault();
    openPasted(event.clipboardData, (pasted) => enter(pasted, 'Pasted text'));
  };

  return (
    <section className="entry row wrap" aria-label="New sentence">
      <div className="entry-field row">
        <textarea
          ref={box}
          id="entry"
          rows={1}
          dir="auto"
          spellCheck={false}
          enterKeyHint="go"
          aria-label="New sentence or tree"
          placeholder="Type or paste a sentence or a tree"
          value={text}
          onChange={(event) => onChange(event.target.value)}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
        />
        <Button look={text === '' ? undefined : 'primary'} icon={CornerDownLeft} onClick={draw}>
          Draw
        </Button>
      </div>
      <Destination typing={text !== ''} />
    </section>
  );
}

/** A sentence that is merely tried out must not end up in a treebank. */
function Destination({ typing }: { readonly typing: boolean }): JSX.Element | null {
  const document = useWorkspace((state) => state.record && state.document);
  const name = useDocuments((state) => infoOf(document, state)?.name);
  const chosen = useEntry((state) => state.into === document);
  if (!document || document === SCRATCHPAD || !(typing || chosen)) return null;
  return (
    <label className="row small" title="Otherwise it goes to the Scratchpad">
      <input
        type="checkbox"
        checked={chosen}
        onChange={() => useEntry.setState({ into: chosen ? null : document })}
      />
      <span className="clip">Add to “{name}”</span>
    </label>
  );
}
