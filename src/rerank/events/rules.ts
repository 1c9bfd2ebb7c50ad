// The events of the phrase-structure models. Their subject is a phrase.
import { join, NONE } from '../../base/symbols.ts';
import { F, type Event, type EventKind } from './event.ts';
import type { Phrase } from './phrases.ts';
import type { View } from './view.ts';

export function setPhrase(view: View, event: Event, index: number): void {
  const { label, parent, contentHead } = view.phrases[index];
  event.values[F.label] = label;
  event.values[F.parent] = parent < 0 ? NONE : view.phrases[parent].label;
  event.block = view.tds.words[contentHead].block;
  event.subject = index;
}

export function childLabels(view: View, { children }: Phrase): number {
  let symbol = NONE;
  for (const child of children) symbol = join(symbol, view.phrases[child].label);
  return symbol;
}

/** Each rule of the tree, and one from nothing to its root, for which the subject is -1. */
export const RULES: EventKind = {
  name: 'rules',
  fields: [F.label, F.item, F.parent],
  needsTree: true,
  generate(view, event, emit) {
    for (const [index, phrase] of view.phrases.entries()) {
      setPhrase(view, event, index);
      event.values[F.item] = childLabels(view, phrase);
      if (phrase.children.length > 0) emit();
      if (phrase.parent >= 0) continue;
      event.values[F.label] = NONE;
      event.values[F.item] = phrase.label;
      event.subject = -1;
      emit();
    }
  },
};

/** Each word, the other, with the highest phrase that it heads. */
export const TREE_WORDS: EventKind = {
  name: 'tree words',
  fields: [F.tag, F.label, F.parent, F.word],
  needsTree: true,
  generate(view, event, emit) {
    for (const [index, { head, parent }] of view.phrases.entries()) {
      if (parent >= 0 && view.phrases[parent].head === head) continue;
      setPhrase(view, event, index);
      event.values[F.word] = view.words[head];
      event.values[F.tag] = view.tags[head];
      event.other = head;
      emit();
    }
  },
};
