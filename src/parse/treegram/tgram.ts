// The Tree-gram model of Sima'an (2000), "Tree-gram Parsing: Lexical Dependencies and Structural
// Relations". Sections are the paper's.
import type { Direction } from '../direction.ts';

export interface Settings {
  /** d: the depth of a T-gram, once each node's children are linearised around its head. */
  readonly depth: number;
  /** b: the children of any node. */
  readonly branching: number;
  /** n: nonterminal leaves and open nodes, together. */
  readonly openings: number;
  /** w: words. */
  readonly words: number;
  /** f: how often a T-gram deeper than 1 must occur. */
  readonly frequency: number;
  /** How often a word must occur not to be replaced by its unknown-word class. */
  readonly knownWord: number;
  /** The order of the pre-heads. */
  readonly preHeads: 0 | 1 | 2;
  /** Whether a dependent is conditioned on its neighbour once the frame is empty. */
  readonly markov: boolean;
}

/** The paper's best system (section 3). It gives no value for b. */
export const PAPER_SETTINGS: Settings = {
  depth: 5,
  branching: 5,
  openings: 4,
  words: 3,
  frequency: 5,
  knownWord: 5,
  preHeads: 2,
  markov: true,
};

/** The start symbol. No treebank label holds a space. */
export const TOP = ' TOP';

/** A nonterminal leaf: the history on which a head T-gram is conditioned. Equal sites are one object. */
export interface TgramSite {
  /** The treebank's label, and the same with its pre-head: `NP` and `NP/NN`. */
  readonly base: string;
  readonly label: string;
  /** The treebank label of the parent. Empty in a plain PCFG. */
  readonly parent: string;
  /**
   * On a head child that is a phrase: whether its head word is its first word (`<`), its last
   * (`>`), both or neither (`.`). The parent needs that to know which dependents are adjacent.
   */
  readonly edges: string;
}

/** The history on which a dependent T-gram is conditioned (2.5). Equal histories are one object. */
export interface TgramHistory {
  readonly side: Direction;
  readonly base: string;
  readonly label: string;
  /** The treebank label of the head child. */
  readonly head: string;
  /** The subcategorisation frame: the complements still due on this side, sorted. */
  readonly frame: string;
  /** Whether the next dependent touches the head word. */
  readonly adjacent: boolean;
  /** The label of the outermost child so far, under Markov conditioning. Otherwise empty. */
  readonly neighbour: string;
}

/** A child of a T-gram's root: a nonterminal leaf, or with `inner` a head T-gram of its own. */
export interface Slot {
  readonly site: TgramSite;
  readonly inner: HeadTgram | null;
}

/** What the limits d, n and w measure. */
export interface Size {
  readonly depth: number;
  readonly openings: number;
  readonly words: number;
}

export interface HeadTgram extends Size {
  readonly base: string;
  /** Set, with no children, on a tag's T-gram. */
  readonly word: string | null;
  readonly children: readonly Slot[];
  /** The history of the next dependent on each side; null where the root is complete. */
  readonly left: TgramHistory | null;
  readonly right: TgramHistory | null;
  /** How often it was seen at each site. */
  readonly counts: ReadonlyMap<TgramSite, number>;
}

export interface DependentTgram extends Size {
  readonly children: readonly Slot[];
  /** How often it was seen after each history, and what history it leaves; null if it ends the side. */
  readonly uses: ReadonlyMap<
    TgramHistory,
    { readonly count: number; readonly next: TgramHistory | null }
  >;
}

export interface Tgrams {
  /** How often each site was a sentence's root. */
  readonly roots: ReadonlyMap<TgramSite, number>;
  readonly heads: readonly HeadTgram[];
  readonly dependents: readonly DependentTgram[];
}
