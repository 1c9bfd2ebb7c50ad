// Which of the input's tags the model can use, and which tags the structure gets.
import { symbolOf } from '../../../base/symbols.ts';
import type { Role, Token } from '../../../tds/tds.ts';
import type { Guidance, Guide, Settled } from './guide.ts';
import { CONJUNCTION, FUNCTIONAL, MARK } from '../../../learn/network/targets.ts';
import { usableTags } from './readings.ts';

interface Tagging extends Guidance {
  /** The input's tag if it gave one; else the one with this symbol, or the likeliest for the role. */
  tagOf(position: number, role: Role, symbol?: number): string;
}

const USES = { functional: FUNCTIONAL, conjunction: CONJUNCTION, punctuation: MARK };

export function tagTokens(
  guide: Guide,
  tokens: readonly Token[],
  settled?: readonly (Settled | null)[],
): Tagging {
  const { readings } = guide;
  const usable = usableTags(tokens);
  const known = new Set(readings.map(({ tag }) => tag));
  const given = usable.map((tag) => (known.has(tag) ? tag : ''));
  // A few tags may be spelt alike in two tag sets that have nothing to do with each other.
  const sameSet = 2 * given.filter(Boolean).length >= usable.filter(Boolean).length;
  const forms = tokens.map(({ form }) => form);
  const guidance = guide.read(forms, sameSet ? given : [], settled);
  const symbols = readings.map(({ tag }) => symbolOf(tag));
  return {
    ...guidance,
    tagOf(w, role, symbol) {
      if (usable[w]) return usable[w];
      const fits = (r: number): boolean => {
        if (symbol !== undefined) return symbols[r] === symbol;
        return role === 'content' ? readings[r].use < FUNCTIONAL : readings[r].use === USES[role];
      };
      const own = guidance.probabilities[w];
      let best = -1;
      for (let r = 0; r < readings.length; r++)
        if (fits(r) && (best < 0 || own[r] > own[best])) best = r;
      return readings[best]?.tag || tokens[w].tag;
    },
  };
}
