import type { Found } from './brackets/found.ts';
import type { Grouper } from './group.ts';
import type { Reading } from './reading.ts';
import type { Score } from './scores.ts';

const SCALE_NOTES: Readonly<Record<Score['scale'], string | null>> = {
  log2: 'Scores were brought from base 2 to natural logarithms.',
  probability: 'Probabilities were brought to natural logarithms.',
  unknown: null,
  natural: null,
};

/** Collects what there is to say about how a file of trees was read. */
export class Summary {
  /** The tool or table that the text around the trees points to. The first one stands. */
  layout: string | undefined;
  trees = 0;
  quotations = 0;
  readonly notes = new Set<string>();
  private notation = 'Penn-style brackets';
  private mappedLabels = false;
  private guessedTags = false;

  add(found: Found): void {
    for (const note of found.notes ?? []) this.notes.add(note);
    if (this.trees++ === 0) this.notation = found.notation;
    if (found.mappedLabels) this.mappedLabels = true;
    if (found.guessedTags) this.guessedTags = true;
  }

  reading(file: string, { repeats, hasLists, scales, badCandidates }: Grouper): Reading {
    const notes = [
      this.mappedLabels && 'Labels were mapped to those of the Penn Treebank.',
      this.guessedTags && 'Missing tags were guessed.',
      ...this.notes,
      ...[...scales].map((scale) => SCALE_NOTES[scale]),
      this.quotations > 0 &&
        `Phrases quoted within running text were left out: ${this.quotations}.`,
    ].filter((note) => typeof note === 'string');
    const layout = this.layout ?? (hasLists ? `k-best list in ${this.notation}` : this.notation);
    return { file, layout, notes, repeats, ...(badCandidates.length > 0 && { badCandidates }) };
  }
}
