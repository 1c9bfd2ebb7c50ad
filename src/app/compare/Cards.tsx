import { useVirtualizer } from '@tanstack/react-virtual';
import { useLayoutEffect, useState, type JSX } from 'react';
import type { Group } from '../../worker/compare-calls.ts';
import { useNarrow } from '../ui/narrow.ts';
import { counted } from '../ui/words.ts';

interface Props {
  readonly others: readonly Group[];
  readonly candidates: number;
  readonly structures: number;
  readonly children: (group: Group) => JSX.Element;
}

/** Draws only the cards in sight. On a phone they scroll with the page, and otherwise on their own. */
export function Cards({ others, candidates, structures, children }: Props): JSX.Element {
  const narrow = useNarrow();
  const [section, setSection] = useState<HTMLElement | null>(null);
  const [margin, setMargin] = useState(0);
  useLayoutEffect(() => {
    const page = section?.closest('.view');
    if (!section || !page) return;
    const observer = new ResizeObserver(() => setMargin(narrow ? section.offsetTop : 0));
    observer.observe(page);
    return () => observer.disconnect();
  }, [section, narrow]);
  const virtualizer = useVirtualizer({
    count: others.length,
    getScrollElement: () => (narrow ? (section?.closest('.compare') ?? null) : section),
    getItemKey: (place) => others[place].index,
    estimateSize: () => 330,
    scrollMargin: margin,
    overscan: 1,
  });
  return (
    <section ref={setSection} className="cards" aria-label="Candidates" tabIndex={0}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            style={{ top: start - margin }}
          >
            {children(others[index])}
          </div>
        ))}
      </div>
      <p className="muted small">
        {counted(candidates, 'candidate')} gave {counted(structures, 'structure')}.
      </p>
    </section>
  );
}
