import { useMemo, useRef, type JSX, type KeyboardEvent, type MouseEvent } from 'react';
import { sentenceText, type Tds } from '../../tds/tds.ts';
import { shortcutOf } from '../commands/command.ts';
import { confirmPick, movePick, usePick } from '../correct/pick.ts';
import { useDrag } from '../correct/use-drag.ts';
import { openDialog } from '../state/dialogs.ts';
import { announce } from '../state/notices.ts';
import { select, useSelection } from '../state/selection.ts';
import { currentTds, useWorkspace, whenOpen } from '../state/workspace.ts';
import { BlockTree, itemId } from './BlockTree.tsx';
import { hover, spotAt } from './pointing.ts';
import { useFigure } from './use-figure.ts';
import { useMarks } from './use-marks.ts';
import { Viewport } from './Viewport.tsx';
import { walk } from './walk.ts';

function step(key: string, rtl: boolean): void {
  const tds = currentTds();
  const { pick } = usePick.getState();
  const from = pick?.cursor ?? useSelection.getState().selected;
  const to = tds && walk(tds, from, key, rtl);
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
  const figure = useFigure(tds);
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
  const onClick = ({ target }: MouseEvent): void => {
    const spot = spotAt(tds, target);
    if (pick) confirmPick(spot);
    else select(spot);
  };

  return (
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
      data-picking={pick ? true : undefined}
      onKeyDown={onKeyDown}
      onClick={onClick}
      onDoubleClick={({ target }) =>
        typeof spotAt(tds, target)?.word === 'number' && openDialog('word')
      }
      onMouseOver={({ target }) => hover(tds, target)}
      onMouseLeave={() => hover(tds, null)}
    >
      <BlockTree tds={tds} selected={selected?.block} />
      {band && (
        <svg className="band" aria-hidden>
          <line {...band} />
        </svg>
      )}
    </Viewport>
  );
}
