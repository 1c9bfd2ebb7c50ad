// Events of the structure that only the learnt features read.
import { NO_BLOCK } from '../../tds/tds.ts';
import { bucket, join, NONE } from '../../base/symbols.ts';
import { capitalsOf, shapeOf } from '../word-classes.ts';
import { F, fieldsNamed, type EventKind } from './event.ts';
import { blockClass, reachOf } from './items.ts';
import { counterBetween, EDGE_FIELDS, flags, isPauseTag, isVerbTag, setEdges } from './spans.ts';
import type { View } from './view.ts';

function markedClass(view: View, block: number): number {
  return join(blockClass(view, block), view.wordAt(view.markers[block]));
}

/** Each dependent with its governor, and the root. */
export const ATTACHMENTS: EventKind = {
  name: 'attachments',
  fields: fieldsNamed(
    'word tag categories marker functional governorWord governorTag governorCategory ' +
      'governorMarker side distance length previous verbsBetween punctuation',
  ),
  generate(view, event, emit) {
    const { values } = event;
    const reach = reachOf(view);
    const verbs = counterBetween(view, isVerbTag);
    const pauses = counterBetween(view, isPauseTag);
    const lastDependents = view.outlines.map(() => NO_BLOCK);
    for (const [b, { parent, conjunct }] of view.tds.blocks.entries()) {
      if (conjunct) continue;
      const { head } = view.outlines[b];
      const isRoot = parent === NO_BLOCK;
      const governor = isRoot ? -1 : view.outlines[parent].head;
      const edge = governor < head ? reach.first[b] : reach.last[b];
      const sibling = isRoot ? NO_BLOCK : lastDependents[parent];
      values[F.word] = view.words[head];
      values[F.tag] = view.tags[head];
      values[F.categories] = blockClass(view, b);
      values[F.marker] = view.wordAt(view.markers[b]);
      values[F.functional] = view.functional[b];
      values[F.governorWord] = view.wordAt(governor);
      values[F.governorTag] = view.tagAt(governor);
      values[F.governorCategory] = isRoot ? NONE : blockClass(view, parent);
      values[F.governorMarker] = isRoot ? NONE : view.wordAt(view.markers[parent]);
      values[F.side] = isRoot ? NONE : view.side(b);
      values[F.distance] = bucket(Math.abs((isRoot ? head : edge) - governor));
      values[F.length] = bucket(reach.last[b] - reach.first[b] + 1);
      values[F.previous] = sibling === NO_BLOCK ? NONE : markedClass(view, sibling);
      values[F.verbsBetween] = verbs(governor, isRoot ? head : edge);
      values[F.punctuation] = pauses(governor, isRoot ? head : edge);
      event.block = event.subject = b;
      emit();
      if (!isRoot) lastDependents[parent] = b;
    }
  },
};

function dependentsSymbol(view: View, block: number): number {
  let symbol = NONE;
  for (const d of view.outlines[block].dependents)
    symbol = join(symbol, view.categories[d] * 4 + view.side(d));
  return symbol;
}

/** Each block with its edges and the kinds of its dependents: its valency. */
export const BLOCKS: EventKind = {
  name: 'blocks',
  fields: [...fieldsNamed('word tag categories functional item conjunct'), ...EDGE_FIELDS],
  generate(view, event, emit) {
    const { values } = event;
    for (const [b, { head, first, last }] of view.outlines.entries()) {
      setEdges(view, event, first, last);
      values[F.word] = view.words[head];
      values[F.tag] = view.tags[head];
      values[F.categories] = blockClass(view, b);
      values[F.functional] = view.functional[b];
      values[F.item] = dependentsSymbol(view, b);
      values[F.conjunct] = Number(view.tds.blocks[b].conjunct);
      event.block = event.subject = b;
      emit();
    }
  },
};

/** Each conjunct, the subject, with the one before it. */
export const CONJUNCTS: EventKind = {
  name: 'conjuncts',
  fields: fieldsNamed(
    'categories marker word tag previousWord previousTag likeness detail distance length toEnd',
  ),
  generate(view, event, emit) {
    const { values } = event;
    const { words } = view.tds;
    const reach = reachOf(view);
    const size = (b: number): number => bucket(reach.last[b] - reach.first[b] + 1);
    for (const [junction, { conjuncts }] of view.outlines.entries())
      for (let i = 1; i < conjuncts.length; i++) {
        const [a, b] = [conjuncts[i - 1], conjuncts[i]];
        const [headA, headB] = [view.outlines[a].head, view.outlines[b].head];
        const link = reach.first[b] - 1;
        values[F.categories] = view.categories[junction];
        values[F.marker] = words[link]?.role === 'conjunction' ? view.words[link] : NONE;
        values[F.word] = view.words[headB];
        values[F.tag] = view.tags[headB];
        values[F.previousWord] = view.words[headA];
        values[F.previousTag] = view.tags[headA];
        values[F.likeness] = flags(
          view.tags[headA] === view.tags[headB],
          view.functional[a] === view.functional[b],
          dependentsSymbol(view, a) === dependentsSymbol(view, b),
        );
        values[F.detail] = flags(
          view.words[headA] === view.words[headB],
          shapeOf(words[headA].form) === shapeOf(words[headB].form),
          capitalsOf(words[headA].form) === capitalsOf(words[headB].form),
        );
        values[F.distance] = bucket(Math.abs(headB - headA));
        values[F.length] = size(b) - size(a);
        values[F.toEnd] = flags(i === 1, i === conjuncts.length - 1);
        event.block = junction;
        event.subject = b;
        event.other = a;
        emit();
      }
  },
};
