// What there is to say of the labels in a file of trees.
import { addCount } from '../../base/tables.ts';
import type { Labelling } from '../../convert/penn/normalise/normalise.ts';

const NOTES = {
  numbers: 'The labels are numbers and not syntax, so the heads are guesses.',
  mappedLabels: 'Labels were mapped to those of the Penn Treebank.',
  guessedTags: 'Missing tags were guessed.',
  guessedPhrases: 'Missing brackets within phrases were guessed.',
  hadNotation: 'Traces, copies, features and indices were not taken for words.',
} as const;
const CHANGES = Object.keys(NOTES) as (keyof typeof NOTES)[];

const MAX_NAMED = 15;
const MAX_COUNTED = 1_000;

export class LabelNotes {
  private readonly changes = new Set<keyof typeof NOTES>();
  private readonly tagsets = new Map<string, number>();
  private readonly unknown = new Map<string, number>();
  /** The trees that have too few known labels. */
  private obscure = 0;

  add(labelling: Labelling): void {
    const { tagset, unknown } = labelling;
    for (const label of unknown?.labels ?? [])
      if (this.unknown.size < MAX_COUNTED) addCount(this.unknown, label.slice(0, 30));
    if (unknown?.tooMany) this.obscure++;
    else if (tagset) addCount(this.tagsets, tagset);
    for (const change of CHANGES)
      if (labelling[change] && !(unknown?.tooMany && change === 'mappedLabels'))
        this.changes.add(change);
  }

  /** A stray tree in a treebank is named in a note, but does not condemn the file. */
  areTooFew(trees: number): boolean {
    return this.obscure > trees / 10;
  }

  notes(trees: number): string[] {
    const notes = CHANGES.filter((change) => this.changes.has(change)).map((c): string => NOTES[c]);
    // A short tree may fit another set as well as its own.
    const tagsets = commonest(this.tagsets).filter(
      (name) => (this.tagsets.get(name) ?? 0) > trees / 10,
    );
    if (tagsets.length > 0) notes.unshift(`Labels were read as: ${tagsets.join(', ')}.`);
    return this.unknown.size > 0 ? [this.warning(trees), ...notes] : notes;
  }

  private warning(trees: number): string {
    const labels = commonest(this.unknown);
    const named =
      labels.slice(0, MAX_NAMED).join(' ') + (labels.length > MAX_NAMED ? ' and more' : '');
    const effect = 'A word with an unknown tag is taken for a noun.';
    if (this.obscure === 0) return `Some labels are not known: ${named}. ${effect}`;
    const where = trees === 1 ? 'the tree' : `${this.obscure} of ${trees} trees`;
    return `Too few labels are known in ${where}, so the structures are probably wrong. Not known: ${named}. ${effect}`;
  }
}

const commonest = (counts: ReadonlyMap<string, number>): string[] =>
  [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
