// What the network of a language other than English learns from.
import { convertDependencies } from '../../../src/convert/ud/convert.ts';
import { structureExample } from '../../../src/parse/nucleus/train.ts';
import type { DependencyTree } from '../../../src/tds/dependency.ts';
import type { Tds } from '../../../src/tds/tds.ts';
import { dependencyTrees, udTrees } from '../../corpora/ud.ts';
import { writtenConllu } from '../../corpora/written.ts';
import { courseOf, type Course } from './lessons.ts';
import { shortClause } from './short-clauses.ts';

/** How often a language's treebanks are read in an epoch. The small ones need more. */
const WEIGHTS: Record<string, number> = { fr: 1.2, pt: 1, it: 1.2, es: 1.8, de: 2.5 };
export const UD_LANGUAGES = Object.keys(WEIGHTS);

/** With the structures that Samuelsson's model counts. */
export function udCourse(language: string, random: () => number): Course & { structures: Tds[] } {
  const trees = udTrees(language, 'train');
  const written = dependencyTrees(writtenConllu(language));
  const short = [0, 1, 2].flatMap(() =>
    trees.flatMap((tree) => [shortClause(tree, language === 'de', random) ?? []]),
  );
  const ambiguous = new Set(trees.flatMap(plainForms));
  const structuresOf = (some: readonly DependencyTree[]): Tds[] =>
    some.flatMap((tree) =>
      tree.length > 0 ? contracted(convertDependencies(tree), ambiguous, random) : [],
    );
  const [long, pruned, everyday] = [trees, short, [...written, ...written]].map(structuresOf);
  const lessons = [
    { examples: long.map(structureExample), weight: WEIGHTS[language], swaps: 0.08 },
    {
      examples: pruned.map(structureExample),
      weight: Math.min(1, 3000 / pruned.length),
      swaps: 0.3,
    },
    { examples: everyday.map(structureExample), weight: 2.5, swaps: 0.45 },
  ];
  return { ...courseOf(language, lessons, random), structures: [...long, ...everyday] };
}

/** The words that are tokens of their own. */
function plainForms(tree: DependencyTree): string[] {
  return tree.flatMap(({ form, source }) => (source.multiword ? [] : form.toLowerCase()));
}

/**
 * Leaves whole half of the contractions that are spelt like a word, as French “des” is. The
 * tokenizer splits those that the network tags as adpositions.
 */
function contracted(tds: Tds, ambiguous: ReadonlySet<string>, random: () => number): Tds {
  const words = [...tds.words];
  for (let w = words.length - 2; w >= 0; w--) {
    const [first, second] = words.slice(w);
    const form = first.source?.multiword?.form ?? '';
    const inOneBlock = first.block === second.block && second.role === 'functional';
    if (first.tag === 'ADP' && inOneBlock && ambiguous.has(form.toLowerCase()) && random() < 0.5)
      words.splice(w, 2, { ...first, form });
  }
  return { ...tds, words };
}
