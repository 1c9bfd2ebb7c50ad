import { InputError } from '../../base/input-error.ts';
import { outline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { isLeaf, type Tree } from '../../tree/tree.ts';
import { emphasise, type Emphasis } from '../compose.ts';
import { drawPart, NOTATIONS, type FigureLayout } from '../draw.ts';
import { canFold, coversOf } from '../excerpt.ts';
import { layoutPhrases, phrasesOf } from '../phrase-tree.ts';
import type { Divisible } from './continuations.ts';

export const FIGURE_NOTATIONS = [...NOTATIONS, 'tree'] as const;

export interface SubjectOptions extends Omit<FigureLayout, 'notation'> {
  /**
   * Sangati and Mazza's blocks (the default), Tesnière's stemma, the structure as dependency arcs,
   * or what it came from: the arcs of its CoNLL-U (`source`) or its phrase-structure `tree`.
   */
  readonly notation?: (typeof FIGURE_NOTATIONS)[number];
}

/** An analysis to be drawn. */
export interface FigureSubject {
  readonly tds: Tds;
  readonly tree?: Tree;
  /** Stands above it, in place of the sentence. */
  readonly heading?: string;
  readonly emphasis?: Emphasis;
}

function divisibleStructure({ tds, emphasis }: FigureSubject, options: FigureLayout): Divisible {
  const { notation } = options;
  const folded = (notation !== 'arcs' && options.folded) || [];
  const covers = coversOf(tds, folded);
  const nodes = outline(tds).map(({ words }, b) => ({
    parent: tds.blocks[b].parent,
    words: covers[b] === b ? words.length : 0,
    isClause: tds.blocks[b].original === 'V',
    // The source's arcs need not follow the blocks, so no block can take its own along.
    canMove: notation !== 'source' && canFold(tds, b) && covers[b] === b && !folded.includes(b),
  }));
  const draw: Divisible['draw'] = (root, tabs) => {
    // Columns did not fit the whole, and its parts should look alike.
    const isDivided = options.layout === 'auto' && (root > 0 || tabs.size > 0);
    const look = isDivided ? ({ ...options, layout: 'compact' } as const) : options;
    const figure = drawPart(tds, look, { root, tabs });
    return emphasis && figure.blocks.length > 0 ? emphasise(figure, emphasis) : figure;
  };
  return { nodes, draw };
}

function divisibleTree(tree: Tree): Divisible {
  const phrases = phrasesOf(tree);
  const nodes = phrases.map((phrase) => ({
    parent: phrase.parent,
    words: isLeaf(phrase.tree) ? 1 : 0,
    isClause: /^(S|IP|CP)/.test(phrase.tree.label),
    canMove: !isLeaf(phrase.tree),
  }));
  const draw: Divisible['draw'] = (root, tabs) =>
    layoutPhrases(phrases[root].tree, new Map([...tabs].map(([n, tab]) => [phrases[n].tree, tab])));
  return { nodes, draw };
}

export function divisible(
  subject: FigureSubject,
  { notation, ...rest }: SubjectOptions,
): Divisible {
  if (notation !== 'tree') return divisibleStructure(subject, { ...rest, notation });
  if (!subject.tree) throw new InputError('The sentence came without a phrase-structure tree.');
  return divisibleTree(subject.tree);
}
