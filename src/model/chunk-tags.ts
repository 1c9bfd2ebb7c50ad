import { outline } from '../tds/outline.ts';
import type { Tds } from '../tds/tds.ts';

/**
 * The poster's chunk tag for each word. `N` opens a block and `I` continues it; `-N` opens one
 * inside an unfinished block and `+I` resumes the outer block; `C` is a conjunction and `O` is
 * punctuation. The functional words of a junction are a chunk of their own.
 */
export function chunkTags(tds: Tds): string[] {
  const lastWords = outline(tds).map(({ words }) =>
    words.findLast((w) => ['content', 'functional'].includes(tds.words[w].role)),
  );
  const opened = new Set<number>();
  let unfinished = 0;
  let current = -1;
  return tds.words.map(({ role, block }, position) => {
    if (role === 'punctuation') return 'O';
    if (role === 'conjunction') return 'C';
    let tag = block === current ? 'I' : '+I';
    if (!opened.has(block)) {
      tag = unfinished++ > 0 ? '-N' : 'N';
      opened.add(block);
    }
    if (position === lastWords[block]) unfinished--;
    current = block;
    return tag;
  });
}
