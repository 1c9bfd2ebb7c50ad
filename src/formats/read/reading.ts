import type { Entry } from '../../document/entry.ts';
import type { Problem } from '../../document/problem.ts';
import type { FunctionLabels } from '../../tds/labels.ts';

export interface Source {
  readonly name: string;
  readonly chunks: AsyncIterable<Uint8Array>;
}

export type Repeats = 'sentences' | 'candidates';

export interface ReaderOptions {
  /**
   * How to take a run of unscored trees with the same words. `guess`, the default, takes them as
   * candidates if the trees differ and as sentences if they are all alike.
   */
  readonly repeats?: Repeats | 'guess';
  /** Give CoNLL-U sentences that have no blocks a flat structure, and do not convert their heads. */
  readonly flat?: boolean;
  /** The most text to take, counted after unpacking. */
  readonly maxBytes?: number;
  /** Called when a file ends, and so once for each file of a .zip. */
  readonly onReading?: (reading: Reading) => void;
  /** Called before the first entry of a file of structures, with what is known of it by then. */
  readonly onOpening?: (reading: Reading) => void;
}

/** What a file was taken for. */
export interface Reading {
  readonly file: string;
  /** For people: "BLLIP k-best list". */
  readonly layout: string;
  readonly notes: readonly string[];
  /** How unscored repeats were taken. Null if there were none. */
  readonly repeats: Repeats | null;
  /**
   * Bad trees in k-best lists that also have good ones. They are not entries, as their sentences
   * were read and an added entry would put the file out of line with its gold trees.
   */
  readonly badCandidates?: readonly Problem[];
  /** Too few of its labels are known for its structures to be trusted. The first note names them. */
  readonly unknownLabels?: boolean;
  readonly documentName?: string;
  readonly labels?: FunctionLabels;
  /** Some sentence had heads and no blocks, so that `flat` would read it otherwise. */
  readonly converted?: boolean;
}

/** Takes a file's text piece by piece, with `\n` for every line end. */
export interface TextReader {
  push(text: string): Entry[];
  end(): Entry[];
  reading(): Reading;
}

/** Reads a file of structures line by line. Each call returns the sentences that it completed. */
export interface StructureReader {
  /** Takes a line without its line end. */
  push(line: string): Entry[];
  end(): Entry[];
  /** What it has found out about the file so far. */
  reading(): Partial<Reading>;
}
