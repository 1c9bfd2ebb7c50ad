import { createElement, memo, type ReactElement } from 'react';
import {
  isInFront,
  type Box,
  type Colour,
  type Figure,
  type Shape,
  type Subject,
} from '../../diagram/figure.ts';
import { inflate, pathData } from '../../diagram/geometry.ts';
import { attributesOf, ROOT_ATTRIBUTES, type Attributes } from '../../diagram/svg-element.ts';
import './figure.css';
import 'virtual:figure.css';
import { variableOf } from './variables.ts';

export type Highlight = 'selected' | 'hover' | 'differs' | 'hit' | 'doubt' | 'target' | 'likely';

export interface Marks {
  readonly blocks?: ReadonlyMap<number, Highlight>;
  /** By the index of the dependent. */
  readonly links?: ReadonlyMap<number, Highlight>;
  readonly words?: ReadonlyMap<number, Highlight>;
}

interface Props {
  readonly figure: Figure;
  readonly marks?: Marks;
  readonly scale?: number;
  readonly label: string;
}

const themed = (colour: Colour): string => `var(${variableOf(colour)})`;

function dataOf({ block, word, link, brick, fold, span }: Subject): Attributes {
  return {
    'data-block': block,
    'data-word': word,
    'data-link': link,
    'data-brick': brick,
    'data-fold': fold,
    'data-span': span?.join(' '),
  };
}

function draw(shape: Shape, key: number): ReactElement {
  const props = { key, ...attributesOf(shape, themed), ...dataOf(shape) };
  return createElement(shape.kind, props, shape.kind === 'text' ? shape.text : undefined);
}

/** Kept apart from the marks, so that pointing at a large figure does not draw it again. */
const Layer = memo(function Layer({ figure, front }: { figure: Figure; front: boolean }) {
  const shapes = figure.shapes.filter((shape) => isInFront(shape) === front);
  return <g>{shapes.map(draw)}</g>;
});

function outlines(
  boxes: readonly Box[],
  marks: Marks['blocks'],
  kind: 'block' | 'word',
): ReactElement[] {
  return [...(marks ?? [])].flatMap(([index, mark]) => {
    if (!boxes[index]?.width) return [];
    const box = inflate(boxes[index], kind === 'block' ? 3 : 1.5);
    return (
      <rect key={index} {...box} rx={kind === 'block' ? 6 : 3} data-mark={mark} data-of={kind} />
    );
  });
}

function markedLinks({ shapes }: Figure, marks: Marks['links']): ReactElement[] {
  if (!marks?.size) return [];
  return shapes.flatMap((shape, i) => {
    const mark = shape.link === undefined ? undefined : marks.get(shape.link);
    if (!mark || shape.kind !== 'path') return [];
    const d = pathData(shape);
    return ['halo', 'link'].map((part) => (
      <path key={part + i} d={d} data-mark={mark} data-of={part} />
    ));
  });
}

/** Any figure as a plain SVG in the page's theme. Events are for its parent to handle. */
export function FigureView({ figure, marks, scale = 1, label }: Props): ReactElement {
  const { width, height } = figure;
  return (
    <svg
      className="figure"
      role="img"
      aria-label={label}
      width={width * scale}
      height={height * scale}
      viewBox={`0 0 ${width} ${height}`}
      {...ROOT_ATTRIBUTES}
    >
      <Layer figure={figure} front={false} />
      <g className="figure-marks">
        <g>{markedLinks(figure, marks?.links)}</g>
        <g>{outlines(figure.blocks, marks?.blocks, 'block')}</g>
        <g>{outlines(figure.words, marks?.words, 'word')}</g>
      </g>
      <Layer figure={figure} front />
    </svg>
  );
}
