// The table of Figures 3, 5 and 6 of Samuelsson (2000), with probabilities, for any structure.
import { NO_BLOCK, type Tds } from '../../tds/tds.ts';
import { withUsableTags, type NucleusModel } from './model.ts';
import { describe, type Description } from './process/description.ts';
import { estimatesFrom } from './process/estimates.ts';
import { nodeProbabilities } from './process/probability.ts';
import { logRootLabel } from './process/tree.ts';
import { MAIN, TYPE_NAMES } from './process/types.ts';

interface TableCell {
  readonly text: string;
  readonly probability: number;
  /** Its natural logarithm, which stays exact where the probability is too small to be held. */
  readonly logProbability: number;
}

export interface TableRow {
  /** The node's name after Gorn: `ε`, `1`, `12`. A step past 9 is in brackets. */
  readonly node: string;
  /** `NO_BLOCK` for ε. */
  readonly block: number;
  /** The dependency type D that links it to its regent; empty for ε. */
  readonly type: string;
  /** Its label, the bag of its dependents' types, the strings it passes up, and its string. */
  readonly L: TableCell;
  readonly F: TableCell;
  readonly M: TableCell;
  readonly S: TableCell;
}

export interface ProbabilityTable {
  /** ε, and then a row for each block in order. */
  readonly rows: readonly TableRow[];
  /** The natural logarithms of P(T) and P(S|T): the sums of L and F, and of M and S. */
  readonly logTree: number;
  readonly logString: number;
}

const EMPTY = '∅';

export function probabilityTable(model: NucleusModel, tds: Tds): ProbabilityTable {
  const estimates = estimatesFrom(model.counts);
  const description = describe(withUsableTags(tds, model.info.tagged));
  const { nodes, root, string } = description;
  const forms = string.positions.map((w) => tds.words[w].form);
  const names = gornNames(tds);
  const ending = tds.words.at(string.positions[forms.length - 1] + 1)?.form;

  const top: TableRow = {
    node: 'ε',
    block: NO_BLOCK,
    type: '',
    L: cell(ending ?? EMPTY, logRootLabel(estimates, root)),
    F: cell(bag([TYPE_NAMES[MAIN]]), 0),
    M: cell(EMPTY, 0),
    S: cell(ending ? `s(1) ${ending}` : 's(1)', 0),
  };
  const rows = nodes.map(({ type, dependents, passed }, block): TableRow => {
    const { L, F, M, S } = nodeProbabilities(estimates, description, block);
    const types = dependents.toSorted((a, b) => a - b).map((d) => TYPE_NAMES[nodes[d].type]);
    return {
      node: names[block],
      block,
      type: TYPE_NAMES[type],
      L: cell(labelText(description, block, forms), L),
      F: cell(bag(types), F),
      M: cell(bag(passed.map((moved) => `s(${names[moved]})`)), M),
      S: cell(stringText(description, block, forms, names), S),
    };
  });
  rows.unshift(top);
  const sum = (column: 'L' | 'F' | 'M' | 'S'): number =>
    rows.reduce((total, row) => total + row[column].logProbability, 0);
  return { rows, logTree: sum('L') + sum('F'), logString: sum('M') + sum('S') };
}

function cell(text: string, logProbability: number): TableCell {
  return { text, probability: Math.exp(logProbability), logProbability };
}

function bag(items: readonly string[]): string {
  return items.length === 0 ? EMPTY : `[${items.join(', ')}]`;
}

function gornNames({ blocks }: Tds): string[] {
  const children = blocks.map(() => 0);
  const names: string[] = [];
  for (const { parent } of blocks) {
    const step = parent === NO_BLOCK ? 1 : ++children[parent];
    names.push(`${names[parent] ?? ''}${step > 9 ? `(${step})` : step}`);
  }
  return names;
}

/** A junction's label is its shared words around its head, which is in brackets. */
function labelText({ nodes }: Description, block: number, forms: readonly string[]): string {
  const { members, head, label } = nodes[block];
  const words = members.map(({ at }) => forms[at]);
  const before = members.filter(({ at }) => at < head.at).length;
  return (label.junction ? words.toSpliced(before, 0, `⟨${forms[head.at]}, …⟩`) : words).join(' ');
}

/** The tokens of a merged string are shown themselves, as they are permuted one by one. */
function stringText(
  { nodes }: Description,
  block: number,
  forms: readonly string[],
  names: readonly string[],
): string {
  const texts = nodes[block].pieces.map(({ from, to, block: owner }) =>
    owner === block || nodes[owner].string.length > 1
      ? forms.slice(from, to).join(' ')
      : `s(${names[owner]})`,
  );
  return texts.join(' ');
}
