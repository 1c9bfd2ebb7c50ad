import { useMemo, useRef, type JSX, type KeyboardEvent, type MouseEvent } from 'react';
import { canFold } from '../../diagram/excerpt.ts';
import { sentenceText, type Tds } from '../../tds/tds.ts';
import { shortcutOf } from '../commands/shortcut.ts';
import { HintTags } from '../correct/Hints.tsx';
import { confirmPick, movePick, usePick } from '../correct/pick.ts';
import { useDrag } from '../correct/use-drag.ts';
import { openDialog } from '../state/dialogs.ts';
import { announce } from '../state/notices.ts';
import { usePreferences } from '../state/preferences.ts';
import { focusDiagram, select, useSelection } from '../state/selection.ts';
import { currentTds, useWorkspace, whenOpen } from '../state/workspace.ts';
import { BlockTree, itemId } from './BlockTree.tsx';
import { FoldHandle } from './FoldHandle.tsx';
import { toggleFold, useFolds } from './folds.ts';
import { hover, numberAt, spotAt } from './pointing.ts';
import { RunningText } from './RunningText.tsx';
import { useFittedFigure } from './use-figure.ts';
import { useMarks } from './use-marks.ts';
import { Viewport } from './Viewport.tsx';
import { walk, walkShown } from './walk.ts';

/** On a phone, a sentence of more words gets a higher frame. */
const MANY_WORDS = 16;

function step(key: string, rtl: boolean): void {
  const tds = currentTds();
  const { pick } = usePick.getState();
  const from = pick?.cursor ?? useSelection.getState().selected;
  const to = tds && walkShown(tds, from, key, { rtl, ...useFolds.getState() });
  if (!tds || !to) return;
  if (pick) movePick(to);
  else select(to);
  // A move to another block is heard through the tree.
  if (to.word !== null && to.block === from?.block)
    announce(`${tds.words[to.word].form}, ${tds.words[to.word].role}`);
}

/** The current structure, to be walked and corrected. */
export function Diagram({ tds }: { readonly tds: Tds }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const folded = useFolds((state) => state.folded);
  const figure = useFittedFigure(tds, frame, folded);
  const hasText = usePreferences((state) => state.text);
  const marks = useMarks(tds);
  const visit = useWorkspace((state) => state.visit);
  const selected = useSelection((state) => state.selected);
  const pick = usePick((state) => state.pick);
  const band = useDrag(frame);
  const active = pick?.cursor ?? selected;
  const focus = useMemo(() => {
    if (!active || band) return undefined;
    return active.word === null ? figure.blocks[active.block] : figure.words[active.word];
  }, [active, band, figure]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const key = shortcutOf(event.nativeEvent);
    if (walk(tds, null, key, figure.rtl)) {
      event.preventDefault();
      whenOpen(() => step(key, figure.rtl));
    } else if (key === 'Escape' && !pick) select(null);
  };
  const pointer = {
    onClick({ target, detail }: MouseEvent) {
      // The first click of two may have changed the diagram under the second.
      if (detail > 1) return;
      const [spot, fold] = [spotAt(tds, target), numberAt(target, 'fold')];
      focusDiagram();
      if (fold !== null) toggleFold(tds, fold);
      else if (pick) confirmPick(spot);
      else select(spot);
    },
    onDoubleClick({ target }: MouseEvent) {
      const word = spotAt(tds, target)?.word;
      if (typeof word === 'number' && word === selected?.word) openDialog('word');
    },
    onMouseOver: ({ target }: MouseEvent) => hover(tds, target),
    onMouseLeave: () => hover(tds, null),
  };
  const hasHandle = selected && canFold(tds, selected.block) && !folded.includes(selected.block);

  return (
    <>
      {hasText && <RunningText tds={tds} dir={figure.rtl ? 'rtl' : 'ltr'} {...pointer} />}
      <Viewport
        frame={frame}
        figure={figure}
        marks={marks}
        label={`Diagram: ${sentenceText(tds)}`}
        subject={visit}
        focus={focus}
        id="diagram"
        role="tree"
        aria-label="Diagram. Walk it with the arrow keys."
        aria-activedescendant={active ? itemId(active.block) : undefined}
        tabIndex={0}
        data-editable
        data-long={tds.words.length > MANY_WORDS || undefined}
        overlay={
          pick
            ? !band && <HintTags tds={tds} figure={figure} />
            : hasHandle && <FoldHandle figure={figure} block={selected.block} />
        }
        data-picking={pick ? true : undefined}
        onKeyDown={onKeyDown}
        {...pointer}
      >
        <BlockTree tds={tds} selected={selected?.block} folded={folded} />
        {band && (
          <svg className="band" aria-hidden>
            <line {...band} />
          </svg>
        )}
      </Viewport>
    </>
  );
}
