// The events of the phrase-structure models. Their subject is a phrase.
import { join, NONE, STOP } from '../symbols.ts';
import { F, type Event, type EventKind } from './event.ts';
import type { Phrase } from './phrases.ts';
import { LEFT, RIGHT, type View } from './view.ts';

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

/** Nouns, adjectives and numbers are too many to be worth their room in the tree model. */
const OPEN_TAGS = /^(?:NN|JJ|CD|FW|SYM|LS)/;

function treeWord(view: View, position: number): number {
  return OPEN_TAGS.test(view.tds.words[position].tag) ? NONE : view.words[position];
}

/**
 * As in Collins's first model: a phrase's head child, then its other children outwards on each
 * side until STOP, each with the tag of its own head. The other is the child, or -1 for STOP.
 */
export const SISTERS: EventKind = {
  name: 'sisters',
  fields: [
    F.governorTag,
    F.label,
    F.parent,
    F.side,
    F.next,
    F.previous,
    F.item,
    F.tag,
    F.governorWord,
  ],
  needsTree: true,
  generate(view, event, emit) {
    const { values } = event;
    const { phrases } = view;
    const emitChild = (child: number): void => {
      values[F.item] = child < 0 ? STOP : phrases[child].label;
      values[F.tag] = child < 0 ? NONE : view.tags[phrases[child].head];
      event.other = child;
      emit();
    };
    for (const [index, { children, headChild, head }] of phrases.entries()) {
      if (children.length === 0) continue;
      setPhrase(view, event, index);
      values[F.governorTag] = view.tags[head];
      values[F.governorWord] = treeWord(view, head);
      values[F.side] = values[F.next] = values[F.previous] = NONE;
      emitChild(children[headChild]);
      values[F.next] = values[F.item];
      for (let step = -1; step <= 1; step += 2) {
        values[F.side] = step < 0 ? LEFT : RIGHT;
        values[F.previous] = NONE;
        for (let i = headChild + step; i >= 0 && i < children.length; i += step) {
          emitChild(children[i]);
          values[F.previous] = values[F.item];
        }
        emitChild(-1);
      }
    }
  },
};

/** Each word with the phrase that holds it, and the highest phrase that it heads. */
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
