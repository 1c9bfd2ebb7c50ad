// The rows are all of one height, so those in sight are a matter of division. A general virtual
// list measures every row again each time the list grows, which an import makes it do constantly.
import { useLayoutEffect, useState } from 'react';

export const ROW_HEIGHT = 58;
const OVERSCAN = 8;

/** The places of the rows in and near sight. The row at `current` is scrolled into it. */
export function useRows(scroller: HTMLElement | null, count: number, current: number): number[] {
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
  return Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);
}
