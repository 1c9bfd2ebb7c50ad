// Treebanks have few short sentences, so some are made from long ones by pruning their modifiers.
import { setOf } from '../../../src/base/tables.ts';
import type { DependencyTree, DependencyWord } from '../../../src/tds/dependency.ts';
import { NO_HEAD } from '../../../src/tds/heads.ts';
import { clean } from '../../../src/tree/clean.ts';
import { parseLabel } from '../../../src/tree/label.ts';
import { isLeaf, leaf, leavesOf, phrase, type Tree } from '../../../src/tree/tree.ts';

const LONGEST = 12;
const PRUNED = 0.7;

const ASIDES = setOf('parataxis discourse appos dislocated vocative reparandum list dep cc');
const MODIFIERS = setOf('nmod obl advmod amod acl advcl conj compound');
const CLAUSES = /^(acl|advcl|ccomp|csubj|conj|xcomp)/;

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Only the main clause, and in a verb-second language with whatever stands before the verb. */
export function shortClause(
  tree: DependencyTree,
  verbSecond: boolean,
  random: () => number,
): DependencyTree | null {
  const root = tree.findIndex(({ source }) => source.head === NO_HEAD);
  const under = tree.filter(({ source }) => source.head === root);
  const finite = [tree[root], ...under.filter(({ tag }) => tag === 'AUX')].map((word) =>
    /VerbForm=Fin|Mood=/.test(word.features ?? '') ? tree.indexOf(word) : Infinity,
  );
  const [verb, stop] = [Math.min(...finite), tree[tree.length - 1]];
  if (verb === Infinity || !/^[.!?]$/.test(stop.form)) return null;
  const cut = tree.map(({ form, source, features = '' }, w) => {
    const [relation, kind] = source.relation.split(':');
    if (relation === 'punct')
      return form !== ',' || !CLAUSES.test(tree[source.head]?.source.relation);
    if (relation === 'cc') return tree[source.head]?.source.relation !== 'conj';
    if (ASIDES.has(relation)) return true;
    const needed = kind === 'prt' || kind === 'poss' || /Int|Rel|Neg/.test(features);
    if (needed || (verbSecond && source.head === root && w < verb)) return false;
    return MODIFIERS.has(relation) && random() < PRUNED;
  });
  const stays = (w: number): boolean => w === NO_HEAD || (!cut[w] && stays(tree[w].source.head));
  const kept = [...tree.keys()].filter(stays);
  if (kept.length < 2 || kept.length > LONGEST || kept.length === tree.length - 1) return null;
  const words = kept.map((w, i): DependencyWord => {
    const { form, source } = tree[w];
    const head = kept.indexOf(source.head);
    return { ...tree[w], form: i === 0 ? capitalised(form) : form, source: { ...source, head } };
  });
  return [...words, { ...stop, source: { ...stop.source, head: kept.indexOf(root) } }];
}

/** Each finite clause of a Penn tree that has its own subject and no gap, as a sentence. */
export function shortTrees(tree: Tree, random: () => number): Tree[] {
  const below = tree.children.flatMap((child) => shortTrees(child, random));
  const [subject, predicate] = ['NP-SBJ', 'VP'].map((label) =>
    tree.children.find((child) => child.label.startsWith(label)),
  );
  if (baseOf(tree) !== 'S' || !subject || !predicate || !clean(subject)) return below;
  if (!/^(VB[DPZ]|MD)$/.test(predicate.children[0].label)) return below;
  const parts = [subject, predicate].map((part) => pruned(part, random));
  const all = parts.flatMap(leavesOf);
  const hasGap = all.some(({ word }) => /^\*(T|\?|RNR|ICH|EXP)\*/.test(word));
  if (
    hasGap ||
    all.length > LONGEST ||
    all.some(({ word }) => /^\p{P}+$/u.test(word) && word !== '*')
  )
    return below;
  return [phrase('S', [withCapital(parts[0]), parts[1], leaf('.', '.')]), ...below];
}

const baseOf = ({ label }: Tree): string => parseLabel(label).base;

function pruned(tree: Tree, random: () => number): Tree {
  if (isLeaf(tree)) return tree;
  const { children } = tree;
  const [base, joined] = [baseOf(tree), children.some(({ label }) => label === 'CC')];
  const modified = base === 'NP' && baseOf(children[0]) === 'NP' && !joined;
  if (modified && children[0].children.at(-1)?.label !== 'POS' && random() < PRUNED)
    return phrase(tree.label, pruned(children[0], random).children);
  const isModifier = ({ label }: Tree, i: number): boolean =>
    base === 'VP'
      ? /^(PRN|,|PP$|ADVP$)|-(ADV|TMP|LOC|MNR|PRP)/.test(label) && !/PRD|CLR/.test(label)
      : base === 'NP' && /^(JJ|ADJP|NN$|NML|VB[NG])/.test(label) && i < children.length - 1;
  const kept = children.filter((child, i) => joined || !isModifier(child, i) || random() >= PRUNED);
  return phrase(
    tree.label,
    (kept.length > 0 ? kept : children).map((c) => pruned(c, random)),
  );
}

function withCapital(tree: Tree): Tree {
  if (isLeaf(tree)) return leaf(tree.label, capitalised(tree.word));
  return phrase(tree.label, tree.children.with(0, withCapital(tree.children[0])));
}
