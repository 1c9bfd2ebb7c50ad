import type { KeyTable } from '../../learn/key-table.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Guide } from './guide/guide.ts';
import { usableTags } from './guide/readings.ts';
import type { Merger } from './mergers.ts';

interface NucleusInfo {
  readonly name: string;
  /** What it was trained on. */
  readonly sentences: number;
  readonly words: number;
  readonly tagged: boolean;
  readonly credits: readonly string[];
}

export interface NucleusModel {
  readonly info: NucleusInfo;
  /** The counts behind P(T) · P(S|T). */
  readonly counts: KeyTable;
  readonly mergers: readonly Merger[];
  readonly guide: Guide;
}

/** The structure with just those tags that count: none, for a model that is not `tagged`. */
export function withUsableTags({ words, blocks }: Tds, tagged: boolean): Tds {
  const tags = usableTags(words);
  return { words: words.map((word, w) => ({ ...word, tag: tagged ? tags[w] : '' })), blocks };
}
