import type { Tds } from './tds.ts';

/**
 * The poster's chunk tag for each word. `N` opens a block and `I` continues it; `-N` opens one
 * inside an unfinished block and `+I` resumes the outer block; `C` is a conjunction and `O` is
 * punctuation. The functional words of a junction are a chunk of their own.
 */
export function chunkTags(tds: Tds): string[] {
  const lastWords = tds.blocks.map(() => -1);
  tds.words.forEach(({ role, block }, position) => {
    if (role === 'content' || role === 'functional') lastWords[block] = position;
  });
  const opened = tds.blocks.map(() => false);
  let unfinished = 0;
  let current = -1;
  return tds.words.map(({ role, block }, position) => {
    if (role === 'punctuation') return 'O';
    if (role === 'conjunction') return 'C';
    let tag = block === current ? 'I' : '+I';
    if (!opened[block]) {
      tag = unfinished++ > 0 ? '-N' : 'N';
      opened[block] = true;
    }
    if (position === lastWords[block]) unfinished--;
    current = block;
    return tag;
  });
}
