// Counts each verb's frames, and keeps their shortest sentences as examples.
import { addCount, remember } from '../base/tables.ts';
import { withFunctions } from '../convert/functions/functions.ts';
import { sameForms, type Tds, type Word } from '../tds/tds.ts';
import { isStemmed, usesOf, verbKey, type Use } from './frames.ts';
import { queryFor } from './query.ts';
import { irregularBase, stemOf } from './stems.ts';

/** A run of words: the verb, what fills a function of its frame, or neither. */
export interface Piece {
  readonly text: string;
  readonly verb?: true;
  readonly function?: string;
}

export interface Example {
  /** Its index in the document. */
  readonly sentence: number;
  readonly pieces: readonly Piece[];
}

export interface FrameCount {
  readonly frame: string;
  /** A number of verb blocks: just those that `query` finds. */
  readonly count: number;
  readonly query: string;
  readonly examples: readonly Example[];
}

export interface VerbCount {
  readonly verb: string;
  readonly count: number;
  readonly query: string;
  readonly frames: readonly FrameCount[];
}

interface Tally {
  count: number;
  readonly shortest: { sentence: number; tds: Tds; use: Use }[];
}

const EXAMPLES = 2;
/** Longer runs of words are cut. */
const MOST_WORDS = 6;
/** A base form names its verb, however rare it is beside the others. */
const BASE_WEIGHT = 1e9;

export class ValencyCounter {
  private readonly verbs = new Map<
    string,
    { names: Map<string, number>; frames: Map<string, Tally> }
  >();

  add(tds: Tds, sentence: number): void {
    for (const use of usesOf(tds)) {
      const { names, frames } = remember(this.verbs, verbKey(use.word), () => ({
        names: new Map<string, number>(),
        frames: new Map<string, Tally>(),
      }));
      addCount(names, ...nameOf(use.word));
      const tally = remember(frames, use.frame, (): Tally => ({ count: 0, shortest: [] }));
      tally.count++;
      if (tally.shortest.some((kept) => sameForms(kept.tds.words, tds.words))) continue;
      tally.shortest.push({ sentence, tds, use });
      tally.shortest.sort((a, b) => a.tds.words.length - b.tds.words.length).splice(EXAMPLES);
    }
  }

  /** Verbs and their frames stand by falling count. */
  result(): VerbCount[] {
    const verbs = [...this.verbs.values()].map(({ names, frames }): VerbCount => {
      const [[verb]] = [...names].sort((a, b) => b[1] - a[1]);
      const counted = [...frames].map(([frame, { count, shortest }]) => ({
        frame,
        count,
        query: queryFor(['verb', verb], ['frame', frame]),
        examples: shortest.map(({ sentence, tds, use }) => ({
          sentence,
          pieces: piecesOf(withFunctions(tds), use),
        })),
      }));
      return {
        verb,
        count: counted.reduce((sum, { count }) => sum + count, 0),
        query: queryFor(['verb', verb]),
        frames: counted.sort((a, b) => b.count - a.count),
      };
    });
    return verbs.sort((a, b) => b.count - a.count || (a.verb < b.verb ? -1 : 1));
  }
}

/** Whether someone who types this means the verb. An English one answers to any of its forms. */
export function isVerbNamed({ verb }: VerbCount, typed: string): boolean {
  return stemOf(verb) === stemOf(typed.toLowerCase());
}

/** Only a lemma, a listed base or a form that occurs can be a name: a stem may be no word. */
function nameOf(word: Word): [name: string, weight: number] {
  if (!isStemmed(word)) return [verbKey(word), word.lemma === undefined ? 1 : BASE_WEIGHT];
  const form = word.form.toLowerCase();
  const base = irregularBase(form) ?? (/^VBP?$/.test(word.tag) ? form : undefined);
  return base === undefined ? [form, 1] : [base, BASE_WEIGHT];
}

function piecesOf({ words, blocks }: Tds, { block, members }: Use): Piece[] {
  const owners: (number | undefined)[] = [];
  for (const [b, { parent }] of blocks.entries())
    owners[b] = members.includes(b) ? b : owners[parent];
  owners[block] = block;
  const runs: { owner?: number; words: Word[] }[] = [];
  for (const word of words) {
    // The verb's block also holds marks and conjunctions, which should not stand out.
    const owner = word.block === block && word.role !== 'content' ? undefined : owners[word.block];
    const last = runs.at(-1);
    if (last && last.owner === owner) last.words.push(word);
    else runs.push({ owner, words: [word] });
  }
  return runs.map(({ owner, words: run }, i) => {
    const forms = run.map(({ form }) => form);
    if (forms.length > MOST_WORDS) {
      const opens = i === 0 && owner === undefined;
      forms.splice(opens ? 0 : MOST_WORDS - 2, forms.length - MOST_WORDS + 2, '…');
    }
    const text = forms.join(' ');
    if (owner === undefined) return { text };
    return owner === block ? { text, verb: true } : { text, function: blocks[owner].function };
  });
}
