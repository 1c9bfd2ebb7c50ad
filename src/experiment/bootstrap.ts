// The paired bootstrap: both systems are scored on the same resamples of the sentences.
import { METRICS, type Fractions } from '../metrics/scores.ts';
import { join } from '../base/symbols.ts';

const WIDTH = 2 * METRICS.length;
const RESAMPLES = 1000;
const CONFIDENCE = 95;

/**
 * For each system and metric, its score on each resample, or NaN where there is nothing to count.
 * The draws are seeded, so the same input always gives the same intervals.
 */
export function resample(systems: readonly (readonly Fractions[])[]): Float64Array[][] {
  const sentences = systems[0].length;
  const tables = systems.map((system) => Int32Array.from(system.flat()));
  const scores = systems.map(() => METRICS.map(() => new Float64Array(RESAMPLES)));
  const times = new Int32Array(sentences);
  const sums = new Float64Array(WIDTH);
  for (let r = 0; r < RESAMPLES; r++) {
    times.fill(0);
    for (let i = 0; i < sentences; i++) times[(join(join(join(0, r), i), 0) >>> 0) % sentences]++;
    for (const [system, table] of tables.entries()) {
      sums.fill(0);
      for (let s = 0; s < sentences; s++)
        if (times[s] > 0)
          for (let i = 0; i < WIDTH; i++) sums[i] += times[s] * table[s * WIDTH + i];
      for (const [m, metric] of scores[system].entries())
        metric[r] = (100 * sums[2 * m]) / sums[2 * m + 1];
    }
  }
  return scores;
}

/** The range of the middle {@link CONFIDENCE} percent of the differences. */
export function intervalOf(
  system: Float64Array,
  baseline: Float64Array,
): { low: number; high: number } {
  const gains = system.map((score, r) => score - baseline[r]).filter(Number.isFinite);
  const tail = Math.floor((gains.length * (100 - CONFIDENCE)) / 200);
  gains.sort();
  return { low: gains.at(tail) ?? 0, high: gains.at(-1 - tail) ?? 0 };
}
