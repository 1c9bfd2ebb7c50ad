import { join } from '../../base/symbols.ts';

/** One key for up to six symbols. The number is fixed because a rest parameter costs an array. */
export function key(a: number, b: number, c = 0, d = 0, e = 0, f = 0): number {
  return join(join(join(join(join(a, b), c), d), e), f);
}
