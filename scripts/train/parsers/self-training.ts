// Everyday sentences that have no analysis, with the trees that the parser is sure of.
import { addCount } from '../../../src/base/tables.ts';
import { analyse, type Analysis } from '../../../src/document/entry.ts';
import { ENGLISH_RULES } from '../../../src/parse/text/english.ts';
import { textTokens } from '../../../src/parse/text/tokens.ts';
import type { Grammar } from '../../../src/parse/treegram/grammar.ts';
import { parseTrees } from '../../../src/parse/treegram/pipeline.ts';
import { corpusText } from '../../corpora/ud.ts';
import { nearMeasured } from '../../measure/everyday/near.ts';

const LONGEST = 14;
/** A sentence is passed over if all its words have been met so often. */
const ENOUGH = 6;
/** How far the best tree must lead the second. */
const LEAD = 1.5;

export function sureParses(grammar: Grammar): Analysis[] {
  const isMeasured = nearMeasured('en');
  const met = new Map<string, number>();
  return corpusText('text', 'tatoeba-en.txt.gz')
    .split('\n')
    .flatMap((line) => {
      const words = textTokens(line, ENGLISH_RULES).map(({ form }) => form);
      const isOne = words.findIndex((word) => /^[.!?"]$/.test(word)) === words.length - 1;
      const isNew = words.some((word) => (met.get(word) ?? 0) < ENOUGH);
      if (!isOne || !isNew || words.length > LONGEST || isMeasured(words)) return [];
      const [best, second] = parseTrees(grammar, words, 3);
      const isSure = (best.score ?? 0) - (second?.score ?? -Infinity) > LEAD;
      if (!isSure || !best.tree?.label.startsWith('S')) return [];
      for (const word of words) addCount(met, word);
      return analyse(best);
    });
}
