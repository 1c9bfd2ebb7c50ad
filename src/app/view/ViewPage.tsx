import { lazy, Suspense, useRef, type JSX } from 'react';
import type { Problem } from '../../document/problem.ts';
import type { Tds } from '../../tds/tds.ts';
import { OPEN_FILES, SHOW_GALLERY } from '../commands/app-commands.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { Inspector } from '../correct/Inspector.tsx';
import { PickNote } from '../correct/PickNote.tsx';
import { previewOf, useDraft } from '../editor/draft.ts';
import { EditorPanel } from '../editor/EditorPanel.tsx';
import { EntryBox } from '../input/EntryBox.tsx';
import { ReadingNote } from '../input/ReadingNote.tsx';
import { usePreferences } from '../state/preferences.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { Empty } from '../ui/Empty.tsx';
import { Diagram } from './Diagram.tsx';
import { SentenceBar } from './SentenceBar.tsx';
import { useFittedFigure } from './use-figure.ts';
import { ViewOptions } from './ViewOptions.tsx';
import { Viewport } from './Viewport.tsx';
import './view.css';

const SideFigures = lazy(() => import('./SideFigures.tsx'));

export function ViewPage(): JSX.Element {
  return (
    <div className="view">
      <div className="view-main">
        <EntryBox />
        <SentenceBar>
          <ViewOptions />
        </SentenceBar>
        <ReadingNote />
        <div className="stage">
          <Stage />
        </div>
        <EditorPanel />
      </div>
      <Inspector />
    </div>
  );
}

function Stage(): JSX.Element {
  const loading = useWorkspace((state) => state.document === null);
  const sentence = useWorkspace(currentSentence);
  const preview = useDraft(previewOf);
  const besides = usePreferences(({ tree, arcs, automatic }) => tree || arcs || automatic);
  if (loading) return <Empty title="Opening your documents…" />;
  if (preview && sentence?.tds) return <Preview tds={preview} />;
  if (!sentence) {
    return (
      <Empty
        title="Start with a sentence or a tree"
        text="Type or paste above, or drop a file anywhere: a treebank, a parser’s k-best list, or plain text."
      >
        <CommandButton command={OPEN_FILES}>Open a file</CommandButton>
        <CommandButton command={SHOW_GALLERY}>See examples</CommandButton>
      </Empty>
    );
  }
  if (!sentence.tds) return <Unread problem={sentence.problem} />;
  return (
    <>
      <Diagram tds={sentence.tds} />
      <PickNote />
      <Suspense>{besides && <SideFigures tds={sentence.tds} />}</Suspense>
    </>
  );
}

function Preview({ tds }: { readonly tds: Tds }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  return (
    <Viewport
      frame={frame}
      figure={useFittedFigure(tds, frame)}
      label="Preview of the typed tree"
      subject={null}
    />
  );
}

function Unread({ problem }: { readonly problem?: Problem }): JSX.Element {
  const failed = problem?.kind === 'failed';
  const place =
    problem && `${problem.file}, line ${problem.line}, column ${problem.column}: ${problem.cause}`;
  return (
    <Empty
      title={failed ? 'The parser gave no tree for this sentence' : 'This tree could not be read'}
      text={
        <>
          {place}
          <br />
          It keeps its place in the document. {failed
            ? 'Type a tree or a sentence'
            : 'Mend it'}{' '}
          below.
        </>
      }
    />
  );
}
