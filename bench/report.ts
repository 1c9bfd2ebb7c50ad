export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Tells the seconds since it was made. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

/** The median time of several runs in seconds, after one run to warm up. */
export async function timed(runs: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run <= runs; run++) {
    const seconds = stopwatch();
    await work();
    times.push(seconds());
  }
  return median(times.slice(1));
}

function column(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 }).padStart(8);
}

export function report(work: string, value: number, unit: string): void {
  console.log(`${work.padEnd(58)}${column(value)} ${unit}`);
}

export interface Setup {
  readonly corpora: string;
  /** A folder for inputs that are made, and for outputs. */
  readonly scratch: string;
  /** Folders like `dist`: this build, and perhaps one to compare it with. */
  readonly builds: readonly string[];
  readonly runs: number;
  /** Which rows to measure. */
  readonly only: RegExp;
}

/** By name and unit. Less is better. */
export type Figures = Record<string, number>;

/** Prints each figure's median for each build. They take turns, so a busy spell slows them alike. */
export async function sideBySide(
  { builds, runs, only }: Setup,
  work: string,
  measure: (build: string) => Figures | Promise<Figures>,
): Promise<void> {
  if (!only.test(work)) return;
  const results = builds.map((): Figures[] => []);
  for (let run = 0; run < runs; run++)
    for (const [b, build] of builds.entries()) results[b].push(await measure(build));
  console.log(work);
  for (const name of Object.keys(results[0][0])) {
    const [own, other] = results.map((all) => median(all.map((figures) => figures[name])));
    const beside = other ? `${column(other)} for the other,${column(other / own)} times that` : '';
    console.log(`  ${name.padEnd(56)}${column(own)}${beside}`);
  }
}
