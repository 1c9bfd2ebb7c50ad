import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useCallback, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Box, Figure } from '../../diagram/figure.ts';
import { bottom, right, scaleToFit } from '../../diagram/geometry.ts';
import { isByKey } from './input-device.ts';

export const ZOOM_STEP = 1.3;
/** Below this scale words are too small to read. */
export const READABLE = 0.55;
/** Fitted below this scale a figure is all but invisible, so it opens at its start instead. */
const VISIBLE = 0.03;
const LARGEST_FIT = 1.5;
export const MARGIN = 12;
/** The corner that the zoom buttons take. A fitted figure has no word under them. */
const BUTTONS = { width: 150, height: 40 };

interface Zoom {
  readonly canvas: RefObject<HTMLDivElement | null>;
  readonly scale: number;
  readonly zoomBy: (factor: number) => void;
  readonly fit: () => void;
  /** Goes to the start of the sentence, at full size. */
  readonly read: () => void;
}

/** A mouse that presses on a block is about to drag the block. A finger always pans. */
function pans(event: MouseEvent): boolean {
  const grabs = (event.target as Element).closest(
    '[data-editable=true] :is([data-block], [data-fold])',
  );
  return !event.button && !(event.type === 'mousedown' && grabs);
}

export function useZoom(
  frame: RefObject<HTMLDivElement | null>,
  figure: Figure,
  subject: unknown,
  focus?: Box,
): Zoom {
  const canvas = useRef<HTMLDivElement>(null);
  const [behaviour] = useState(() =>
    zoom<HTMLDivElement, unknown>().scaleExtent([0.002, 6]).filter(pans),
  );
  const [scale, setScale] = useState(1);
  /** Until the user moves it, the figure stays fitted through edits and resizing. */
  const moved = useRef(false);

  /** Puts a point of the figure in the middle of the frame. */
  const centre = useCallback(
    (x: number, y: number, k: number): void => {
      if (!frame.current) return;
      const { clientWidth, clientHeight } = frame.current;
      const to = zoomIdentity.translate(clientWidth / 2 - k * x, clientHeight / 2 - k * y).scale(k);
      behaviour.transform(select(frame.current), to);
    },
    [behaviour, frame],
  );

  /** Fits the figure, and returns the scale that took. */
  const fit = useCallback((): number => {
    const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
    const scaleFor = (height: number): number => {
      const room = { width: clientWidth - 2 * MARGIN, height: height - 2 * MARGIN };
      return Math.max(0.002, Math.min(LARGEST_FIT, scaleToFit(figure, room)));
    };
    const full = scaleFor(clientHeight);
    const isCovered = (word: Box): boolean =>
      (right(word) - figure.width / 2) * full > clientWidth / 2 - BUTTONS.width &&
      (bottom(word) - figure.height / 2) * full > clientHeight / 2 - BUTTONS.height;
    const spared = figure.words.some(isCovered) ? BUTTONS.height - MARGIN : 0;
    const k = scaleFor(clientHeight - spared);
    moved.current = false;
    centre(figure.width / 2, figure.height / 2 + spared / 2 / k, k);
    return k;
  }, [centre, figure, frame]);

  const goToStart = useCallback((): void => {
    const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
    const near = (at: number, length: number, seen: number): number => {
      const reach = Math.min(seen / 2 - MARGIN, length / 2);
      return Math.max(reach, Math.min(length - reach, at));
    };
    const { x, y } = figure.words[0];
    centre(near(x, figure.width, clientWidth), near(y, figure.height, clientHeight), 1);
  }, [centre, figure, frame]);

  useLayoutEffect(() => {
    if (!frame.current) return;
    behaviour.on(
      'zoom',
      ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
        if (sourceEvent) moved.current = true;
        if (canvas.current)
          canvas.current.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
        setScale(k);
      },
    );
    select(frame.current).call(behaviour).on('dblclick.zoom', null);
  }, [behaviour, frame]);

  useLayoutEffect(() => {
    moved.current = false;
  }, [subject]);

  useLayoutEffect(() => {
    const refit = (): void => {
      if (!moved.current && fit() < VISIBLE) goToStart();
    };
    refit();
    const observer = new ResizeObserver(refit);
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [fit, goToStart, frame, subject]);

  useLayoutEffect(() => {
    if (!focus || !frame.current || !isByKey()) return;
    const view = zoomTransform(frame.current);
    const [x, y] = [focus.x + focus.width / 2, focus.y + focus.height / 2];
    const [left, top] = view.apply([x, y]);
    const { clientWidth, clientHeight } = frame.current;
    const inside = (at: number, size: number): boolean => at > MARGIN && at < size - MARGIN;
    if (view.k >= READABLE && inside(left, clientWidth) && inside(top, clientHeight)) return;
    moved.current = true;
    centre(x, y, view.k < READABLE ? 0.85 : view.k);
  }, [centre, focus, frame]);

  return {
    canvas,
    scale,
    fit,
    zoomBy(factor) {
      moved.current = true;
      if (frame.current) behaviour.scaleBy(select(frame.current), factor);
    },
    read() {
      moved.current = true;
      goToStart();
    },
  };
}
