import { OTHER, type Side } from '../../compare/line-up.ts';
import type { Part, Parted } from '../../compare/parts.ts';
import { DEGREE_NAMES } from '../../edit/transference.ts';
import { functionName } from '../../tds/labels.ts';
import { categoryPhrase, listed, quoteBlock, quoteWord, ROLE_NAMES } from '../../tds/quote.ts';
import type { Tds } from '../../tds/tds.ts';
import { currentLabels } from '../state/labels.ts';

function blockPhrase(tds: Tds, b: number): string {
  const { kind, parent, conjunct } = tds.blocks[b];
  const conjuncts = tds.blocks.flatMap((block, c) =>
    block.conjunct && block.parent === b ? quoteBlock(tds, c) : [],
  );
  const name = kind === 'junction' ? `a junction of ${listed(conjuncts)}` : quoteBlock(tds, b);
  if (conjunct) return name;
  return b === 0 ? `${name} as the root` : `${name} under ${quoteBlock(tds, parent)}`;
}

/** What one side says in a part. */
export function claimIn(parted: Parted, { facts }: Part, side: Side): string {
  const { tds, own } = parted[side];
  const wordPhrase = (w: number): string =>
    `${quoteWord(tds, w)} as a ${ROLE_NAMES[tds.words[w].role]} of ${quoteBlock(tds, tds.words[w].block)}`;
  const [[aspect, index]] = facts;
  if (aspect === 'tag') return `${quoteWord(tds, index)} tagged ${tds.words[index].tag}`;
  if (aspect === 'holder') return wordPhrase(index);
  if (!facts.some(([other, n]) => other === 'place' && parted.heirs.has(n))) {
    const b = own[index] ?? 0;
    const { degree, function: name } = tds.blocks[b];
    return [
      aspect === 'place' ? blockPhrase(tds, b) : quoteBlock(tds, b),
      categoryPhrase(tds.blocks[b]),
      degree && `${DEGREE_NAMES[degree]} degree`,
      aspect === 'place' && name && functionName(name, currentLabels()),
    ]
      .filter(Boolean)
      .join(', ');
  }
  const isContent = (of: Side, w: number): boolean => parted[of].tds.words[w].role === 'content';
  const phrases = facts.flatMap(([other, i]) => {
    if (other === 'holder')
      return isContent(OTHER[side], i) && !isContent(side, i) ? wordPhrase(i) : [];
    const b = own[i];
    if (other !== 'place' || b === undefined) return [];
    return parted.heirs.has(i) || !tds.blocks[b].conjunct ? blockPhrase(tds, b) : [];
  });
  return phrases.join('; ') || 'no such block';
}
