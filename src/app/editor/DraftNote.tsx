import type { JSX, ReactNode } from 'react';
import type { Sentence } from '../../document/sentence.ts';
import { openText } from '../input/import.ts';
import { parseDraft } from '../parse/parse-draft.ts';
import { attempt } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { capitalised, counted } from '../ui/words.ts';
import {
  addDraft,
  discardDraft,
  lossOf,
  problemsOf,
  repair,
  replaceWith,
  useDraft,
} from './draft.ts';

function Note({ tone, children }: { tone: string; children: ReactNode }): JSX.Element {
  return (
    <div className={`note ${tone}`} role="status">
      {children}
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
          <Button onClick={() => void attempt(() => repair(problem))}>
            {capitalised(problem.repair.description)}
          </Button>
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
        <Note tone="info">
          <p>This text holds {counted(typed.count, 'sentence')}.</p>
          <OpenAll count={typed.count} />
        </Note>
      );
    case 'prose':
      return (
        <Note tone="info">
          <p>This is plain text, with no tree in it.</p>
          <Button look="primary" onClick={() => void attempt(parseDraft)}>
            Parse it <kbd aria-hidden>Enter</kbd>
          </Button>
        </Note>
      );
    case 'sentence':
      return <Confirmation typed={typed.sentence} />;
  }
}

function OpenAll({ count }: { readonly count: number }): JSX.Element {
  const open = (): void => {
    const { text } = useDraft.getState();
    discardDraft();
    void attempt(() => openText(text));
  };
  return <Button onClick={open}>Open {counted(count, 'sentence')} as a document</Button>;
}

const QUESTIONS = {
  corrections:
    'You have corrected or accepted this sentence. The new tree would replace that work.',
  candidates:
    'This sentence has candidates. A tree of the same words joins them; another replaces them.',
  tree: 'This text was left here, and has not been applied.',
};

function Confirmation({ typed }: { readonly typed: Sentence }): JSX.Element {
  const loss = useWorkspace((state) => (state.record && lossOf(state.record.sentence)) ?? 'tree');
  const fresh = useDraft((state) => state.fresh);
  const add = (
    <Button onClick={() => void attempt(() => addDraft(typed))}>Add as a new sentence</Button>
  );
  if (fresh) return <Note tone="info">{add}</Note>;
  return (
    <Note tone="warning">
      <p>{QUESTIONS[loss]} The diagram is a preview.</p>
      <Button onClick={discardDraft}>Keep my {loss}</Button>
      <Button onClick={() => replaceWith(typed)}>Use the new tree</Button>
      {add}
    </Note>
  );
}
