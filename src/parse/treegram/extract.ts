// T-gram extraction (section 2.2). A part of a frequent T-gram is frequent too, so T-grams are grown
// one child at a time from their occurrences, and the rare ones, which are legion, are never listed.
import { addCount, remember } from '../../base/tables.ts';
import type { Tree } from '../../tree/tree.ts';
import { enrich, type EnrichedNode } from './enrich.ts';
import type { Direction } from '../direction.ts';
import {
  TOP,
  type DependentTgram,
  type HeadTgram,
  type TgramHistory,
  type Settings,
  type TgramSite,
  type Size,
  type Slot,
  type Tgrams,
} from './tgram.ts';

/** A run of sisters, with what lies below each. */
interface Pattern extends Size {
  readonly children: readonly Slot[];
  /** Its first and last child, counted from the head child or from the innermost dependent. */
  readonly from: number;
  readonly to: number;
}

interface Occurrence {
  readonly node: EnrichedNode;
  /** The child from which `from` and `to` are counted. */
  readonly anchor: number;
}

type Visit = (pattern: Pattern, occurrences: readonly Occurrence[]) => void;

const EMPTY: Pattern = { children: [], from: 0, to: 0, depth: 0, openings: 0, words: 0 };

export function extractTgrams(trees: readonly Tree[], settings: Settings): Tgrams {
  const nodes = enrich(trees, settings);
  const phrases = nodes.filter((node) => node.word === null);
  const extraction = new Extraction(nodes, settings);
  // Each round needs the head T-grams of the one before, as they stand below its children.
  for (let depth = 1; depth <= settings.depth; depth++) extraction.addHeads(phrases, depth);
  const dependents = (['left', 'right'] as const).flatMap((side) =>
    extraction.dependents(phrases, side),
  );
  return { roots: rootsOf(nodes), heads: extraction.heads, dependents };
}

function rootsOf(nodes: readonly EnrichedNode[]): Map<TgramSite, number> {
  const roots = new Map<TgramSite, number>();
  for (const { site } of nodes) if (site.parent === TOP) addCount(roots, site);
  return roots;
}

class Extraction {
  readonly heads: HeadTgram[] = [];
  private readonly settings: Settings;
  /** The ways in which each node can stand in its parent's T-grams, the shallowest first. */
  private readonly choices = new Map<EnrichedNode, Slot[]>();

  constructor(nodes: readonly EnrichedNode[], settings: Settings) {
    this.settings = settings;
    for (const alike of groups(nodes, (node) => node.site)) this.offer(alike, null);
    const tags = nodes.filter((node) => node.word !== null);
    for (const alike of groups(tags, ({ site, word }) => `${site.base} ${word}`)) {
      const size = { depth: 1, openings: 0, words: 1 };
      this.addHead(alike, { ...size, word: alike[0].word, children: [], left: null, right: null });
    }
  }

  /** Adds the head T-grams of exactly this depth. */
  addHeads(phrases: readonly EnrichedNode[], depth: number): void {
    const starts = phrases.map((node) => ({ node, anchor: node.head }));
    this.search(starts, ['right', 'left'], depth, (pattern, occurrences) => {
      if (pattern.depth < depth) return;
      const { children, words, from, to } = pattern;
      for (const sameLeft of groups(occurrences, (at) => historyAt(at, from - 1))) {
        for (const alike of groups(sameLeft, (at) => historyAt(at, to + 1))) {
          const [left, right] = [historyAt(alike[0], from - 1), historyAt(alike[0], to + 1)];
          const openings = pattern.openings + (left || right ? 1 : 0);
          if (!this.keeps(depth, openings, alike.length)) continue;
          const nodes = alike.map(({ node }) => node);
          this.addHead(nodes, { depth, openings, words, word: null, children, left, right });
        }
      }
    });
  }

