// Pre-head enrichment (section 2), and the histories of section 2.5.
import { addCount, remember } from '../../base/tables.ts';
import { parseLabel } from '../../tree/label.ts';
import { isLeaf, leavesOf, type Tree } from '../../tree/tree.ts';
import { collinsHead, isComplement } from './collins.ts';
import { plainSpelling } from '../../learn/network/features.ts';
import { unknownClass } from './spelling.ts';
import type { Direction } from '../direction.ts';
import { TOP, type TgramHistory, type Settings, type TgramSite } from './tgram.ts';

export interface EnrichedNode {
  readonly site: TgramSite;
  readonly complement: boolean;
  readonly word: string | null;
  readonly children: readonly EnrichedNode[];
  readonly head: number;
  /** For each child but the head, the history in which it is generated. */
  readonly histories: readonly (TgramHistory | undefined)[];
}

/** A node before its parent has said where it stands. */
interface Subtree extends Omit<EnrichedNode, 'site' | 'complement'> {
  readonly base: string;
  readonly label: string;
  /** The head word's tag, and the label above that tag. */
  readonly preHead: readonly string[];
  /** Whether the head word is the subtree's first word, and its last. */
  readonly atEdge: Readonly<Record<Direction, boolean>>;
}

/** Every node of the clean trees, children before parents. */
export function enrich(trees: readonly Tree[], settings: Settings): EnrichedNode[] {
  const nodes: EnrichedNode[] = [];
  const sites = new Map<string, TgramSite>();
  const histories = new Map<string, TgramHistory>();
  const intern = <T extends object>(table: Map<string, T>, value: T): T =>
    remember(table, Object.values(value).join('\t'), () => value);
  const terminals = terminalsOf(trees, settings.knownWord);

  function place(
    subtree: Subtree,
    parent: string,
    isHead: boolean,
    complement: boolean,
  ): EnrichedNode {
    const { base, label, word, children, head, atEdge } = subtree;
    const marks = `${atEdge.left ? '<' : '.'}${atEdge.right ? '>' : '.'}`;
    const site = intern(sites, {
      base,
      label,
      parent,
      edges: isHead && word === null ? marks : '',
    });
    const node = { site, complement, word, children, head, histories: subtree.histories };
    nodes.push(node);
    return node;
  }

  function visit(tree: Tree): Subtree {
    if (isLeaf(tree)) return tagged(tree.label, terminals.get(tree.word) ?? tree.word);
    const { base } = parseLabel(tree.label);
    const below = tree.children.map(visit);
    const head = collinsHead(tree);
    const children = below.map((child, i) =>
      place(child, base, i === head, isComplement(tree, head, i)),
    );
    const preHead = [...below[head].preHead, base].slice(0, 2);
    const label = [base, ...preHead.slice(0, settings.preHeads)].join('/');
    const historyOf = (i: number): TgramHistory => {
      const [side, inner] = i < head ? (['left', i + 1] as const) : (['right', i - 1] as const);
      const frame = frameOf(i < head ? children.slice(0, i + 1) : children.slice(i));
      const adjacent = inner === head && below[head].atEdge[side];
      const neighbour = settings.markov && frame === '' ? below[inner].base : '';
      const history = { side, base, label, head: below[head].base, frame, adjacent, neighbour };
      return intern(histories, history);
    };
    const atEdge = {
      left: head === 0 && below[head].atEdge.left,
      right: head === below.length - 1 && below[head].atEdge.right,
    };
    const own = children.map((_, i) => (i === head ? undefined : historyOf(i)));
    return { base, label, preHead, atEdge, word: null, children, head, histories: own };
  }

  for (const tree of trees) place(visit(tree), TOP, false, false);
  return nodes;
}

function tagged(tag: string, word: string): Subtree {
  const atEdge = { left: true, right: true };
  return {
    base: tag,
    label: tag,
    preHead: [tag],
    atEdge,
    word,
    children: [],
    head: 0,
    histories: [],
  };
}

function frameOf(children: readonly EnrichedNode[]): string {
  const complements = children.filter((child) => child.complement);
  return complements
    .map((child) => child.site.base)
    .sort()
    .join(' ');
}

/** What stands for each word of the trees: its plain spelling or, if that is rare, its class. */
function terminalsOf(trees: readonly Tree[], knownWord: number): Map<string, string> {
  const spellings = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const { word } of trees.flatMap(leavesOf))
    addCount(
      counts,
      remember(spellings, word, () => plainSpelling(word)),
    );
  for (const [word, plain] of spellings)
    if ((counts.get(plain) ?? 0) < knownWord) spellings.set(word, unknownClass(plain));
  return spellings;
}
