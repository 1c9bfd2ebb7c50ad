// Whether a dependent of a verb is a circumstance ("last week") or a participant. Function tags
// say so where the tree has them. Parsers' trees have none, and there a logistic regression decides.
import { setOf } from '../../base/tables.ts';
import trained from './circumstantial.generated.json' with { type: 'json' };
import { lowerForm, type Draft, type DraftBlock, type Node } from './draft.ts';
import { isTimeWord } from '../time-words.ts';

/** Each has weights of its own, as the same clue means different things in an NP and a clause. */
export const PHRASE_TYPES = ['NP', 'S', 'SBAR', 'other'] as const;

/** For each phrase type and each slot of `cluesOf`, the weight of each value. */
const WEIGHTS = (trained.weights as [string, number][][][]).map((slots) =>
  slots.map((pairs) => new Map(pairs)),
);

/** These never open an object clause, not even right after the verb, where objects are likeliest. */
const SUBORDINATORS = setOf(
  'after although as because before once since though till unless until whenever whereas while whilst',
);

export function isCircumstantial(draft: Draft, block: DraftBlock): boolean {
  const { kind } = block.node;
  if (kind.circumstantial || draft.hasFunctionTags) return kind.circumstantial;
  // The commonest dependent by far, and never a circumstance.
  if (draft.leaves[block.head].kind.base === 'PRP') return false;
  if (kind.base === 'SBAR' && SUBORDINATORS.has(lowerForm(draft, block.node.start))) return true;
  const weights = WEIGHTS[phraseType(block.node)];
  const clues = cluesOf(draft, block);
  let score = 0;
  for (let slot = 0; slot < clues.length; slot++) score += weights[slot].get(clues[slot]) ?? 0;
  return score > 0;
}

export function phraseType({ kind }: Node): number {
  const type = (PHRASE_TYPES as readonly string[]).indexOf(kind.base);
  return type === -1 ? PHRASE_TYPES.length - 1 : type;
}

/** Unlike "because" or "while", which share their tag, these can open an object clause. */
const COMPLEMENTISERS = new Set(['that', 'whether', 'if', 'for', 'like']);

/** What the classifier sees of a block. None of it may depend on function tags. */
export function cluesOf(draft: Draft, block: DraftBlock): string[] {
  const { node } = block;
  const head = lowerForm(draft, block.head);
  const first = lowerForm(draft, node.start);
  const { base } = draft.leaves[node.start].kind;
  const firstTag = base === 'IN' && COMPLEMENTISERS.has(first) ? first : base;
  const verb = draft.blocks[block.parent].head;
  const stem = stemOf(lowerForm(draft, verb));
  const before = sister(node, -1);
  const after = sister(node, 1);
  const place = `${node.parent?.kind.base} ${before} ${after}`;
  return [
    node.kind.base,
    head,
    isTimeWord(head)
      ? `time ${node.start < verb ? after : ''}`
      : draft.leaves[block.head].kind.base,
    first,
    firstTag,
    stem,
    place,
    before,
    after,
    node.start < verb ? sister(node, 2) : 'after the verb',
    `${firstTag} ${before}`,
    node.kind.base === 'NP' ? '' : `${stem} ${node.kind.base === 'S' ? firstTag : first}`,
  ];
}

function sister({ parent, rank }: Node, offset: number): string {
  const at = rank + offset;
  return parent !== null && at >= 0 && at < parent.children.length
    ? parent.children[at].kind.base
    : '';
}

/** A crude stem, which lets "use", "used" and "using" share their weights. */
function stemOf(verb: string): string {
  if (verb.length < 3) return verb;
  if (verb.endsWith('ing')) return verb.slice(0, -3);
  if (verb.endsWith('ed') || verb.endsWith('es')) return verb.slice(0, -2);
  return verb.endsWith('s') || verb.endsWith('e') ? verb.slice(0, -1) : verb;
}
