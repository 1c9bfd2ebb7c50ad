import { column, scaled, strip, wrap } from '../compose.ts';
import { WORD_SIZE, type Figure, type Size } from '../figure.ts';
import { tabShapes } from '../fold.ts';
import { middle, READABLE_SCALE, scaleToFit } from '../geometry.ts';
import { pointsPerUnit, type PrintOptions } from '../palette.ts';
import { runningText } from '../running-text.ts';
import { BASELINE, label, MARGIN, titleOf, wordHeight } from '../shapes.ts';
import { runsRightToLeft } from '../text.ts';
import { divide } from './continuations.ts';
import { LEAST_POINTS, PAPERS, type PageName } from './paper.ts';
import { divisible, type FigureSubject, type SubjectOptions } from './subjects.ts';

export interface SheetOptions extends SubjectOptions, PrintOptions {
  /** Fits the figure to this page. `fontSize` is then the most that the words may have. */
  readonly page?: PageName;
  /** Whether the sentence stands above the figure, as running text. */
  readonly caption?: boolean;
}

export interface Sheets {
  /** One for each page, cut to what it holds. Printed with the same options, it fits. */
  readonly sheets: readonly Figure[];
  /** The size that the words have on paper. */
  readonly points: number;
  readonly continuations: number;
  /** If the words could not be kept large enough, a sentence that says so. */
  readonly warning?: string;
}

const CAPTION = { size: WORD_SIZE, fill: 'ink' } as const;
const LEAST_CAPTION_WIDTH = 480;
const PART_SPACE = 16;
const NUMBER_HEIGHT = 20;

/** A figure for each line, so that a caption can run on to the next page. */
function captionOf({ tds, heading }: FigureSubject, shown: boolean, width: number): Figure[] {
  const tokens = shown ? runningText(tds.words) : [];
  const text = heading ?? tokens.map(({ form, space }) => form + space).join('');
  const rtl = heading === undefined && runsRightToLeft(tokens.map(({ form }) => form));
  const lines = wrap(text, width - 2 * MARGIN, CAPTION.size).map((line) => {
    const shape = label(line, [0, BASELINE], CAPTION);
    const size = { width: shape.width + 2 * MARGIN, height: wordHeight(false) };
    return strip(size, [{ ...shape, x: size.width / 2, rtl }]);
  });
  const space = strip({ width: 0, height: MARGIN });
  return lines.length > 0 ? [space, ...lines, space] : [];
}

/** A continuation, with its number over its root. */
function numbered(part: Figure, number: number): Figure {
  // The blocks outside it have no width. A phrase tree begins with its root's label.
  const [root, [first]] = [part.blocks.find((box) => box.width > 0), part.shapes];
  const x = root ? middle(root) : first.kind === 'text' ? first.x : part.width / 2;
  const width = 16 + 7 * String(number).length;
  const place = { x, y: MARGIN, width };
  const head = strip({ width: part.width, height: NUMBER_HEIGHT }, tabShapes(`${number}`, place));
  return column([head, part]);
}

const heightOf = (figures: readonly Figure[]): number =>
  figures.reduce((sum, { height }) => sum + height, 0);

/** Fills pages in order. A group is broken only if it is higher than a page. */
function paginate(groups: readonly Figure[][], height: number): Figure[][] {
  const pages: Figure[][] = [];
  for (const group of groups) {
    const runs = heightOf(group) <= height ? [group] : group.map((figure) => [figure]);
    for (const [i, run] of runs.entries()) {
      const added = [strip({ width: 0, height: i === 0 ? PART_SPACE : 0 }), ...run];
      const last = pages.at(-1);
      if (last && heightOf(last) + heightOf(added) <= height) last.push(...added);
      else pages.push([...run]);
    }
  }
  return pages;
}

function fitted(subjects: readonly FigureSubject[], page: PageName, options: SheetOptions): Sheets {
  const { width, height, margin, fontSize } = PAPERS[page];
  const roomAt = (points: number): Size => ({
    width: ((width - 2 * margin) * WORD_SIZE) / points,
    height: ((height - 2 * margin) * WORD_SIZE) / points,
  });
  const captionAt = (subject: FigureSubject, points: number): Figure[] =>
    captionOf(subject, options.caption ?? false, roomAt(points).width);
  const most = Math.max(LEAST_POINTS, options.fontSize ?? fontSize);
  const room = roomAt(Math.max(most, LEAST_POINTS / READABLE_SCALE));
  const largest = roomAt(LEAST_POINTS);

  const parts = subjects.map((subject) => {
    const lead = Math.min(heightOf(captionAt(subject, LEAST_POINTS)), largest.height / 2);
    const whole = divisible(subject, { ...options, layout: options.layout ?? 'auto', room });
    return divide(whole, (i) => ({
      width: largest.width,
      height: largest.height - (i === 0 ? lead : NUMBER_HEIGHT),
    })).map((part, i) => (i === 0 ? part : numbered(part, i)));
  });
  const groupsAt = (points: number): Figure[][] =>
    parts.flatMap(([main, ...rest], s) => [
      [...captionAt(subjects[s], points), main],
      ...rest.map((part) => [part]),
    ]);
  let points = parts
    .flat()
    .reduce((size, part) => Math.min(size, scaleToFit(part, roomAt(1))), most);
  const overruns = (group: Figure[]): boolean => heightOf(group) > roomAt(points).height + 1e-6;
  while (points > LEAST_POINTS && groupsAt(points).some(overruns))
    points = Math.max(LEAST_POINTS, points - 0.25);

  const sheets = paginate(groupsAt(points), roomAt(points).height + 1e-6).map((figures) =>
    scaled(column(figures), points / WORD_SIZE / pointsPerUnit(options)),
  );
  const warning =
    points < LEAST_POINTS
      ? `The figure cannot be divided further, so its words have only ${Math.floor(points * 10) / 10} points.`
      : undefined;
  return { sheets, points, continuations: parts.flat().length - parts.length, warning };
}

function unfitted(subjects: readonly FigureSubject[], options: SheetOptions): Sheets {
  const groups = subjects.map((subject) => {
    const figure = divisible(subject, options).draw(0, new Map());
    const width = Math.max(figure.width, LEAST_CAPTION_WIDTH);
    return [...captionOf(subject, options.caption ?? false, width), figure];
  });
  const sheets = paginate(groups, Infinity).map((all) => (all.length > 1 ? column(all) : all[0]));
  return { sheets, points: pointsPerUnit(options) * WORD_SIZE, continuations: 0 };
}

/** Analyses of one sentence as they are printed: on as many pages as they need, or on no page. */
export function drawSheets(subjects: readonly FigureSubject[], options: SheetOptions): Sheets {
  const { page } = options;
  const drawn = page ? fitted(subjects, page, options) : unfitted(subjects, options);
  const words = titleOf(subjects[0].tds.words);
  const title = subjects.length > 1 ? `${subjects.length} diagrams` : words;
  return { ...drawn, sheets: drawn.sheets.map((sheet) => ({ ...sheet, title })) };
}
