// The rows are all of one height, so those in sight are a matter of division. A general virtual
// list measures every row again each time the list grows, which an import makes it do constantly.
import { useLayoutEffect, useState, type ComponentProps } from 'react';

const ROW_HEIGHT = 58;
const OVERSCAN = 8;

interface Rows {
  /** Of the rows in and near sight. */
  readonly places: number[];
  /** Of all the rows. */
  readonly height: number;
  readonly listProps: ComponentProps<'div'>;
  readonly rowProps: (place: number) => ComponentProps<'div'>;
}

/** A list box whose row at `current` is selected, and scrolled into sight. `name` begins the ids. */
export function useRows(name: string, count: number, current: number): Rows {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [first, setFirst] = useState(0);
  const [length, setLength] = useState(0);

  useLayoutEffect(() => {
    if (!scroller) return;
    const follow = (): void => setFirst(Math.floor(scroller.scrollTop / ROW_HEIGHT));
    const reveal = (): void => {
      const { scrollTop, clientHeight } = scroller;
      const [lowest, highest] = [(current + 1) * ROW_HEIGHT - clientHeight, current * ROW_HEIGHT];
      scroller.scrollTo({ top: Math.min(highest, Math.max(lowest, scrollTop)) });
      setLength(Math.ceil(clientHeight / ROW_HEIGHT));
      follow();
    };
    // It is also called at once, and when a hidden list comes back.
    const observer = new ResizeObserver(reveal);
    observer.observe(scroller);
    scroller.addEventListener('scroll', follow);
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', follow);
    };
  }, [scroller, current]);

  const start = Math.max(0, first - OVERSCAN);
  const end = Math.min(count, first + length + OVERSCAN);
  const places = Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);
  return {
    places,
    height: count * ROW_HEIGHT,
    listProps: {
      ref: setScroller,
      className: 'sentences',
      role: 'listbox',
      'aria-activedescendant': places.includes(current) ? `${name}-${current}` : undefined,
      tabIndex: 0,
    },
    rowProps: (place) => ({
      id: `${name}-${place}`,
      role: 'option',
      'aria-selected': place === current,
      'aria-posinset': place + 1,
      'aria-setsize': count,
      style: { top: place * ROW_HEIGHT, height: ROW_HEIGHT },
    }),
  };
}
