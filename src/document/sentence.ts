import type { DependencyTree } from '../tds/dependency.ts';
import { sentenceText, type Tds } from '../tds/tds.ts';
import type { Problem } from './problem.ts';

export const STATUSES = ['untouched', 'edited', 'accepted', 'flagged'] as const;
export type Status = (typeof STATUSES)[number];

/** One analysis that the input or a parser offered. It has a tree of either kind, a structure, or both. */
export interface Candidate {
  /** In one-line brackets, which take a tenth of the memory of a tree. */
  readonly tree?: string;
  readonly dependencies?: DependencyTree;
  /** Present when the structure is not the conversion of its tree. */
  readonly tds?: Tds;
  /** The parser's score; a natural logarithm where the layout told its base. */
  readonly score?: number;
  /** Which of Stemma's parsers made it. `fallback`: no parse was found, and this one is flat. */
  readonly parser?: 'treegram' | 'nucleus' | 'fallback';
  /** The file that it came from, where several files gave a sentence its candidates. */
  readonly file?: string;
  /** The comments of a further analysis in a CoNLL-U file. The first one's are the sentence's. */
  readonly comments?: readonly string[];
}

/** A sentence as it is stored, exported and shown. It is plain JSON. */
export interface Sentence {
  /** The id that the input gave it. */
  readonly id?: string;
  /** An ISO 639 code, or '' for a language that could not be named. Without it, English is assumed. */
  readonly language?: string;
  /** The input's comment lines, in order and without their comment marks. */
  readonly comments: readonly string[];
  /** In the input's order. Empty for a sentence with a problem, or one that awaits a parser. */
  readonly candidates: readonly Candidate[];
  /** The index of the candidate that `tds` started from. */
  readonly chosen: number;
  /** The current structure, corrections included. Null just when there is a problem. */
  readonly tds: Tds | null;
  readonly status: Status;
  /** The annotator's own comment. */
  readonly note: string;
  readonly problem?: Problem;
}

/** Its words, or the text that could not be read. */
export function textOf({ tds, problem }: Sentence): string {
  return tds ? sentenceText(tds) : (problem?.text ?? '');
}

/** A sentence that has a structure and no candidates. */
export function bareSentence(tds: Tds, status: Status): Sentence {
  return { comments: [], candidates: [], chosen: 0, tds, status, note: '' };
}

/** A structure that came with no candidate becomes one when work on it starts, to go back to. */
export function keepingOriginal(sentence: Sentence): Sentence {
  const tds = originalOf(sentence);
  return tds ? { ...sentence, candidates: [{ tds }], chosen: 0 } : sentence;
}

/** The structure of a sentence that has no candidates, while it is as it came. */
export function originalOf({ candidates, status, tds }: Sentence): Tds | null {
  return candidates.length === 0 && status === 'untouched' ? tds : null;
}

/** The sentence with another structure. An accepted one must be accepted anew; a flag stays. */
export function withStructure(sentence: Sentence, tds: Tds): Sentence {
  const status = sentence.status === 'flagged' ? 'flagged' : 'edited';
  return { ...keepingOriginal(sentence), tds, status };
}
