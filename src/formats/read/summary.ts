import type { Problem } from '../../document/problem.ts';
import type { Found } from './brackets/found.ts';
import { LabelNotes } from './label-notes.ts';
import type { Reading, Repeats } from './reading.ts';

/** A line or a cell that opens with a bracket and a label. */
const TREE_LIKE = /(?:^|\t)[\s([]{0,200}[([] ?[^\s()[\]='"]+(?:\s+\S|[([]|\s*$)/;

/** Collects what there is to say about how a file of trees was read. */
export class Summary {
  /** The tool or table that the text around the trees points to. The first one stands. */
  layout: string | undefined;
  trees = 0;
  hasLists = false;
  repeats: Repeats | null = null;
  readonly badCandidates: Problem[] = [];
  readonly notes = new Set<string>();
  private readonly passed = { first: 0, count: 0 };
  private notation = 'Penn-style brackets';
  private readonly labels = new LabelNotes();

  add(found: Found): void {
    if (this.trees++ === 0) this.notation = found.notation;
    if (found.labelling) this.labels.add(found.labelling);
    for (const note of found.notes ?? []) this.notes.add(note);
  }

  /** Takes a quoted phrase, or `text` that was not read, so that no tree goes unmentioned. */
  pass(line: number, text?: string): void {
    if (text !== undefined && !TREE_LIKE.test(text)) return;
    if (this.passed.count++ === 0) this.passed.first = line;
  }

  reading(file: string): Reading {
    const { repeats, badCandidates, notation, passed } = this;
    const notes = [...this.labels.notes(this.trees), ...this.notes];
    const where = `${passed.count} in all, the first on line ${passed.first}`;
    if (passed.count > 0)
      notes.push(`Brackets that were not taken for a tree were passed over: ${where}.`);
    const layout = this.layout ?? (this.hasLists ? `k-best list in ${notation}` : notation);
    return {
      file,
      layout,
      notes,
      repeats,
      ...(badCandidates.length > 0 && { badCandidates }),
      ...(this.labels.areTooFew(this.trees) && { unknownLabels: true }),
    };
  }
}
