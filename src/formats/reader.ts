import type { Entry } from '../document/entry.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import type { Repeats } from './read/reading.ts';

/** Reads a file of structures line by line. Each call returns the sentences that it completed. */
export interface StructureReader {
  /** Takes a line without its line end. */
  push(line: string): Entry[];
  end(): Entry[];
  /** Known once the file's header has been read, if it names the document. */
  readonly documentName?: string;
  readonly labels?: FunctionLabels;
  /** What the user should know of how the file was read. Complete at its end. */
  readonly notes?: ReadonlySet<string>;
  /** How analyses that repeat the same words were taken. */
  readonly repeats?: Repeats | null;
  readonly converted?: boolean;
}
