import { counterparts, UNMATCHED } from '../../src/tds/identity.ts';
import { NO_BLOCK, type Tds } from '../../src/tds/tds.ts';

/** Of the gold dependents that the test has as blocks, the percentage with both categories right. */
export function categoryScore(pairs: readonly (readonly [gold: Tds, test: Tds])[]): number {
  const marks = pairs.flatMap(([gold, test]) =>
    counterparts(test, gold).flatMap((twin, b) => {
      if (twin === UNMATCHED) return [];
      const { parent, conjunct, original, derived } = gold.blocks[twin];
      if (conjunct || parent === NO_BLOCK) return [];
      return test.blocks[b].original === original && test.blocks[b].derived === derived;
    }),
  );
  return (100 * marks.filter(Boolean).length) / marks.length;
}