  dependents(phrases: readonly EnrichedNode[], side: Direction): DependentTgram[] {
    const starts = phrases.flatMap((node) =>
      node.histories.flatMap((history, anchor) => (history?.side === side ? { node, anchor } : [])),
    );
    const found: DependentTgram[] = [];
    this.search(starts, [side], this.settings.depth, (pattern, occurrences) => {
      const { children, depth, words } = pattern;
      // The root of a dependent T-gram is always open toward the head.
      const openings = pattern.openings + 1;
      const beyond = side === 'left' ? pattern.from - 1 : pattern.to + 1;
      for (const alike of groups(occurrences, (at) => historyAt(at, beyond) === null)) {
        if (!this.keeps(depth, openings, alike.length)) continue;
        const uses = new Map<TgramHistory, { count: number; next: TgramHistory | null }>();
        for (const at of alike) {
          const history = historyAt(at, 0);
          if (history)
            remember(uses, history, () => ({ count: 0, next: historyAt(at, beyond) })).count++;
        }
        found.push({ depth, openings, words, children, uses });
      }
    });
    return found;
  }

  /** Depth 1 is always kept: without it, a treebank of our size leaves many sentences no parse. */
  private keeps(depth: number, openings: number, count: number): boolean {
    return depth === 1 || (count >= this.settings.frequency && openings <= this.settings.openings);
  }

  private addHead(nodes: readonly EnrichedNode[], shape: Omit<HeadTgram, 'base' | 'counts'>): void {
    const counts = new Map<TgramSite, number>();
    const tgram = { ...shape, base: nodes[0].site.base, counts };
    this.heads.push(tgram);
    for (const alike of groups(nodes, (node) => node.site)) {
      counts.set(alike[0].site, alike.length);
      if (shape.depth < this.settings.depth) this.offer(alike, tgram);
    }
  }

  /** A complement and an adjunct are different slots, as they leave different frames. */
  private offer(nodes: readonly EnrichedNode[], inner: HeadTgram | null): void {
    for (const alike of groups(nodes, (node) => node.complement)) {
      if (inner && alike.length < this.settings.frequency) continue;
      const slot = { site: alike[0].site, inner };
      for (const node of alike) remember(this.choices, node, () => []).push(slot);
    }
  }

  /** Visits every frequent pattern once, growing it to the first of `sides` before the second. */
  private search(starts: Occurrence[], sides: Direction[], depth: number, visit: Visit): void {
    const grow = (
      pattern: Pattern,
      occurrences: Occurrence[],
      open: Direction[],
      at: number,
    ): void => {
      for (const [slot, found] of this.extensions(occurrences, at, depth - Math.abs(at) - 1)) {
        const grown = extended(pattern, slot, at);
        if (!this.keeps(grown.depth, grown.openings, found.length)) continue;
        if (grown.words > this.settings.words) continue;
        visit(grown, found);
        if (grown.children.length === this.settings.branching) continue;
        for (const [s, side] of open.entries())
          grow(grown, found, open.slice(s), side === 'left' ? grown.from - 1 : grown.to + 1);
      }
    };
    for (const alike of groups(starts, ({ node }) => node.site.label)) grow(EMPTY, alike, sides, 0);
  }

  /** The occurrences, by the slots of at most this depth that their child at `offset` can fill. */
  private extensions(all: Occurrence[], offset: number, depth: number): Map<Slot, Occurrence[]> {
    const bySlot = new Map<Slot, Occurrence[]>();
    if (depth < 0) return bySlot;
    for (const occurrence of all) {
      const child = occurrence.node.children[occurrence.anchor + offset];
      for (const slot of this.choices.get(child) ?? []) {
        if (slot.inner && slot.inner.depth > depth) break;
        remember(bySlot, slot, () => []).push(occurrence);
      }
    }
    return bySlot;
  }
}

function extended(pattern: Pattern, slot: Slot, offset: number): Pattern {
  const { depth, openings, words } = slot.inner ?? { depth: 0, openings: 1, words: 0 };
  return {
    children: offset < 0 ? [slot, ...pattern.children] : [...pattern.children, slot],
    from: Math.min(pattern.from, offset),
    to: Math.max(pattern.to, offset),
    depth: Math.max(pattern.depth, Math.abs(offset) + 1 + depth),
    openings: pattern.openings + openings,
    words: pattern.words + words,
  };
}

function historyAt({ node, anchor }: Occurrence, offset: number): TgramHistory | null {
  return node.histories[anchor + offset] ?? null;
}

function groups<T>(items: readonly T[], keyOf: (item: T) => unknown): Iterable<T[]> {
  const byKey = new Map<unknown, T[]>();
  for (const item of items) remember(byKey, keyOf(item), () => []).push(item);
  return byKey.values();
}
