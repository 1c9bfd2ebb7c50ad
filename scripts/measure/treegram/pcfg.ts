import { addCount, remember } from '../../../src/base/tables.ts';
import type { Tree } from '../../../src/tree/tree.ts';
import { enrich, type EnrichedNode } from '../../../src/parse/treegram/enrich.ts';
import {
  TOP,
  type HeadTgram,
  type Settings,
  type TgramSite,
  type Tgrams,
} from '../../../src/parse/treegram/tgram.ts';

/** The plain treebank PCFG, as complete head T-grams that are conditioned on their label alone. */
export function extractPcfg(trees: readonly Tree[], settings: Settings): Tgrams {
  const sites = new Map<string, TgramSite>();
  const siteOf = ({ site: { base } }: EnrichedNode): TgramSite =>
    remember(sites, base, () => ({ base, label: base, parent: '', edges: '' }));
  const roots = new Map<TgramSite, number>();
  const rules = new Map<string, HeadTgram & { counts: Map<TgramSite, number> }>();
  for (const node of enrich(trees, settings)) {
    const { word, site } = node;
    const children = node.children.map((child) => ({ site: siteOf(child), inner: null }));
    const key = [site.base, word, ...children.map((child) => child.site.base)].join('\t');
    const rule = remember(rules, key, () => ({
      ...{ depth: 1, openings: children.length, words: word === null ? 0 : 1 },
      ...{ base: site.base, word, children, left: null, right: null, counts: new Map() },
    }));
    addCount(rule.counts, siteOf(node));
    if (site.parent === TOP) addCount(roots, siteOf(node));
  }
  return { roots, heads: [...rules.values()], dependents: [] };
}
