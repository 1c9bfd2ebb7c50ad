// Footnote 12, first case: which children of a phrase a `CC` or `CONJP` coordinates.
import { NO_BLOCK } from '../../tds/tds.ts';
import { hasBlock, isWord, type Draft, type Node } from './draft.ts';
import { isInsideName } from './names.ts';

/** The items between separators: "a b, c and d" has three stretches. */
interface Stretch {
  readonly items: Node[];
  /** Whether a coordinator, and not just a comma, comes before it. */
  readonly coordinated: boolean;
}

/** Two or more children of the phrase in order, or null if it coordinates nothing. */
export function coordinatedConjuncts(draft: Draft, { kind, children }: Node): Node[] | null {
  if (!children.some(isCoordinator)) return null;
  const stretches = stretchesOf(draft, children);
  const last = stretches.findLastIndex((stretch) => stretch.coordinated);
  if (last < 1) return null;
  const family = kind.base === 'UCP' ? null : sharedFamily(stretches, last);
  const conjuncts = family === null ? unlikeItems(stretches, last) : likeItems(stretches, family);
  return conjuncts.length > 1 ? conjuncts : null;
}

function isCoordinator(node: Node): boolean {
  return node.kind.coordinator && node.offer === NO_BLOCK;
}

/** Parentheses, false starts and the "no" of "No, but I can" are no conjuncts. */
function isAside({ kind: { base }, parent }: Node): boolean {
  return (
    base === 'PRN' || base === 'EDITED' || (base === 'INTJ' && parent?.kind.family === 'clause')
  );
}

function stretchesOf(draft: Draft, children: readonly Node[]): Stretch[] {
  const stretches: Stretch[] = [];
  let separated = true;
  let coordinated = false;
  for (const child of children) {
    if (hasBlock(child) && !isAside(child)) {
      if (separated)
        stretches.push({ items: [], coordinated: coordinated && stretches.length > 0 });
      stretches[stretches.length - 1].items.push(child);
      separated = coordinated = false;
    } else if (child.kind.separator && child.offer === NO_BLOCK && !isInsideName(draft, child)) {
      separated = true;
      coordinated ||= child.kind.coordinator;
    }
  }
  return stretches;
}

/** The family of the nearest item before the last coordinator that has its like after it. */
function sharedFamily(stretches: readonly Stretch[], last: number): string | null {
  const after = new Set<string>();
  for (let s = last; s < stretches.length; s++)
    for (const item of stretches[s].items) after.add(item.kind.family);
  for (let s = last - 1; s >= 0; s--) {
    const alike = stretches[s].items.filter((item) => after.has(item.kind.family));
    const nearest = alike.findLast(isMain) ?? alike.at(-1);
    if (nearest !== undefined) return nearest.kind.family;
  }
  return null;
}

function likeItems(stretches: readonly Stretch[], family: string): Node[] {
  const conjuncts: Node[] = [];
  let compounds = false;
  for (const [s, { items, coordinated }] of stretches.entries()) {
    const alike = items.filter((item) => item.kind.family === family);
    if (alike.length === 0) {
      const flanked = coordinated || stretches[s + 1]?.coordinated === true;
      if (flanked && items.length === 1 && (s === 0 || isMain(items[0]))) conjuncts.push(items[0]);
    } else if (family === 'noun') {
      // "Oil prices and gas bills" joins the last nouns, but "oil and gas prices" the first.
      const sharesHead = s === stretches.length - 1 && !compounds && isWord(alike[0]);
      conjuncts.push(alike[sharesHead ? 0 : alike.length - 1]);
      compounds ||= alike.length > 1;
    } else if (isWord(alike[0])) conjuncts.push(alike[alike.length - 1]);
    else conjuncts.push(...alike);
  }
  return conjuncts;
}

/** "Tired, in debt and a failure": one item of each stretch. */
function unlikeItems(stretches: readonly Stretch[], last: number): Node[] {
  const conjuncts = stretches
    .slice(0, last)
    .map(({ items }) => items.findLast(isMain) ?? items[items.length - 1]);
  const { items } = stretches[last];
  conjuncts.push(items.find(isMain) ?? items[0]);
  return conjuncts;
}

const MODIFIERS = new Set(['adverb', 'PP', 'SBAR', 'INTJ']);

function isMain(item: Node): boolean {
  return !MODIFIERS.has(item.kind.family);
}
