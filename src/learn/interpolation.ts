/**
 * One step of back-off (Witten and Bell 1991; Collins 1999): the probability of an outcome that came
 * `count` times in a context that was `seen` so often, where a coarser estimate gives it `below`.
 * That estimate weighs as much as `reserve` sightings, which is mostly μ times the number of outcomes.
 */
export function interpolate(count: number, seen: number, reserve: number, below: number): number {
  return (count + reserve * below) / (seen + reserve);
}
