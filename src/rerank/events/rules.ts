import { join, NONE, symbolOf } from '../../base/symbols.ts';
import { F, type EventKind } from './event.ts';

/** Each rule of the tree, whose subject is its phrase, and one from nothing to its root, with -1. */
export const RULES: EventKind = {
  name: 'rules',
  fields: [F.label, F.item, F.parent],
  needsTree: true,
  generate(view, event, emit) {
    const { values } = event;
    const labels = view.phrases.map(({ name }) => symbolOf(name));
    for (const [index, { children, parent }] of view.phrases.entries()) {
      values[F.label] = labels[index];
      values[F.parent] = parent < 0 ? NONE : labels[parent];
      values[F.item] = children.reduce((symbol, child) => join(symbol, labels[child]), NONE);
      event.block = view.blockOver(index);
      event.subject = index;
      if (children.length > 0) emit();
      if (parent >= 0) continue;
      values[F.label] = NONE;
      values[F.item] = labels[index];
      event.subject = -1;
      emit();
    }
  },
};
