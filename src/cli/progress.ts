// One line of progress on standard error, shown only on a terminal and only for long work.

const FIRST_DELAY_MS = 500;
const INTERVAL_MS = 100;

let nextDraw = FIRST_DELAY_MS;
let visible = false;

/** Cheap enough to call for every sentence: `showProgress('Converting', 1200)`. */
export function showProgress(label: string, done: number, total?: number): void {
  if (!process.stderr.isTTY || performance.now() < nextDraw) return;
  nextDraw = performance.now() + INTERVAL_MS;
  const amount = total ? `${Math.floor((100 * done) / total)}%` : done.toLocaleString('en');
  const line = `${label}: ${amount}`.slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(`\r${line}\x1b[K`);
  visible = true;
}

/** Messages, output and the end of the command all call this, so commands need not. */
export function clearProgress(): void {
  if (visible) process.stderr.write('\r\x1b[K');
  visible = false;
}
