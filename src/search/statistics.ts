import { sumOf } from '../base/arrays.ts';
import { addCount } from '../base/tables.ts';
import { withFunctions } from '../convert/functions/functions.ts';
import { CATEGORIES, type Category, type Tds } from '../tds/tds.ts';
import { isTransferred, junctionSizes, transferrers } from './features.ts';
import type { Searched } from './match.ts';
import { queryFor, type ValueKey } from './query.ts';
import { ValencyCounter, type VerbCount } from './valency.ts';

export interface Bar {
  readonly label: string;
  /** A number of blocks: just those that `query` finds. */
  readonly count: number;
  readonly query: string;
  /** The category that the blocks are transferred to or, for junctions, originally have. */
  readonly category?: Category;
}

export interface Statistics {
  readonly sentences: number;
  readonly words: number;
  readonly blocks: number;
  readonly transferred: number;
  readonly junctions: number;
  /** Bars stand by falling count, except that sizes rise. */
  readonly functions: Bar[];
  readonly transferences: Bar[];
  readonly transferrers: Bar[];
  readonly junctionSizes: Bar[];
  readonly junctionCategories: Bar[];
  readonly conjunctions: Bar[];
  readonly verbs: VerbCount[];
}

type Counts = Map<string, number>;
type Table = 'function' | 'transference' | 'transferrer' | 'junction' | 'original' | 'conjunction';

export function statisticsOf(sentences: Iterable<Pick<Searched, 'tds'>>): Statistics {
  const counter = new StatisticsCounter();
  for (const { tds } of sentences) counter.add(tds);
  return counter.result();
}

/** Takes a document's sentences one by one, with null for one that has no structure. */
export class StatisticsCounter {
  private readonly tables: Record<Table, Counts> = {
    function: new Map(),
    transference: new Map(),
    transferrer: new Map(),
    junction: new Map(),
    original: new Map(),
    conjunction: new Map(),
  };
  private readonly totals = { sentences: 0, words: 0, blocks: 0 };
  private readonly valency = new ValencyCounter();
  private index = -1;

  add(given: Tds | null): void {
    this.index++;
    if (given === null) return;
    const tds = withFunctions(given);
    this.totals.sentences++;
    this.totals.words += tds.words.length;
    this.totals.blocks += tds.blocks.length;
    countBlocks(tds, this.tables);
    this.valency.add(tds, this.index);
  }

  result(): Statistics {
    return { ...this.totals, ...chartsOf(this.tables), verbs: this.valency.result() };
  }
}

function chartsOf(
  tables: Record<Table, Counts>,
): Omit<Statistics, 'sentences' | 'words' | 'blocks' | 'verbs'> {
  const bars = (key: Table): Bar[] => barsOf(key, tables[key]);
  const sum = (key: Table): number => sumOf([...tables[key].values()]);
  return {
    transferred: sum('transference'),
    junctions: sum('junction'),
    functions: bars('function').map((bar) => ({ ...bar, query: `${bar.query} -is:conjunct` })),
    transferences: bars('transference').map((bar) => ({
      ...bar,
      label: bar.label.replace('>', ' → '),
      category: categoryAtEnd(bar.label),
    })),
    transferrers: bars('transferrer'),
    junctionSizes: bars('junction').sort((a, b) => Number(a.label) - Number(b.label)),
    junctionCategories: bars('original').map((bar) => ({
      ...bar,
      query: `is:junction ${bar.query}`,
      category: categoryAtEnd(bar.label),
    })),
    conjunctions: bars('conjunction'),
  };
}

function countBlocks(tds: Tds, tables: Record<Table, Counts>): void {
  const count = (table: Table, value: string): void => addCount(tables[table], value);
  for (const block of tds.blocks) {
    if (block.function !== undefined && !block.conjunct) count('function', block.function);
    if (isTransferred(block)) count('transference', `${block.original}>${block.derived}`);
    if (block.kind === 'junction') count('original', block.original);
  }
  for (const text of transferrers(tds)) if (text !== '') count('transferrer', text);
  for (const size of junctionSizes(tds)) if (size > 0) count('junction', String(size));
  // A junction counts once for a conjunction, however often it repeats it.
  const seen = new Set<string>();
  for (const { role, form, block } of tds.words) {
    if (role !== 'conjunction') continue;
    const lower = form.toLowerCase();
    if (!seen.has(`${block} ${lower}`)) count('conjunction', lower);
    seen.add(`${block} ${lower}`);
  }
}

function barsOf(key: ValueKey, counts: Counts): Bar[] {
  const bars = [...counts].map(([label, count]) => ({
    label,
    count,
    query: queryFor([key, label]),
  }));
  return bars.sort((a, b) => b.count - a.count || (a.label < b.label ? -1 : 1));
}

function categoryAtEnd(label: string): Category | undefined {
  return CATEGORIES.find((category) => label.endsWith(category));
}
