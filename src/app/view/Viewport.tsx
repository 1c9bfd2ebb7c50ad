import { Maximize, Minus, Plus } from 'lucide-react';
import type { ComponentProps, JSX, ReactNode, RefObject } from 'react';
import type { Box, Figure } from '../../diagram/figure.ts';
import { shortcutOf } from '../commands/shortcut.ts';
import { FigureView, type Marks } from '../diagram/FigureView.tsx';
import { Button } from '../ui/Button.tsx';
import { READABLE, useZoom, ZOOM_STEP } from './use-zoom.ts';

interface Props extends ComponentProps<'div'> {
  readonly frame: RefObject<HTMLDivElement | null>;
  readonly figure: Figure;
  readonly marks?: Marks;
  readonly label: string;
  /** A new value fits the figure again, however the user has moved it. */
  readonly subject: unknown;
  /** A part of the figure to keep in sight as keys move it. */
  readonly focus?: Box;
  /** Lies on the figure, in its units. */
  readonly overlay?: ReactNode;
}

/** A figure that can be panned, zoomed and fitted. The remaining props go to its frame. */
export function Viewport(props: Props): JSX.Element {
  const { frame, figure, marks, label, subject, focus, overlay, children, ...rest } = props;
  const { canvas, scale, zoomBy, fit, read } = useZoom(frame, figure, subject, focus);
  const keys: Record<string, (() => void) | undefined> = {
    '+': () => zoomBy(ZOOM_STEP),
    '=': () => zoomBy(ZOOM_STEP),
    '-': () => zoomBy(1 / ZOOM_STEP),
    '0': fit,
  };
  return (
    <div className="viewport" onKeyDown={(e) => keys[shortcutOf(e.nativeEvent)]?.()}>
      <div ref={frame} className="viewport-frame" {...rest}>
        <div ref={canvas} className="viewport-canvas" aria-hidden={rest.role === 'tree'}>
          <FigureView figure={figure} marks={marks} label={label} />
          {overlay}
        </div>
        {children}
      </div>
      <div className="zoom row" role="group" aria-label={`Zoom: ${label.split(':')[0]}`}>
        {scale < READABLE && <Button onClick={read}>Zoom to read</Button>}
        <Button look="quiet" icon={Minus} label="Zoom out" onClick={keys['-']} />
        <span className="muted small number">{Math.round(scale * 100)}%</span>
        <Button look="quiet" icon={Plus} label="Zoom in" onClick={keys['+']} />
        <Button look="quiet" icon={Maximize} label="Fit" onClick={fit} />
      </div>
    </div>
  );
}
