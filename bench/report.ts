export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of several runs in seconds, after one run to warm up. */
export async function timed(runs: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run <= runs; run++) {
    const start = performance.now();
    await work();
    times.push((performance.now() - start) / 1000);
  }
  return median(times.slice(1));
}

export function report(work: string, value: number, unit: string): void {
  const figure = value.toLocaleString('en', { maximumSignificantDigits: 3 });
  console.log(`${work.padEnd(58)}${figure.padStart(8)} ${unit}`);
}
