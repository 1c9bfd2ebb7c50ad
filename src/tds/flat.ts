import { isMark, NO_BLOCK, type Block, type Tds, type Token, type Word } from './tds.ts';

/**
 * A structure that claims nothing: each word is a noun block under the first, and punctuation goes
 * with the word before it. Text in any language starts from here.
 */
export function flatStructure(tokens: readonly Token[]): Tds {
  const blocks: Block[] = [];
  const onlyMarks = tokens.every(isMark);
  const words = tokens.map((token): Word => {
    if (isMark(token) && !onlyMarks)
      return { ...token, role: 'punctuation', block: Math.max(0, blocks.length - 1) };
    const parent = blocks.length === 0 ? NO_BLOCK : 0;
    blocks.push({
      kind: 'standard',
      parent,
      conjunct: false,
      original: 'N',
      derived: 'N',
      label: '',
    });
    return { ...token, role: 'content', block: blocks.length - 1 };
  });
  return { words, blocks };
}
