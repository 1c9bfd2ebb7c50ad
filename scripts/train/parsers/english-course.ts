// What the English network learns from: trees for all three heads, and UD for the tags and links.
import { readFileSync } from 'node:fs';
import { convert } from '../../../src/convert/penn/convert.ts';
import { convertDependencies } from '../../../src/convert/ud/convert.ts';
import type { Example } from '../../../src/learn/network/inventory.ts';
import { structureExample } from '../../../src/parse/nucleus/train.ts';
import { chainsOf } from '../../../src/parse/treegram/chains.ts';
import type { DependencyTree } from '../../../src/tds/dependency.ts';
import { readBrackets } from '../../../src/tree/brackets.ts';
import { clean, unwrap } from '../../../src/tree/clean.ts';
import { leavesOf, type Tree } from '../../../src/tree/tree.ts';
import { mayHideMove } from '../../corpora/nucleus.ts';
import { treebankTrees } from '../../corpora/treebanks.ts';
import { udTrees } from '../../corpora/ud.ts';
import type { Lesson } from './lessons.ts';
import { shortTrees } from './short-clauses.ts';

/** Treebanks differ in their conventions, so the network is told which it reads. It parses as MASC. */
export const MASC_CONTEXT = ['corpus masc'];

export function writtenTrees(): Tree[] {
  return readFileSync('data/training/en.mrg', 'utf8').trim().split('\n').map(readBrackets);
}

function treeExample(raw: Tree): Example[] {
  const tree = clean(raw);
  if (!tree || tree.label === '') return [];
  return [{ ...structureExample(convert(unwrap(raw), { traces: true })), chains: chainsOf(tree) }];
}

export function englishLessons(random: () => number): Lesson[] {
  const [masc, gum, craft] = ['masc', 'gum', 'craft'].map((name) => treebankTrees(`train-${name}`));
  const tags = new Set([...masc, ...gum].flatMap(leavesOf).map(({ label }) => label));
  const udExample = (tree: DependencyTree): Example[] => {
    const { words, blocks } = convertDependencies(tree);
    const tagged = words.map((w) => ({ ...w, tag: (w.source?.xpos ?? '').replace(/^[?!]$/, '.') }));
    return tagged.every(({ tag }) => tags.has(tag))
      ? [structureExample({ words: tagged, blocks })]
      : [];
  };
  // GUM has no traces, so a tree that might need one would teach that nothing moves.
  const gumExample = (tree: Tree): Example[] =>
    treeExample(tree).map((example) =>
      mayHideMove(tree) ? { ...example, links: undefined } : example,
    );
  const short = [masc, masc, gum].flat().flatMap((tree) => shortTrees(tree, random));
  const ud = (name: string): Example[] => udTrees('en', `train-${name}`).flatMap(udExample);
  return [
    lesson('masc', masc.flatMap(treeExample), 1.5, 0.05),
    lesson('gum', gum.flatMap(gumExample), 0.875, 0.03),
    lesson(
      'craft',
      craft.filter((tree) => leavesOf(tree).length <= 50).flatMap(treeExample),
      0.1,
      0,
    ),
    lesson('masc', short.flatMap(treeExample), 0.25, 0.3),
    lesson('masc', writtenTrees().flatMap(treeExample), 3, 0.35),
    lesson('ud', [...ud('ewt'), ...ud('eslspok')], 0.5, 0.03),
    lesson('ud', ud('childes'), 0.1, 0.1),
  ];
}

export function lesson(
  corpus: string,
  all: readonly Example[],
  weight: number,
  swaps: number,
): Lesson {
  const context = [`corpus ${corpus}`];
  return { examples: all.map((example) => ({ ...example, context })), weight, swaps };
}
