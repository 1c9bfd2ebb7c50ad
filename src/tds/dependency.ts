import { NO_HEAD } from './heads.ts';
import type { SourceColumns, Token } from './tds.ts';

export interface DependencyWord extends Token {
  readonly source: SourceColumns & { readonly head: number; readonly relation: string };
}

/** A dependency tree, as CoNLL-U has it: each word names its head and its relation. */
export type DependencyTree = readonly DependencyWord[];

/** The first word whose head makes this no tree, and why. Several roots are allowed. */
export function headFaultOf(tree: DependencyTree): { word: number; cause: string } | null {
  const visitor = new Array<number>(tree.length).fill(NO_HEAD);
  for (const start of tree.keys()) {
    for (let word = start; word !== NO_HEAD && visitor[word] === NO_HEAD;) {
      const { form, source } = tree[word];
      if (source.head !== NO_HEAD && !(source.head in tree))
        return { word, cause: `the head of “${form}”, ${source.head + 1}, is out of range` };
      visitor[word] = start;
      if (visitor[source.head] === start)
        return { word, cause: `the heads of “${form}” go round in a cycle` };
      word = source.head;
    }
  }
  return null;
}

/** Whether every word names its head and its relation. */
export function hasHeads(tokens: readonly Token[]): tokens is DependencyTree {
  return tokens.every(({ source }) => source?.head !== undefined && source.relation !== undefined);
}

export function sameLinks(ours: readonly Token[] = [], theirs: readonly Token[] = []): boolean {
  return ours.every(({ source }, w) => {
    const other = theirs.at(w)?.source;
    return source?.head === other?.head && source?.relation === other?.relation;
  });
}
