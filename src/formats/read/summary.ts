import type { Found } from './brackets/found.ts';
import type { Grouper } from './group.ts';
import type { Reading } from './reading.ts';
import type { ParserScore } from './scores.ts';

const SCALE_NOTES: Readonly<Record<ParserScore['scale'], string | null>> = {
  log2: 'Scores were brought from base 2 to natural logarithms.',
  probability: 'Probabilities were brought to natural logarithms.',
  unknown: null,
  natural: null,
};

/** A line or a cell that opens with a bracket and a label. */
const TREE_LIKE = /(?:^|\t)[\s([]{0,200}[([] ?[^\s()[\]='"]+(?:\s+\S|[([]|\s*$)/;

/** Collects what there is to say about how a file of trees was read. */
export class Summary {
  /** The tool or table that the text around the trees points to. The first one stands. */
  layout: string | undefined;
  trees = 0;
  quotations = 0;
  readonly notes = new Set<string>();
  private passed: { first: number; count: number } | undefined;
  private notation = 'Penn-style brackets';
  private mappedLabels = false;
  private guessedTags = false;

  add(found: Found): void {
    for (const note of found.notes ?? []) this.notes.add(note);
    if (this.trees++ === 0) this.notation = found.notation;
    if (found.mappedLabels) this.mappedLabels = true;
    if (found.guessedTags) this.guessedTags = true;
  }

  /** Takes text that is not read as a tree, so that none goes unmentioned that may be one. */
  pass(text: string, line: number): void {
    if (TREE_LIKE.test(text))
      this.passed = { first: this.passed?.first ?? line, count: (this.passed?.count ?? 0) + 1 };
  }

  reading(file: string, { repeats, hasLists, scales, badCandidates }: Grouper): Reading {
    const notes = [
      this.mappedLabels && 'Labels were mapped to those of the Penn Treebank.',
      this.guessedTags && 'Missing tags were guessed.',
      ...this.notes,
      ...[...scales].map((scale) => SCALE_NOTES[scale]),
      this.passed &&
        `Brackets that were not taken for a tree were passed over: ${this.passed.count} in all, ` +
          `the first on line ${this.passed.first}.`,
      this.quotations > 0 &&
        `Phrases quoted within running text were left out: ${this.quotations}.`,
    ].filter((note) => typeof note === 'string');
    const layout = this.layout ?? (hasLists ? `k-best list in ${this.notation}` : this.notation);
    return { file, layout, notes, repeats, ...(badCandidates.length > 0 && { badCandidates }) };
  }
}
