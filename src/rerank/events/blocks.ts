// The events of the Block Generation and Block Expansion Models (Sangati 2010, section 3.1).
import { join, NONE, STOP } from '../../base/symbols.ts';
import { F, type EventKind } from './event.ts';
import { categorySymbol, LEFT, RIGHT, type View } from './view.ts';

/**
 * The root; then for each block and side its dependents from left to right, and STOP. The subject
 * is the dependent, or -1 for STOP; the other is its left sibling.
 */
const generation = (name: string, identity: (view: View, block: number) => number): EventKind => ({
  name,
  fields: [F.governorCategory, F.side, F.previous, F.item],
  generate(view, event, emit) {
    const { values } = event;
    const next = (governor: number, dependent: number): void => {
      values[F.item] = dependent < 0 ? STOP : identity(view, dependent);
      event.block = dependent < 0 ? governor : dependent;
      event.subject = dependent;
      emit();
      values[F.previous] = values[F.item];
      event.other = dependent;
    };
    values[F.governorCategory] = values[F.side] = values[F.previous] = NONE;
    event.other = -1;
    next(-1, 0);
    for (let b = 0; b < view.outlines.length; b++) {
      values[F.governorCategory] = categorySymbol(view.tds.blocks[b].original);
      for (let side = LEFT; side <= RIGHT; side++) {
        values[F.side] = side;
        values[F.previous] = NONE;
        event.other = -1;
        for (const d of view.outlines[b].dependents) if (view.side(d) === side) next(b, d);
        next(b, -1);
      }
    }
  },
});

/** As in the author's program, a block's punctuation is part of its identity. */
export const GENERATION = generation('punctuated generation', (view, block) =>
  view.outlines[block].words.reduce((symbol, w) => {
    const { role } = view.tds.words[w];
    return role === 'functional' || role === 'punctuation' ? join(symbol, view.words[w]) : symbol;
  }, view.categories[block]),
);

/** All that a model file of version 1 has. It is still counted, so that such a model can grow. */
export const PLAIN_GENERATION = generation('generation', (view, block) => view.identity(block));

/** Each block's list of elements, given its derived category. */
export const EXPANSION: EventKind = {
  name: 'expansion',
  fields: [F.categories, F.item],
  generate(view, event, emit) {
    for (let b = 0; b < view.outlines.length; b++) {
      event.values[F.categories] = categorySymbol(view.tds.blocks[b].derived);
      event.values[F.item] = elementsSymbol(view, b);
      event.block = b;
      emit();
    }
  },
};

/** Visits a block's elements in order. A run of content words is one, and punctuation is none. */
export function forEachElement(
  view: View,
  block: number,
  visit: (word: number, conjunct: number) => void,
): void {
  const { words, conjuncts, head } = view.outlines[block];
  let c = 0;
  for (const w of words) {
    for (; c < conjuncts.length && view.outlines[conjuncts[c]].head < w; c++)
      visit(-1, conjuncts[c]);
    const { role } = view.tds.words[w];
    if (role === 'content' ? w === head : role !== 'punctuation') visit(w, -1);
  }
  for (; c < conjuncts.length; c++) visit(-1, conjuncts[c]);
}

function elementsSymbol(view: View, block: number): number {
  let symbol = NONE;
  forEachElement(view, block, (word, conjunct) => {
    if (word < 0) symbol = join(symbol, view.identity(conjunct));
    else if (word !== view.outlines[block].head) symbol = join(symbol, view.words[word]);
    else symbol = join(symbol, categorySymbol(view.tds.blocks[block].original));
  });
  return symbol;
}
