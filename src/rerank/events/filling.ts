// The events of the Word Filling Model (Sangati 2010, equation 4 and footnotes 6 and 7).
import { NO_BLOCK } from '../../tds/tds.ts';
import { NONE } from '../../base/symbols.ts';
import { F, type Event, type EventKind } from './event.ts';
import { categorySymbol, LEFT, RIGHT, type View } from './view.ts';

/** Stands for the tag of the conjunct before, where there is none. */
const FIRST_CONJUNCT = 1;

/** A block of a junction takes its sibling, and its marker if it has none, from the junction. */
interface Place {
  readonly sibling: number;
  readonly marker: number;
  readonly conjunct: number;
}

/**
 * The content word of each standard block, once for each content word of its governor. The
 * subject is the position of the word, and the other that of the governing word.
 */
export const FILLING: EventKind = {
  name: 'filling',
  fields: [
    F.governorWord,
    F.governorTag,
    F.word,
    F.tag,
    F.categories,
    F.functional,
    F.marker,
    F.side,
    F.distance,
    F.previous,
    F.conjunct,
    F.grandparent,
  ],
  generate(view, event, emit) {
    const { values } = event;
    const places = placesOf(view);
    for (let b = 0; b < places.length; b++) {
      if (view.tds.blocks[b].kind === 'junction') continue;
      const { head, governor } = view.outlines[b];
      const grandparent = governor === NO_BLOCK ? NO_BLOCK : view.outlines[governor].governor;
      values[F.word] = view.words[head];
      values[F.tag] = view.tags[head];
      values[F.categories] = view.categories[b];
      values[F.functional] = view.functional[b];
      values[F.marker] = places[b].marker;
      values[F.conjunct] = places[b].conjunct;
      values[F.previous] = places[b].sibling;
      values[F.grandparent] =
        grandparent === NO_BLOCK ? NONE : categorySymbol(view.tds.blocks[grandparent].original);
      event.block = b;
      event.subject = head;
      const governingWords = governor === NO_BLOCK ? [-1] : contentWords(view, governor);
      event.alternatives = governingWords.length;
      for (const position of governingWords) {
        setGoverningWord(view, event, position);
        emit();
      }
    }
    event.alternatives = 1;
  },
};

function setGoverningWord(view: View, event: Event, position: number): void {
  const { values, subject } = event;
  event.other = position;
  values[F.governorWord] = view.wordAt(position);
  values[F.governorTag] = view.tagAt(position);
  values[F.side] = position < 0 ? NONE : subject < position ? LEFT : RIGHT;
  values[F.distance] = position < 0 ? NONE : Math.abs(subject - position);
}

function placesOf(view: View): Place[] {
  const places = new Array<Place>(view.outlines.length);
  places[0] = { sibling: NONE, marker: view.wordAt(view.markers[0]), conjunct: NONE };
  for (let b = 0; b < places.length; b++) {
    const { dependents, conjuncts } = view.outlines[b];
    for (let i = 0; i < dependents.length; i++) {
      const d = dependents[i];
      const adjacent = i > 0 && view.side(dependents[i - 1]) === view.side(d);
      const sibling = adjacent ? categorySymbol(view.tds.blocks[dependents[i - 1]].derived) : NONE;
      places[d] = { sibling, marker: view.wordAt(view.markers[d]), conjunct: NONE };
    }
    let conjunct = FIRST_CONJUNCT;
    for (const c of conjuncts) {
      const marker = view.wordAt(view.markers[c]) || places[b].marker;
      places[c] = { sibling: places[b].sibling, marker, conjunct };
      conjunct = view.tags[view.outlines[c].head];
    }
  }
  return places;
}

/** The content word of a standard block, or those of all the conjuncts of a junction. */
function contentWords(view: View, block: number): number[] {
  const { head, conjuncts } = view.outlines[block];
  if (conjuncts.length === 0) return [head];
  const positions: number[] = [];
  const stack = [block];
  for (let b = stack.pop(); b !== undefined; b = stack.pop()) {
    const inner = view.outlines[b];
    if (inner.conjuncts.length === 0) positions.push(inner.head);
    else stack.push(...inner.conjuncts.toReversed());
  }
  return positions;
}
