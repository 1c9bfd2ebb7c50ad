import { drag, type D3DragEvent } from 'd3-drag';
import { select as selectElement } from 'd3-selection';
import { useEffect, useState, type RefObject } from 'react';
import { select, type Spot } from '../state/selection.ts';
import { currentTds } from '../state/workspace.ts';
import { spotAt } from '../view/pointing.ts';
import { CHANGE_GOVERNOR, MOVE_WORD } from './block-commands.ts';
import { confirmPick, movePick, usePick } from './pick.ts';

/** The line from where a drag began to the pointer, in the frame's pixels. */
interface Band {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

type DragEvent = Omit<D3DragEvent<HTMLDivElement, unknown, unknown>, 'sourceEvent'> & {
  sourceEvent: MouseEvent;
};

/** A press that moves less than this is a click. */
const SLACK = 5;

function spotUnder({ clientX, clientY }: MouseEvent): Spot | null {
  const tds = currentTds();
  return tds && spotAt(tds, document.elementFromPoint(clientX, clientY));
}

/** Dragging a block onto another changes its governor; with Shift, it moves the word. */
export function useDrag(frame: RefObject<HTMLDivElement | null>): Band | null {
  const [band, setBand] = useState<Band | null>(null);
  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    const begin = (start: DragEvent): void => {
      const source = spotUnder(start.sourceEvent);
      const movesWord = start.sourceEvent.shiftKey && source?.word !== null;
      let dragging = false;
      const targetOf = (event: DragEvent): Spot | null => {
        const spot = spotUnder(event.sourceEvent);
        return spot?.block === source?.block ? null : spot;
      };
      start.on('drag', (event: DragEvent) => {
        if (!dragging && Math.hypot(event.x - start.x, event.y - start.y) <= SLACK) return;
        setBand({ x1: start.x, y1: start.y, x2: event.x, y2: event.y });
        if (!dragging) {
          select(source);
          (movesWord ? MOVE_WORD : CHANGE_GOVERNOR).run();
        }
        dragging = true;
        movePick(targetOf(event));
      });
      start.on('end', (event: DragEvent) => {
        if (dragging) confirmPick(targetOf(event));
        setBand(null);
      });
    };
    const behaviour = drag<HTMLDivElement, unknown>()
      .container(element)
      .touchable(false)
      .clickDistance(SLACK)
      .filter(
        (event: MouseEvent) => !event.button && !usePick.getState().pick && !!spotUnder(event),
      )
      .on('start', begin);
    selectElement(element).call(behaviour);
    return () => void selectElement(element).on('.drag', null);
  }, [frame]);
  return band;
}
