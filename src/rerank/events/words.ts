// Events with one word each. Their subject is its position.
import { chunkTags } from '../../tds/chunk-tags.ts';
import { symbolOf } from '../../base/symbols.ts';
import { capitalsOf, shapeOf } from '../word-classes.ts';
import { F, type Event, type EventKind } from './event.ts';
import type { View } from './view.ts';

export function setWord(view: View, event: Event, position: number): void {
  event.values[F.word] = view.words[position];
  event.values[F.tag] = view.tags[position];
  event.block = view.tds.words[position].block;
  event.subject = position;
}

function setTagHistory(view: View, event: Event, position: number): void {
  setWord(view, event, position);
  event.values[F.previous] = view.tagAt(position - 1);
  event.values[F.beforePrevious] = view.tagAt(position - 2);
}

/** The poster's tagging: each word's tag after the two tags before it. */
export const TAGGING: EventKind = {
  name: 'tagging',
  fields: [F.word, F.tag, F.previous, F.beforePrevious],
  generate(view, event, emit) {
    for (let w = 0; w < view.words.length; w++) {
      setTagHistory(view, event, w);
      emit();
    }
  },
};

/** The poster's chunking: each word's chunk tag, beside its tag and the two before. */
export const CHUNKING: EventKind = {
  name: 'chunking',
  fields: [F.tag, F.previous, F.beforePrevious, F.item],
  generate(view, event, emit) {
    for (const [w, chunkTag] of chunkTags(view.tds).entries()) {
      setTagHistory(view, event, w);
      event.values[F.item] = symbolOf(chunkTag);
      emit();
    }
  },
};

/** Each word with its tag and its class. */
export const LEXICON: EventKind = {
  name: 'lexicon',
  fields: [F.shape, F.word, F.tag],
  generate(view, event, emit) {
    for (let w = 0; w < view.words.length; w++) {
      setWord(view, event, w);
      event.values[F.shape] = shapeOf(view.tds.words[w].form);
      emit();
    }
  },
};

/** Words are counted in lower case, so their capitals are an event of their own. */
export const CAPITALS: EventKind = {
  name: 'capitals',
  fields: [F.tag, F.previous, F.capitals],
  generate(view, event, emit) {
    let started = false;
    for (let w = 0; w < view.words.length; w++) {
      const capitals = capitalsOf(view.tds.words[w].form);
      setWord(view, event, w);
      event.values[F.previous] = Number(started);
      event.values[F.capitals] = capitals;
      emit();
      started ||= view.tds.words[w].role !== 'punctuation';
    }
  },
};
