import { convert, type ConvertOptions } from '../convert/penn/convert.ts';
import { convertDependencies } from '../convert/ud/convert.ts';
import { withColumns } from './carry.ts';
import type { Tds } from '../tds/tds.ts';
import { readBrackets, writeBrackets } from '../tree/brackets.ts';
import type { Tree } from '../tree/tree.ts';
import type { Problem } from './problem.ts';
import type { Candidate, Sentence, Status } from './sentence.ts';

/** A candidate whose tree is ready to walk. The tree keeps its traces and has no wrapper. */
export interface Parse extends Omit<Candidate, 'tree'> {
  readonly tree?: Tree;
}

/** A candidate with its structure: what scorers and metrics take. */
export interface Analysis extends Parse {
  readonly tds: Tds;
}

/** A sentence as a reader yields it, before any conversion. Bulk work never leaves this form. */
export interface Entry {
  readonly id?: string;
  /** As in {@link Sentence}. */
  readonly language?: string;
  readonly comments: readonly string[];
  readonly parses: readonly Parse[];
  readonly problem?: Problem;
  /** The lines of its file that it covers, counted from 1. */
  readonly lines?: readonly [first: number, last: number];
  /** The rest is present in files that hold structures: JSON, XML and CoNLL-U. */
  readonly tds?: Tds;
  readonly chosen?: number;
  readonly status?: Status;
  readonly note?: string;
}

export function analyse(parse: Parse, options?: ConvertOptions): Analysis {
  const { tree, dependencies, score, parser } = parse;
  const tds =
    parse.tds ??
    (tree ? convert(tree, options) : dependencies && convertDependencies(dependencies));
  if (!tds) throw new Error('A candidate has neither a tree nor a structure.');
  if (dependencies) return { ...parse, tds: tree ? withColumns(tds, dependencies) : tds };
  // Spelt out, as a spread costs a tenth of the conversion.
  return { tree, tds, score, parser };
}

export function toParse({ tree, ...rest }: Candidate): Parse {
  return tree === undefined ? rest : { ...rest, tree: readBrackets(tree) };
}

function toCandidate({ tree, ...rest }: Parse): Candidate {
  return tree === undefined ? rest : { tree: writeBrackets(tree), ...rest };
}

/** The entry's current structure, with the tree it came from. Null for an entry with a problem. */
export function analysisOf(entry: Entry, options?: ConvertOptions): Analysis | null {
  const parse = entry.parses.at(entry.chosen ?? 0);
  if (entry.tds) return { ...parse, tds: entry.tds };
  return parse ? analyse(parse, options) : null;
}

export function toSentence(entry: Entry, options?: ConvertOptions): Sentence {
  return sentenceWith(entry.parses.map(toCandidate), entry, options);
}

/** With these in place of the entry's candidates, whose trees take longer to print than to convert. */
export function sentenceWith(
  candidates: readonly Candidate[],
  entry: Entry,
  options?: ConvertOptions,
): Sentence {
  const { id, language, comments, chosen = 0, status = 'untouched', note = '', problem } = entry;
  const tds = analysisOf(entry, options)?.tds ?? null;
  const sentence = { comments, candidates, chosen, tds, status, note };
  // Most have no more than that, and spreads are slow.
  if (id === undefined && language === undefined && !problem) return sentence;
  return {
    ...(id !== undefined && { id }),
    ...(language !== undefined && { language }),
    ...sentence,
    ...(problem && { problem }),
  };
}

export function toEntry({ candidates, tds, ...rest }: Sentence): Entry {
  return { ...rest, parses: candidates.map(toParse), ...(tds && { tds }) };
}
