// Footnote 12: which children of a phrase are the conjuncts of a junction.
import { NO_BLOCK } from '../tds/tds.ts';
import { isCircumstantial } from './circumstantial.ts';
import { isWord, type Draft, type Node } from './draft.ts';

/** Two or more children of the phrase in order, or null if it holds no junction. */
export function conjunctsOf(draft: Draft, phrase: Node): Node[] | null {
  const coordinator = lastCoordinator(draft, phrase.children);
  const conjuncts =
    coordinator === -1 ? juxtaposed(draft, phrase) : coordinated(phrase.children, coordinator);
  return conjuncts !== null && conjuncts.length > 1 ? conjuncts : null;
}

/** Whether a child has a block that could be a conjunct. Asides and false starts cannot. */
function isItem(node: Node): boolean {
  return node.block !== NO_BLOCK && node.kind.base !== 'PRN' && node.kind.base !== 'EDITED';
}

/** The index of the last coordinator that has items on both sides, or -1. */
function lastCoordinator(draft: Draft, children: readonly Node[]): number {
  let found = -1;
  let pending = -1;
  let seen = false;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (isItem(child)) {
      found = pending;
      seen = true;
    } else if (seen && child.kind.coordinator && !insideName(draft, child)) pending = i;
  }
  return found;
}

function insideName({ words }: Draft, { start, end }: Node): boolean {
  const { block } = words[start - 1];
  return block !== NO_BLOCK && block === words[end]?.block;
}

/** The items between separators: "a b , c and d" has three stretches. */
interface Stretch {
  readonly items: Node[];
  /** Whether a coordinator, and not just a comma, comes before it. */
  readonly coordinated: boolean;
}

function stretchesOf(children: readonly Node[]): Stretch[] {
  const stretches: Stretch[] = [];
  let separated = true;
  let coordinated = false;
  for (const child of children) {
    if (isItem(child)) {
      if (separated) stretches.push({ items: [], coordinated });
      stretches[stretches.length - 1].items.push(child);
      separated = coordinated = false;
    } else if (child.kind.separator) {
      separated = true;
      coordinated ||= child.kind.coordinator;
    }
  }
  return stretches;
}

function coordinated(children: readonly Node[], coordinator: number): Node[] {
  const family = sharedFamily(children, coordinator);
  const stretches = stretchesOf(children);
  const last = stretches.findLastIndex((stretch) => stretch.coordinated);
  const conjuncts: Node[] = [];
  for (const [s, { items, coordinated }] of stretches.entries()) {
    const alike = items.filter((item) => item.kind.family === family);
    if (alike.length === 0) {
      const flanks = coordinated || stretches[s + 1]?.coordinated;
      if (family === null ? s <= last : flanks && items.length === 1 && !isModifier(items[0]))
        conjuncts.push(s === last ? (items.find((item) => !isModifier(item)) ?? items[0]) : items[items.length - 1]);
    } else if (!isWord(alike[0]) && family !== 'noun') conjuncts.push(...alike);
    else conjuncts.push(alike[alike.length - 1]);
  }
  return conjuncts;
}

function isModifier({ kind }: Node): boolean {
  return kind.family === 'adverb' || kind.base === 'PP' || kind.base === 'SBAR' || kind.base === 'INTJ';
}

/** The family of the nearest item before the coordinator that has its like after it. */
function sharedFamily(children: readonly Node[], coordinator: number): string | null {
  const after = new Set<string>();
  for (let i = coordinator + 1; i < children.length; i++)
    if (isItem(children[i])) after.add(children[i].kind.family);
  for (let i = coordinator - 1; i >= 0; i--)
    if (isItem(children[i]) && after.has(children[i].kind.family)) return children[i].kind.family;
  return null;
}

/** Sister phrases with one label and no coordinator: an apposition, or clauses in a row. */
function juxtaposed(draft: Draft, phrase: Node): Node[] | null {
  let first: Node | null = null;
  let conjuncts: Node[] | null = null;
  for (const child of phrase.children) {
    if (!isItem(child)) continue;
    if (first === null) first = child;
    else if (child.kind.base === first.kind.base && !isWord(child) && !isCircumstantial(draft, child))
      (conjuncts ??= [first]).push(child);
  }
  return conjuncts;
}
