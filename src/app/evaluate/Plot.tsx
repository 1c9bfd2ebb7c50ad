import { axisBottom, axisLeft, type Axis } from 'd3-axis';
import { scaleLinear, scaleLog, type NumberValue } from 'd3-scale';
import { select } from 'd3-selection';
import { line, symbol, symbolsFill } from 'd3-shape';
import { Download } from 'lucide-react';
import { useRef, type JSX, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/files.ts';

export interface Series {
  readonly name: string;
  readonly points: readonly { k: number; y: number; range: readonly [number, number] }[];
  /** A baseline or a bound, which is drawn dashed and in grey. */
  readonly reference: boolean;
}

interface Props {
  readonly title: string;
  readonly file: string;
  readonly series: readonly Series[];
  readonly children?: ReactNode;
}

const [WIDTH, HEIGHT] = [500, 360];
const MARGIN = { top: 12, right: 92, bottom: 42, left: 44 };
const LABEL_GAP = 14;

/** The dark theme overrides these; an exported plot keeps them. */
const COLOURS = ['#3d3a8c', '#b8403a', '#2f7348', '#8a6200', '#1d6f8a'].map(
  (light, i) => `var(--series-${i}, ${light})`,
);
const GREY = 'var(--muted, #645f55)';

/** The labels' heights: each at its line's end, or just below the label above. */
function spread(wanted: readonly number[]): number[] {
  const placed = [...wanted];
  let floor = -Infinity;
  for (const i of [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]))
    floor = placed[i] = Math.max(wanted[i], floor + LABEL_GAP);
  return placed;
}

function save(svg: SVGSVGElement, file: string): void {
  const markup = new XMLSerializer()
    .serializeToString(svg)
    .replace(/var\(--[\w-]+, (#\w+)\)/g, '$1');
  download(file, new Blob([markup], { type: 'image/svg+xml' }));
}

function drawing(axis: Axis<NumberValue>): (group: SVGGElement | null) => void {
  return (group) =>
    void (group && select(group).call(axis).attr('font-size', 12).attr('font-family', null));
}

export function Plot({ title, file, series: all, children }: Props): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const series = all.filter(({ points }) => points.length > 0);
  const ks = series.at(0)?.points.map(({ k }) => k) ?? [1];
  const values = series.flatMap(({ points }) => points.flatMap(({ range }) => range));
  const [right, bottom] = [WIDTH - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x = scaleLog([1, Math.max(2, ...ks)], [MARGIN.left + 10, right]);
  const y = scaleLinear(
    [Math.max(0, Math.min(...values) - 0.1), Math.min(100, Math.max(...values) + 0.1)],
    [bottom, MARGIN.top],
  )
    .nice()
    .clamp(true);
  const path = line<Series['points'][number]>(
    (point) => x(point.k),
    (point) => y(point.y),
  );
  const labels = spread(series.map(({ points }) => y(points[points.length - 1].y)));
  return (
    <figure className="plot">
      <figcaption className="row">
        <h3 className="grow">{title}</h3>
        {children}
        <Button
          look="quiet"
          icon={Download}
          aria-label={`SVG of ${title}`}
          onClick={() => svg.current && save(svg.current, file)}
        >
          SVG
        </Button>
      </figcaption>
      <svg
        ref={svg}
        role="img"
        aria-label={`${title}, against k. The table below has the figures.`}
        width={WIDTH}
        height={HEIGHT}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        fontFamily="'Source Sans 3 Variable', Helvetica, Arial, sans-serif"
        fontSize={13}
        color="#22201c"
      >
        <g stroke={GREY} strokeOpacity={0.16}>
          {y.ticks(8).map((tick) => (
            <line key={tick} x1={MARGIN.left} x2={right} y1={y(tick)} y2={y(tick)} />
          ))}
        </g>
        <g
          transform={`translate(0 ${bottom})`}
          ref={drawing(axisBottom(x).tickValues(ks).tickFormat(String))}
        />
        <g transform={`translate(${MARGIN.left} 0)`} ref={drawing(axisLeft(y).ticks(8))} />
        <text x={(MARGIN.left + right) / 2} y={HEIGHT - 6} textAnchor="middle" fill="currentColor">
          k, the number of candidates (log scale)
        </text>
        <text
          transform={`translate(11 ${bottom / 2}) rotate(-90)`}
          textAnchor="middle"
          fill="currentColor"
        >
          percent
        </text>
        {series.map(({ name, points, reference }, i) => {
          const colour = reference ? GREY : COLOURS[i % COLOURS.length];
          const marker = symbol(symbolsFill[i % symbolsFill.length], 30)() ?? '';
          return (
            <g key={name} fill={colour}>
              <path
                d={path(points) ?? ''}
                fill="none"
                stroke={colour}
                strokeWidth={reference ? 1 : 1.6}
                strokeDasharray={reference ? '4 3' : undefined}
              />
              {!reference &&
                points.map(({ k, y: value, range: [low, high] }) => (
                  <g key={k}>
                    {low < high && (
                      <path
                        d={`M${x(k) - 3} ${y(low)}h6m-3 0V${y(high)}m-3 0h6`}
                        fill="none"
                        stroke={colour}
                        strokeOpacity={0.7}
                      />
                    )}
                    <path d={marker} transform={`translate(${x(k)} ${y(value)})`} />
                  </g>
                ))}
              {!reference && (
                <path d={marker} transform={`translate(${right + 14} ${labels[i]})`} />
              )}
              <text x={right + 22} y={labels[i] + 4}>
                {name}
              </text>
            </g>
          );
        })}
      </svg>
    </figure>
  );
}
