import { useMemo, useRef, type JSX } from 'react';
import type { Figure } from '../../diagram/figure.ts';
import { layoutPhraseTree } from '../../diagram/phrase-tree.ts';
import type { Tds } from '../../tds/tds.ts';
import { readBrackets } from '../../tree/brackets.ts';
import type { Marks } from '../diagram/FigureView.tsx';
import { usePreferences } from '../state/preferences.ts';
import { select } from '../state/selection.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { hover, spotAt } from './pointing.ts';
import { useHasSource } from './source.ts';
import { useFigure } from './use-figure.ts';
import { differenceMarks, useWordMarks } from './use-marks.ts';
import { Viewport } from './Viewport.tsx';

/** The figures that can stand with the diagram. */
export default function SideFigures({ tds }: { readonly tds: Tds }): JSX.Element {
  const { tree, arcs, automatic } = usePreferences();
  const hasSource = useHasSource();
  const brackets = useWorkspace((state) => {
    const sentence = currentSentence(state);
    return sentence?.candidates.at(sentence.chosen)?.tree;
  });
  return (
    <div className="side-figures">
      {automatic && <Automatic tds={tds} />}
      {tree && (brackets || !hasSource) && <PhraseTree tds={tds} tree={brackets} />}
      {tree && hasSource && <Arcs tds={tds} source />}
      {arcs && <Arcs tds={tds} />}
    </div>
  );
}

interface PaneProps {
  readonly title: string;
  readonly tds: Tds;
  /** Null if the sentence has none. */
  readonly figure: Figure | null;
  readonly marks?: Marks;
}

function Pane({ title, tds, figure, marks }: PaneProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const visit = useWorkspace((state) => state.visit);
  // Once tokens have been split or joined, the source's positions are no longer the diagram's.
  const aligned = figure?.words.length === tds.words.length;
  const words = useWordMarks();
  const wordAt = (target: EventTarget): EventTarget | null =>
    aligned && target instanceof Element && target.matches('[data-word], [data-span]')
      ? target
      : null;
  return (
    <section className="pane column" aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      {figure ? (
        <Viewport
          frame={frame}
          figure={figure}
          marks={{ ...marks, ...(aligned && words) }}
          label={title}
          subject={visit}
          onClick={({ target }) => select(spotAt(tds, wordAt(target)))}
          onMouseOver={({ target }) => hover(tds, wordAt(target))}
          onMouseLeave={() => hover(tds, null)}
        />
      ) : (
        <p className="empty muted">This sentence came without a tree.</p>
      )}
    </section>
  );
}

function Automatic({ tds }: { readonly tds: Tds }): JSX.Element {
  const automatic = useWorkspace((state) => state.automatic);
  const figure = useFigure(automatic ?? tds);
  const marks = automatic ? differenceMarks(automatic, tds) : undefined;
  return <Pane title="Before corrections" tds={tds} figure={automatic && figure} marks={marks} />;
}

function PhraseTree({ tds, tree }: { readonly tds: Tds; readonly tree?: string }): JSX.Element {
  const figure = useMemo(() => (tree ? layoutPhraseTree(readBrackets(tree)) : null), [tree]);
  return <Pane title="Phrase structure" tds={tds} figure={figure} />;
}

function Arcs({ tds, source }: { readonly tds: Tds; readonly source?: boolean }): JSX.Element {
  const figure = useFigure(tds, source ? 'source' : 'arcs');
  return (
    <Pane title={source ? 'The source’s arcs' : 'Dependency arcs'} tds={tds} figure={figure} />
  );
}
