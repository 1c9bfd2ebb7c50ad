// The events of the mended model. From a block's content word outwards, each side is a sequence of
// items: the block's other words, its conjuncts and its dependents, and then STOP. So every word of
// the sentence is generated once, in its place among the others.
import { NO_BLOCK } from '../../tds/tds.ts';
import { join, NONE, STOP, symbolOf } from '../../base/symbols.ts';
import { F, type Event, type EventKind } from './event.ts';
import { LEFT, RIGHT, type View } from './view.ts';
import { setWord } from './words.ts';

const MARKER = symbolOf(' marker');

/** A word of the block, or else a conjunct or dependent, whose head is then the position. */
interface Item {
  readonly position: number;
  readonly child: number;
}

/** For each block, its items in the order of the sentence. */
function itemsOf({ tds, outlines }: View): Item[][] {
  const items = outlines.map((): Item[] => []);
  for (let position = 0; position < tds.words.length; position++) {
    let child = tds.words[position].block;
    items[child].push({ position, child: -1 });
    // The head of a first conjunct is its junction's too.
    for (; child > 0 && outlines[child].head === position; child = tds.blocks[child].parent)
      items[tds.blocks[child].parent].push({ position, child });
  }
  return items;
}

/** A block's categories and kind, without its words. */
function blockClass(view: View, block: number): number {
  return view.categories[block] * 2 + Number(view.tds.blocks[block].kind === 'junction');
}

function itemSymbol(view: View, block: number, { position, child }: Item): number {
  if (child >= 0) {
    const marked = Number(view.markers[child] >= 0);
    return blockClass(view, child) * 4 + marked * 2 + Number(view.tds.blocks[child].conjunct);
  }
  if (position === view.markers[block]) return MARKER;
  return join(view.tags[position], symbolOf(view.tds.words[position].role));
}

/** Next to the content word, within four words of it, or further. */
function nearness(distance: number): number {
  return distance === 0 ? 0 : distance <= 4 ? 1 : 2;
}

/** For each block, the first and last position of all that it dominates. */
function reachOf(view: View): { first: number[]; last: number[] } {
  const first = view.outlines.map((block) => block.first);
  const last = view.outlines.map((block) => block.last);
  for (let b = first.length - 1; b > 0; b--) {
    const { parent } = view.tds.blocks[b];
    first[parent] = Math.min(first[parent], first[b]);
    last[parent] = Math.max(last[parent], last[b]);
  }
  return { first, last };
}

/** The subject is the position of the item, or -1 for STOP; the other is the governing block. */
export const ITEMS: EventKind = {
  name: 'items',
  fields: [
    F.governorWord,
    F.governorTag,
    F.governorCategory,
    F.side,
    F.governorMarker,
    F.distance,
    F.previous,
    F.item,
  ],
  generate(view, event, emit) {
    const { values } = event;
    const reach = reachOf(view);
    const allItems = itemsOf(view);
    setRoot(view, event);
    emit();
    for (let b = 0; b < allItems.length; b++) {
      const { head } = view.outlines[b];
      const items = allItems[b];
      const centre = items.findIndex(({ position }) => position === head);
      const marker = view.markers[b];
      values[F.governorWord] = view.words[head];
      values[F.governorTag] = view.tags[head];
      values[F.governorCategory] = blockClass(view, b) * 2 + Number(view.tds.blocks[b].conjunct);
      event.other = b;
      for (let step = -1; step <= 1; step += 2) {
        values[F.side] = step < 0 ? LEFT : RIGHT;
        values[F.previous] = values[F.distance] = NONE;
        // The marker is chosen with the block, and is owed until its place comes.
        values[F.governorMarker] = (marker - head) * step > 0 ? view.tagAt(marker) : NONE;
        for (let i = centre + step; i >= 0 && i < items.length; i += step) {
          const { position, child } = items[i];
          values[F.item] = itemSymbol(view, b, items[i]);
          event.block = child < 0 ? b : child;
          event.subject = position;
          emit();
          const edge = child < 0 ? position : (step < 0 ? reach.first : reach.last)[child];
          if (position === marker) values[F.governorMarker] = NONE;
          values[F.previous] = values[F.item];
          values[F.distance] = nearness(Math.abs(edge - head));
        }
        values[F.item] = STOP;
        event.block = b;
        event.subject = -1;
        emit();
      }
    }
  },
};

function setRoot(view: View, event: Event): void {
  const position = view.outlines[0].head;
  for (const field of ITEMS.fields) event.values[field] = NONE;
  event.values[F.item] = itemSymbol(view, NO_BLOCK, { position, child: 0 });
  event.block = 0;
  event.subject = position;
  event.other = NO_BLOCK;
}

/** Which preposition or the like marks a block. The subject is its position. */
export const MARKERS: EventKind = {
  name: 'markers',
  fields: [F.governorWord, F.governorTag, F.side, F.categories, F.word, F.tag, F.distance],
  generate(view, event, emit) {
    const { values } = event;
    for (const [b, marker] of view.markers.entries()) {
      if (marker < 0) continue;
      const { governor } = view.outlines[b];
      const head = governor === NO_BLOCK ? -1 : view.outlines[governor].head;
      setWord(view, event, marker);
      values[F.categories] = view.categories[b];
      values[F.governorWord] = view.wordAt(head);
      values[F.governorTag] = view.tagAt(head);
      values[F.side] = marker < head ? LEFT : RIGHT;
      values[F.distance] = nearness(Math.abs(marker - head) - 1);
      emit();
    }
  },
};

/** The words that are neither a block's head nor its marker. The subject is the position. */
export const OTHER_WORDS: EventKind = {
  name: 'other words',
  fields: [F.governorWord, F.governorTag, F.tag, F.word],
  generate(view, event, emit) {
    for (const [w, { block, role }] of view.tds.words.entries()) {
      const { head } = view.outlines[block];
      if (w === head || w === view.markers[block]) continue;
      setWord(view, event, w);
      const lexical = role === 'functional' || role === 'content';
      event.values[F.governorWord] = lexical ? view.words[head] : NONE;
      event.values[F.governorTag] = view.tags[head];
      emit();
    }
  },
};
