import { axisBottom } from 'd3-axis';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { select } from 'd3-selection';
import { useEffect, useId, useMemo, useRef, useState, type JSX } from 'react';
import type { Bar } from '../../search/statistics.ts';
import { useWidth } from '../ui/use-width.ts';
import { counted } from '../ui/words.ts';
import { runSearch } from '../search/run.ts';
import { attempt } from '../state/notices.ts';

interface Props {
  readonly title: string;
  readonly caption: string;
  readonly bars: readonly Bar[];
  /** What the bars count. */
  readonly noun: string;
  /** What a bar is called, if not by its label. */
  readonly name?: (bar: Bar) => string;
}

const FIRST_BARS = 12;
const MORE_BARS = 50;
/** In pixels: the column of labels, and the room for a count after the longest bar. */
const LABEL_WIDTH = 104;
const COUNT_WIDTH = 58;

/** Horizontal bars, each a button that searches for what it counts. */
export function BarChart({ title, caption, bars, noun, name }: Props): JSX.Element {
  const [ref, width] = useWidth<HTMLElement>();
  const [shown, setShown] = useState(FIRST_BARS);
  const titleId = useId();
  const most = bars.reduce((top, { count }) => Math.max(top, count), 1);
  const scale = useMemo(
    () => scaleLinear([0, most], [0, Math.max(0, width - LABEL_WIDTH - COUNT_WIDTH)]),
    [most, width],
  );
  return (
    <section ref={ref} className="bar-chart" aria-labelledby={titleId}>
      <h3 id={titleId}>{title}</h3>
      <p className="muted small">{bars.length > 0 ? caption : 'This document has none.'}</p>
      <div>
        {bars.slice(0, shown).map((bar) => (
          <button
            key={bar.query}
            aria-label={`${name?.(bar) ?? bar.label}: ${counted(bar.count, noun)}`}
            title={`Search for ${bar.query}`}
            onClick={() => attempt(() => runSearch(bar.query))}
          >
            <bdi className="clip serif" style={{ width: LABEL_WIDTH }}>
              {name?.(bar) ?? bar.label}
            </bdi>
            <span
              className="bar-chart-bar"
              style={{
                width: scale(bar.count),
                color: bar.category && `var(--cat-${bar.category})`,
              }}
            />
            <span className="number small">{bar.count.toLocaleString('en')}</span>
          </button>
        ))}
      </div>
      {bars.length > 0 && <Axis scale={scale} width={width} />}
      {bars.length > FIRST_BARS && (
        <button
          className="link small"
          style={{ marginInlineStart: LABEL_WIDTH }}
          onClick={() => setShown(shown < bars.length ? shown + MORE_BARS : FIRST_BARS)}
        >
          {shown < bars.length
            ? `Show more of the ${bars.length.toLocaleString('en')}`
            : 'Show fewer'}
        </button>
      )}
    </section>
  );
}

function Axis({
  scale,
  width,
}: {
  scale: ScaleLinear<number, number>;
  width: number;
}): JSX.Element {
  const group = useRef<SVGGElement>(null);
  useEffect(() => {
    if (!group.current) return;
    const axis = axisBottom<number>(scale)
      .tickValues(scale.ticks(width / 130).filter(Number.isInteger))
      .tickFormat((count) => count.toLocaleString('en'))
      .tickSizeInner(4)
      .tickSizeOuter(0);
    select(group.current).call(axis);
  }, [scale, width]);
  return (
    <svg width="100%" height={26} aria-hidden>
      <g ref={group} transform={`translate(${LABEL_WIDTH} 3)`} />
    </svg>
  );
}
