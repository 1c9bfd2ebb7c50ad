// Consecutive analyses of the same words may be one sentence's candidates, as trees may.
import { LIMITS } from '../../base/limits.ts';
import { asCandidates } from '../../document/candidates.ts';
import type { Entry } from '../../document/entry.ts';
import { sameLinks, type DependencyTree } from '../../tds/dependency.ts';
import { sameForms } from '../../tds/tds.ts';
import type { Repeats } from '../read/reading.ts';
import type { PassageEntry } from './passage.ts';

function treeOf({ parses }: Entry): DependencyTree | undefined {
  return parses.at(0)?.dependencies;
}

export class AnalysisGrouper {
  /** How repeats have been taken. */
  repeats: Repeats | null = null;
  private readonly mode: Repeats | 'guess';
  private run: Entry[] = [];
  /** The run is a list that Stemma wrote. */
  private marked = false;

  constructor(mode: Repeats | 'guess') {
    this.mode = mode;
  }

  /** Gives the sentences that are complete. The last is held back, as more of it may follow. */
  add({ continues, ...entry }: PassageEntry): Entry[] {
    const first = this.run.at(0);
    const room = this.run.length < LIMITS.candidates;
    const follows = continues && first !== undefined && !first.problem && this.fits(entry);
    const done =
      room && (follows || (first && this.repeatsFirst(first, entry))) ? [] : this.flush();
    this.marked ||= follows === true;
    this.run.push(entry);
    return done;
  }

  /** `comments` are those after the last sentence. */
  end(comments: readonly string[]): Entry[] {
    const last = this.run.pop();
    if (last) this.run.push({ ...last, comments: [...last.comments, ...comments] });
    return this.flush();
  }

  /** Only a corrected sentence may have other words than its candidates. */
  private fits(entry: Entry): boolean {
    const last = this.run[this.run.length - 1];
    const [ours, theirs] = [treeOf(last), treeOf(entry)];
    if (!theirs) return false;
    return last.chosen !== undefined || (ours !== undefined && sameForms(ours, theirs));
  }

  private repeatsFirst(first: Entry, entry: Entry): boolean {
    const [ours, theirs] = [treeOf(first), treeOf(entry)];
    // What has blocks was a sentence of its own when it was written.
    if (this.marked || first.tds || entry.tds || !ours || !theirs || !sameForms(ours, theirs))
      return false;
    if (first.id === entry.id || this.mode === 'candidates') return true;
    // Treebanks repeat sentences. If the analyses differ, the user is told and may choose.
    if (!sameLinks(ours, theirs)) this.repeats ??= 'sentences';
    return false;
  }

  private flush(): Entry[] {
    const { run, marked, mode } = this;
    [this.run, this.marked] = [[], false];
    if (run.length < 2) return run;
    if (marked) return [listOf(run)];
    const differ = run.some((entry) => !sameLinks(treeOf(run[0]), treeOf(entry)));
    const isList =
      mode === 'guess' ? differ || this.repeats === 'candidates' : mode === 'candidates';
    if (this.repeats !== 'candidates') this.repeats = isList ? 'candidates' : 'sentences';
    return isList ? [asCandidates(run)] : run;
  }
}

/** The analysis with blocks is the chosen one, unless it stands before them all and names that. */
function listOf(run: readonly Entry[]): Entry {
  const [first, ...rest] = run;
  const withBlocks = run.findIndex(({ tds }) => tds);
  const held = Math.max(0, withBlocks);
  const { tds, status, note } = run[held];
  const list = asCandidates(
    first.chosen === undefined ? run : [{ ...first, parses: [], tds: undefined }, ...rest],
  );
  const chosen = Math.min(first.chosen ?? held, list.parses.length - 1);
  return { ...list, chosen, ...(tds && { tds }), ...(status && { status }), ...(note && { note }) };
}
