// A source's heads and enhanced dependencies stay one connected whole when words come and go. A
// link that had to be made up is called `dep`, UD's name for one that is not known.
import { NO_HEAD } from '../tds/heads.ts';
import { isMark, type Mutable, type Token } from '../tds/tds.ts';
import { setColumns } from './columns.ts';
import { renumber } from './renumber.ts';

type Tokens = Mutable<Token>[];

export function link(word: Mutable<Token>, head: number, relation = 'dep'): void {
  const isPunctuation = word.source?.relation ? word.source.relation === 'punct' : isMark(word);
  setColumns(word, {
    head,
    relation: head === NO_HEAD ? 'root' : isPunctuation ? 'punct' : relation,
  });
}

/** Gives the words that stay the nearest head that stays. Of those with none, one becomes the root. */
export function bypass(words: Tokens, stays: (position: number) => boolean): void {
  const headOf = (w: number): number => words[w].source?.head ?? NO_HEAD;
  const orphans: { w: number; rank: number }[] = [];
  for (const [w, word] of words.entries()) {
    if (!stays(w) || word.source?.head === undefined) continue;
    let [head, steps] = [headOf(w), 0];
    for (; head !== NO_HEAD && !stays(head) && steps < words.length; steps++) head = headOf(head);
    if (head === NO_HEAD || !stays(head))
      orphans.push({ w, rank: isMark(word) ? Infinity : steps });
    else if (steps > 0) link(word, head);
  }
  const [root, ...rest] = orphans.sort((a, b) => a.rank - b.rank || 0);
  if (root && headOf(root.w) !== NO_HEAD) link(words[root.w], NO_HEAD);
  for (const { w } of rest) if (headOf(w) !== NO_HEAD) link(words[w], root.w);
}

/** The first word, if the source names no root. */
export function rootWordOf(words: readonly Token[]): number {
  const root = words.findIndex(({ source }) => source?.head === NO_HEAD);
  return Math.max(0, root);
}

export function isEnhanced(words: readonly Token[]): boolean {
  return words.some(({ source }) => source?.enhanced?.includes(':'));
}

/** Adds an enhanced edge to each node that has no path to the root. */
export function reconnect(words: Tokens): void {
  const edges = new Map<string, string | undefined>();
  for (const [w, { source }] of words.entries()) {
    edges.set(String(w + 1), source?.enhanced);
    for (const { id, enhanced } of source?.emptyNodes ?? []) edges.set(id, enhanced);
  }
  const isReached = (id: string): boolean => {
    const above = new Set([id]);
    for (const node of above)
      for (const edge of edges.get(node)?.split('|') ?? []) above.add(edge.split(':')[0]);
    return above.has('0');
  };
  const add = (id: string, edge: string): unknown =>
    edges.set(id, [edges.get(id), edge].filter(Boolean).join('|'));
  const root = String(rootWordOf(words) + 1);
  if (!isReached(root)) add(root, '0:root');
  for (const [id, enhanced] of edges) {
    const { head, relation } = words[Number(id) - 1]?.source ?? {};
    if (!enhanced) add(id, head === undefined ? `${root}:dep` : `${head + 1}:${relation}`);
  }
  for (const id of edges.keys()) if (!isReached(id)) add(id, `${root}:dep`);
  for (const [w, word] of words.entries()) {
    const emptyNodes = word.source?.emptyNodes?.map((node) => ({
      ...node,
      enhanced: edges.get(node.id),
    }));
    setColumns(word, { enhanced: edges.get(String(w + 1)), emptyNodes });
  }
  // This puts the edges in order.
  renumber(words, (w) => w);
}
