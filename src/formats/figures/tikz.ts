import { strToU8 } from 'fflate';
import { stack } from '../../diagram/compose.ts';
import {
  isVisible,
  type Colour,
  type Figure,
  type PathShape,
  type Point,
  type RectShape,
  type TextShape,
} from '../../diagram/figure.ts';
import { bottom, contourOf, right, rounded, type Contour } from '../../diagram/geometry.ts';
import { paletteOf } from '../../diagram/palette.ts';
import { glyphContours } from './glyph-contours.ts';
import { pageScale, type Exported, type ExportOptions, type Pages } from './options.ts';
import { escapeTex, isSettable } from './tex-text.ts';
import { Typesetter } from './typesetter.ts';

const PREAMBLE = String.raw`% Drawn by Stemma. It compiles with pdflatex, lualatex or xelatex. To use a picture in
% another document, copy it with the colours and \stemmatext; it takes that document's font.
\documentclass[tikz]{standalone}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\usepackage{lmodern}\fi
% \stemmatext{size}{width}{text} narrows the text if the font would overrun the width.
\providecommand\stemmatext[3]{\fontsize{#1}{#1}\selectfont\sbox0{#3}%
  \ifdim\wd0>#2\resizebox{#2}{\height}{\box0}\else\box0\fi}`;
const BEGIN = String.raw`\begin{tikzpicture}[x=1bp, y=-1bp, line cap=round, line join=round, anchor=base, inner sep=0pt]`;

const SERIES = { regular: '', italic: '\\itshape ', bold: '\\bfseries ' };
/** Latin Modern is small for its size, and needs this to fill the room that was measured. */
const ENLARGEMENT = 1.08;

const colourName = (colour: Colour): string => `stemma-${colour}`;

/** Lengths are scaled here, as TeX cannot read numbers past 16,383. */
async function pictureOf(figure: Figure, scale: number, typesetter: Typesetter): Promise<string> {
  const length = (units: number): string => `${rounded(units * scale)}bp`;
  const point = ([x, y]: Point): string => `(${rounded(x * scale)},${rounded(y * scale)})`;

  function contour({ start, segments, closed }: Contour): string {
    const steps = segments.map((segment) => {
      const [a, b, c] = segment.map(point);
      return segment.length === 1 ? `-- ${a}` : `.. controls ${a} and ${b} .. ${c}`;
    });
    return [point(start), ...steps, ...(closed ? ['-- cycle'] : [])].join(' ');
  }

  function outline(shape: RectShape | PathShape): string {
    const { fill, stroke, strokeWidth = 1, dash } = shape;
    const paint = [
      fill && `fill=${colourName(fill)}`,
      stroke && `draw=${colourName(stroke)}, line width=${length(strokeWidth)}`,
      dash && `dash pattern=on ${length(dash[0])} off ${length(dash[1])}`,
      shape.kind === 'rect' && `rounded corners=${length(shape.radius)}`,
    ];
    const path =
      shape.kind === 'rect'
        ? `${point([shape.x, shape.y])} rectangle ${point([right(shape), bottom(shape)])}`
        : contour(contourOf(shape));
    return `\\path[${paint.filter(Boolean).join(', ')}] ${path};`;
  }

  function text({ text, x, y, width, size, style, fill }: TextShape): string {
    const room = `{${length(size * ENLARGEMENT)}}{${length(width * ENLARGEMENT + 1)}}`;
    const content = `\\stemmatext${room}{${SERIES[style]}${escapeTex(text)}}`;
    return `\\node[text=${colourName(fill)}] at ${point([x, y])} {${content}};`;
  }

  /** A word that TeX's fonts lack, as the outlines of its letters. */
  async function traced(shape: TextShape): Promise<string> {
    const contours = glyphContours(await typesetter.runsOf(shape), shape);
    const path = contours.map((each) => `\n  ${contour(each)}`).join('');
    return `% ${shape.text.replaceAll('^', '^ ')}\n\\fill[${colourName(shape.fill)}]${path};`;
  }

  const lines = [
    BEGIN,
    `\\useasboundingbox (0,0) rectangle ${point([figure.width, figure.height])};`,
  ];
  for (const shape of figure.shapes.filter(isVisible)) {
    if (shape.kind !== 'text') lines.push(outline(shape));
    else lines.push(isSettable(shape.text) && !shape.rtl ? text(shape) : await traced(shape));
  }
  return [...lines, '\\end{tikzpicture}'].join('\n');
}

/** A LaTeX document with a picture for each figure, each on a page of its own size. */
export async function toTikz(pages: Pages, options: ExportOptions): Promise<Exported> {
  const typesetter = new Typesetter(options.loadFont);
  const warnings = new Set<string>();
  const colours = Object.entries(paletteOf(options)).map(
    ([name, hex]) =>
      `\\definecolor{${colourName(name as Colour)}}{HTML}{${hex.slice(1).toUpperCase()}}`,
  );
  const lines = [PREAMBLE, ...colours, '\\begin{document}'];
  for await (const page of pages) {
    const figure = stack([page]);
    lines.push(await pictureOf(figure, pageScale(figure, options, warnings), typesetter));
  }
  lines.push('\\end{document}\n');
  return { bytes: strToU8(lines.join('\n')), warnings: [...typesetter.warnings(), ...warnings] };
}
