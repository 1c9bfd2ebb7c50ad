import type { JSX, ReactNode } from 'react';
import type { Sentence } from '../../document/sentence.ts';
import { languageName } from '../../parse/language-names.ts';
import { parseDraft } from '../parse/parse-draft.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { capitalised, counted } from '../ui/words.ts';
import {
  addDraft,
  discardDraft,
  isChanged,
  lossOf,
  openDraft,
  repair,
  replaceWith,
  useDraft,
} from './draft.ts';
import { problemsOf } from './problems.ts';

interface NoteProps {
  readonly tone?: 'warning' | 'error';
  /** What the button that drops the typed text says. */
  readonly discard?: string;
  readonly children: ReactNode;
}

function Note({ tone, discard = 'Discard the text', children }: NoteProps): JSX.Element {
  return (
    <div className={`note ${tone ?? ''}`} role="status">
      {children}
      {isChanged() && <Button onClick={discardDraft}>{discard}</Button>}
    </div>
  );
}

/** Says why the editor's text is not, or not yet, the current sentence. */
export function DraftNote(): JSX.Element | null {
  const typed = useDraft((state) => state.typed);
  const [problem] = problemsOf(typed);
  if (!typed) return null;
  if (problem) {
    return (
      <Note tone="error">
        <p>
          Line {problem.line}, column {problem.column}: {problem.cause}
        </p>
        {problem.repair && (
          <Button onClick={() => repair(problem)}>{capitalised(problem.repair.description)}</Button>
        )}
        {typed.kind === 'several' && <OpenAll count={typed.count} />}
      </Note>
    );
  }
  switch (typed.kind) {
    case 'refused':
      return (
        <Note tone="error">
          <p>{typed.reason}</p>
        </Note>
      );
    case 'several':
      return (
        <Note>
          <p>This text holds {counted(typed.count, 'sentence')}.</p>
          <OpenAll count={typed.count} />
        </Note>
      );
    case 'prose':
      return (
        <Note>
          <p>This is plain text, with no tree in it.</p>
          <Button look="primary" onClick={parseDraft}>
            Parse it <kbd aria-hidden>Enter</kbd>
          </Button>
        </Note>
      );
    case 'sentence':
      return <Confirmation typed={typed.sentence} />;
  }
}

function OpenAll({ count }: { readonly count: number }): JSX.Element {
  return <Button onClick={openDraft}>Open {counted(count, 'sentence')} as a document</Button>;
}

const QUESTIONS = {
  corrections:
    'You have corrected or accepted this sentence. The new tree would replace that work.',
  candidates:
    'This sentence has candidates. A tree of the same words joins them; another replaces them.',
  columns:
    'This sentence has CoNLL-U columns. A tree of the same words keeps them; another discards them.',
  tree: 'This text was left here, and has not been applied.',
};

function Confirmation({ typed }: { readonly typed: Sentence }): JSX.Element {
  const loss = useWorkspace((state) => (state.record && lossOf(state.record.sentence)) ?? 'tree');
  return (
    <Note tone="warning" discard={`Keep my ${loss}`}>
      <p>
        {QUESTIONS[loss]} The diagram is a preview
        {typed.language && `, as ${languageName(typed.language)}`}.
      </p>
      <Button onClick={() => replaceWith(typed)}>Use the new tree</Button>
      <Button onClick={() => addDraft(typed)}>Add as a new sentence</Button>
    </Note>
  );
}
