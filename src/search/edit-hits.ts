// One edit, made at every hit of a query in a sentence.
import { keepingOriginal, withStructure, type Sentence } from '../document/sentence.ts';
import { applyStep } from '../edit/apply.ts';
import { describeStep } from '../edit/describe.ts';
import type { Step } from '../edit/step.ts';
import { blockIds } from '../tds/identity.ts';
import type { FunctionLabels } from '../tds/labels.ts';
import { dominates, outline } from '../tds/outline.ts';
import { quoteBlock, quoteWord } from '../tds/quote.ts';
import type { Category, Role, Tds } from '../tds/tds.ts';
import { compileQuery } from './match.ts';
import type { Query } from './query.ts';

type BlockEdit = Readonly<
  | { field: 'original' | 'derived'; value: Category }
  | { field: 'function'; value: string }
  /** The new governor is the nearest block in that direction which the query finds. */
  | { field: 'above' | 'before' | 'after'; value: Query }
>;
type WordEdit = Readonly<
  /** A feature is `Case=Nom`, or `Case=` to remove it. The word keeps its others. */
  { field: 'tag' | 'lemma' | 'feature'; value: string } | { field: 'role'; value: Role }
>;
type StatusEdit = Readonly<{ field: 'status'; value: 'accepted' | 'flagged' | 'edited' }>;

export interface HitPlan {
  readonly query: Query;
  readonly edit: BlockEdit | WordEdit | StatusEdit;
  readonly labels?: FunctionLabels;
}

export interface Outcome {
  /** Counts the sentence's hits from 0. */
  readonly hit: number;
  /** The change, or why there is none. */
  readonly what: string;
  readonly refused: boolean;
  /** With this hit and the earlier ones edited. */
  readonly sentence: Sentence;
}

/** A step for the structure as the earlier hits have left it, or why there is none. */
type Hit = (tds: Tds) => Step | string;

function isOfWord(edit: HitPlan['edit']): edit is WordEdit {
  return ['tag', 'lemma', 'feature', 'role'].includes(edit.field);
}

function withFeatures(old: string | undefined, given: string): string {
  const nameOf = (feature: string): string => feature.split('=')[0];
  const features = given.replace(/\s*([=,])\s*/g, '$1').split(/[\s|]+/);
  const kept = old?.split('|').filter((own) => !features.map(nameOf).includes(nameOf(own)));
  return [...(kept ?? []), ...features.filter((feature) => /[^=]$/.test(feature))].join('|');
}

function wordStep(tds: Tds, word: number, { field, value }: WordEdit): Step | string {
  if (field === 'role') return { type: 'set-role', word, role: value };
  const { form, tag, lemma = '_', features } = tds.words[word];
  const wanted = field === 'feature' ? withFeatures(features, value) : value;
  const sorted = (text: string): string => text.split('|').sort().join();
  if (sorted({ tag, lemma, feature: features ?? '' }[field]) === sorted(wanted))
    return `The ${field} of ${quoteWord(tds, word)} is already so.`;
  return { type: 'set-token', word, form, tag, [field === 'feature' ? 'features' : field]: wanted };
}

function blockStep(tds: Tds, block: number, edit: BlockEdit): Step | string {
  const { field, value } = edit;
  if (field === 'function') return { type: 'set-function', block, function: value };
  if (typeof value === 'string')
    return { type: 'set-category', block, which: field as 'original', category: value };
  const outlines = outline(tds);
  // How far a block lies in the wanted direction. Among ancestors, the nearer has the higher index.
  const distance = (b: number): number =>
    field === 'above'
      ? Number(dominates(tds, b, block)) * (block - b)
      : (outlines[b].head - outlines[block].head) * (field === 'after' ? 1 : -1);
  const governor = compileQuery(value)({ tds, status: 'untouched' })
    ?.blocks.filter((b) => distance(b) > 0 && !dominates(tds, block, b))
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
  if (governor !== undefined) return { type: 'attach', block, governor };
  return `No block ${field} ${quoteBlock(tds, block)} fits the new governor’s description.`;
}

/** The hits are the blocks of the query's first pattern, and in them the words that it names. */
function hitsIn(sentence: Sentence, { patterns }: Query, edit: BlockEdit | WordEdit): Hit[] {
  const { tds } = sentence;
  if (!tds || patterns.length === 0) return [];
  const blocks = compileQuery({ patterns: [patterns[0]] })(sentence)?.blocks ?? [];
  if (!isOfWord(edit)) {
    // A change of governor numbers the blocks anew.
    const ids = blockIds(tds);
    return blocks.map((b) => (now) => {
      const block = blockIds(now).indexOf(ids[b]);
      if (block >= 0) return blockStep(now, block, edit);
      return `An earlier hit’s change has undone the junction ${quoteBlock(tds, b)}.`;
    });
  }
  const own = patterns[0].filter((term) => !('pattern' in term));
  const named = compileQuery({ patterns: [own] })(sentence)?.words ?? [];
  const outlines = outline(tds);
  const words = blocks.flatMap((b) => {
    const inBlock = named.filter((w) => tds.words[w].block === b);
    return inBlock.length > 0 ? inBlock : outlines[b].head;
  });
  return [...new Set(words)].sort((a, b) => a - b).map((w) => (now) => wordStep(now, w, edit));
}

function statusOutcome(sentence: Sentence, { value: status }: StatusEdit): Outcome {
  const refused = sentence.status === status || (!sentence.tds && status !== 'flagged');
  const reason = sentence.tds ? `The sentence is already ${status}.` : 'It has no structure.';
  if (refused) return { hit: 0, what: reason, refused, sentence };
  const what = `From ${sentence.status} to ${status}`;
  return { hit: 0, what, refused, sentence: { ...keepingOriginal(sentence), status } };
}

function describe(before: Tds, after: Tds, step: Step, { edit, labels }: HitPlan): string {
  if (step.type !== 'set-token') return describeStep(before, step, labels);
  const field = edit.field === 'feature' ? 'features' : (edit.field as 'tag' | 'lemma');
  const [old, made] = [before, after].map(({ words }) => words[step.word][field] ?? 'none');
  return `${quoteWord(before, step.word)}: from ${old} to ${made}`;
}

/** What becomes of each hit in turn, or of `only` those. None if the query does not find it. */
export function editHits(given: Sentence, plan: HitPlan, only?: readonly number[]): Outcome[] {
  const { query, edit } = plan;
  if (!compileQuery(query)(given)) return [];
  if (edit.field === 'status') return [statusOutcome(given, edit)];
  let sentence = given;
  return hitsIn(given, query, edit).flatMap((stepFor, hit): Outcome | [] => {
    const { tds } = sentence;
    if (!tds || (only && !only.includes(hit))) return [];
    const step = stepFor(tds);
    if (typeof step === 'string') return { hit, what: step, refused: true, sentence };
    const result = applyStep(tds, step);
    if (!result.ok) return { hit, what: result.reason, refused: true, sentence };
    sentence = withStructure(sentence, result.tds);
    return { hit, what: describe(tds, result.tds, step, plan), refused: false, sentence };
  });
}
