// Heads, enhanced dependencies and empty nodes name words by number, and follow when words move.
import { compact } from '../base/compact.ts';
import { NO_HEAD } from '../tds/heads.ts';
import type { EmptyNode, Mutable, Token } from '../tds/tds.ts';

/** The number of a node that the sentence no longer has, as `CopyOf` spells it. */
const GONE = '-1';

/** The words have their new places, and `moved` gives the new position for an old one, or -1. */
export function renumber(words: Mutable<Token>[], moved: (position: number) => number): void {
  const emptyIds = new Map<string, string>();
  for (const [w, { source }] of words.entries()) {
    const counts = { before: 0, after: 0 };
    for (const { id } of source?.emptyNodes ?? [])
      emptyIds.set(
        id,
        w === 0 && id.startsWith('0.') ? `0.${++counts.before}` : `${w + 1}.${++counts.after}`,
      );
  }
  const idOf = (id: string): string => {
    if (!/^[1-9]\d*$/.test(id)) return id.includes('.') ? (emptyIds.get(id) ?? GONE) : id;
    const position = moved(Number(id) - 1);
    return position < 0 ? GONE : String(position + 1);
  };
  const follow = <T extends Pick<EmptyNode, 'enhanced' | 'misc'>>(node: T, own: string): T => ({
    ...node,
    enhanced: node.enhanced && renumberEdges(node.enhanced, idOf, own),
    misc: node.misc?.replace(/(?<=(?:^|\|)CopyOf=)\d+/, idOf),
  });
  for (const [w, word] of words.entries()) {
    if (!word.source) continue;
    const { head, emptyNodes } = word.source;
    word.source = compact({
      ...follow(word.source, String(w + 1)),
      head: head === undefined || head === NO_HEAD ? head : moved(head),
      emptyNodes: emptyNodes?.map((node) =>
        compact({ ...follow(node, idOf(node.id)), id: idOf(node.id) }),
      ),
    });
  }
}

/** In UD's order, by head and then by relation, with no loop and no edge twice. */
function renumberEdges(
  enhanced: string,
  idOf: (id: string) => string,
  own: string,
): string | undefined {
  const headOf = (edge: string): string => edge.split(':')[0];
  const rank = (edge: string): number => {
    const [word, empty = 0] = headOf(edge).split('.').map(Number);
    return word * 1e4 + empty;
  };
  const edges = new Set(enhanced.split('|').map((edge) => edge.replace(/^[\d.]+/, idOf)));
  const kept = [...edges].filter((edge) => headOf(edge) !== own && headOf(edge) !== GONE);
  return kept.sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1)).join('|') || undefined;
}
