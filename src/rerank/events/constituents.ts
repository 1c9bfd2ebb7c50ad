// Events of the tree that only the learnt features read, after Charniak and Johnson (2005).
import { bucket, join, NONE } from '../../base/symbols.ts';
import { capitalsOf, shapeOf } from '../word-classes.ts';
import { F, fieldsNamed, type EventKind } from './event.ts';
import type { Phrase } from './phrases.ts';
import { childLabels, setPhrase } from './rules.ts';
import { counterBetween, EDGE_FIELDS, flags, isPauseTag, isVerbTag, setEdges } from './spans.ts';
import { LEFT, RIGHT, type View } from './view.ts';
import { setWord } from './words.ts';

function size({ first, last }: Phrase): number {
  return bucket(last - first + 1);
}

function grandparentLabel({ phrases }: View, { parent }: Phrase): number {
  return parent < 0 || phrases[parent].parent < 0 ? NONE : phrases[phrases[parent].parent].label;
}

/** Each phrase with its length and the words at its edges. */
export const SPANS: EventKind = {
  name: 'spans',
  fields: [...fieldsNamed('label parent beforePrevious next'), ...EDGE_FIELDS],
  needsTree: true,
  generate(view, event, emit) {
    for (const [index, { children, first, last }] of view.phrases.entries()) {
      if (children.length === 0) continue;
      setPhrase(view, event, index);
      setEdges(view, event, first, last);
      event.values[F.beforePrevious] = view.tagAt(first - 2);
      event.values[F.next] = view.tagAt(last + 2);
      emit();
    }
  },
};

/** Each rule with its heads and its ancestors. */
export const HEADED_RULES: EventKind = {
  name: 'headed rules',
  fields: fieldsNamed(
    'label parent grandparent item detail word tag contentWord length previousTag nextTag',
  ),
  needsTree: true,
  generate(view, event, emit) {
    const { values } = event;
    for (const [index, phrase] of view.phrases.entries()) {
      if (phrase.children.length === 0) continue;
      setPhrase(view, event, index);
      values[F.grandparent] = grandparentLabel(view, phrase);
      values[F.item] = childLabels(view, phrase);
      values[F.detail] = NONE;
      for (const child of phrase.children)
        values[F.detail] = join(values[F.detail], view.tags[view.phrases[child].head]);
      values[F.word] = view.words[phrase.head];
      values[F.tag] = view.tags[phrase.head];
      values[F.contentWord] = view.words[phrase.contentHead];
      values[F.length] = size(phrase);
      values[F.previousTag] = view.tagAt(phrase.first - 1);
      values[F.nextTag] = view.tagAt(phrase.last + 1);
      emit();
    }
  },
};

/** Each child that does not head its phrase, which is the subject, with both their heads. */
export const MODIFIERS: EventKind = {
  name: 'modifiers',
  fields: fieldsNamed(
    'label item next side word tag contentWord contentTag governorWord governorTag ' +
      'governorContent distance length verbsBetween punctuation parent',
  ),
  needsTree: true,
  generate(view, event, emit) {
    const { values } = event;
    const verbs = counterBetween(view, isVerbTag);
    const pauses = counterBetween(view, isPauseTag);
    for (const [index, { children, headChild, head, contentHead }] of view.phrases.entries())
      for (let i = 0; i < children.length; i++) {
        if (i === headChild) continue;
        const child = view.phrases[children[i]];
        const edge = i < headChild ? child.last : child.first;
        setPhrase(view, event, index);
        values[F.item] = child.label;
        values[F.next] = view.phrases[children[headChild]].label;
        values[F.side] = i < headChild ? LEFT : RIGHT;
        values[F.word] = view.words[child.head];
        values[F.tag] = view.tags[child.head];
        values[F.contentWord] = view.words[child.contentHead];
        values[F.contentTag] = view.tags[child.contentHead];
        values[F.governorWord] = view.words[head];
        values[F.governorTag] = view.tags[head];
        values[F.governorContent] = view.words[contentHead];
        values[F.distance] = bucket(Math.abs(edge - head));
        values[F.length] = size(child);
        values[F.verbsBetween] = verbs(edge, head);
        values[F.punctuation] = pauses(edge, head);
        event.block = view.tds.words[child.contentHead].block;
        event.other = children[i];
        emit();
      }
  },
};

/** Each place where two sisters meet. The subject is the second, and the other the first. */
export const SEAMS: EventKind = {
  name: 'seams',
  fields: fieldsNamed(
    'label parent previous beforePrevious lastWord lastTag firstWord firstTag tag previousTag ' +
      'length distance toEnd',
  ),
  needsTree: true,
  generate(view, event, emit) {
    const { values } = event;
    for (const { children } of view.phrases)
      for (let i = 1; i < children.length; i++) {
        const left = view.phrases[children[i - 1]];
        const right = view.phrases[children[i]];
        setPhrase(view, event, children[i]);
        values[F.previous] = left.label;
        values[F.beforePrevious] = i > 1 ? view.phrases[children[i - 2]].label : NONE;
        values[F.lastWord] = view.words[left.last];
        values[F.lastTag] = view.tags[left.last];
        values[F.firstWord] = view.words[right.first];
        values[F.firstTag] = view.tags[right.first];
        values[F.tag] = view.tags[right.head];
        values[F.previousTag] = view.tags[left.head];
        values[F.length] = size(right);
        values[F.distance] = size(left);
        values[F.toEnd] = Number(i === children.length - 1);
        event.other = children[i - 1];
        emit();
      }
  },
};

const LINKS = new Set(['CC', 'CONJP', ',', ':']);

/** Each two phrases with a conjunction or a comma between them, as subject and other. */
export const PARALLELS: EventKind = {
  name: 'parallels',
  fields: fieldsNamed('label parent previous marker likeness detail length toEnd'),
  needsTree: true,
  generate(view, event, emit) {
    const { values } = event;
    const { phrases, tags, words } = view;
    for (const { children } of phrases) {
      let before = -1;
      for (let i = 0; i < children.length; i++) {
        const b = phrases[children[i]];
        if (LINKS.has(b.name)) continue;
        if (before >= 0 && before < i - 1) {
          const a = phrases[children[before]];
          setPhrase(view, event, children[i]);
          values[F.previous] = a.label;
          values[F.marker] = tags[b.first - 1];
          values[F.likeness] = flags(
            a.label === b.label,
            childLabels(view, a) === childLabels(view, b),
            tags[a.head] === tags[b.head],
          );
          values[F.detail] = flags(
            words[a.first] === words[b.first],
            tags[a.first] === tags[b.first],
            words[a.last] === words[b.last],
            tags[a.last] === tags[b.last],
          );
          values[F.length] = size(b) - size(a);
          values[F.toEnd] = Number(i === children.length - 1);
          event.other = children[before];
          emit();
        }
        before = i;
      }
    }
  },
};

/** Each word with its neighbours and the phrases above it. The subject is its position. */
export const LEAVES: EventKind = {
  name: 'leaves',
  fields: fieldsNamed(
    'word tag shape capitals parent grandparent previousWord previousTag nextWord nextTag',
  ),
  needsTree: true,
  generate(view, event, emit) {
    const { values } = event;
    for (const [index, phrase] of view.phrases.entries()) {
      if (phrase.children.length > 0) continue;
      const { first: position } = phrase;
      const { form } = view.tds.words[position];
      setPhrase(view, event, index);
      setWord(view, event, position);
      values[F.shape] = shapeOf(form);
      values[F.capitals] = capitalsOf(form) * 2 + Number(position === 0);
      values[F.grandparent] = grandparentLabel(view, phrase);
      values[F.previousWord] = view.wordAt(position - 1);
      values[F.previousTag] = view.tagAt(position - 1);
      values[F.nextWord] = view.wordAt(position + 1);
      values[F.nextTag] = view.tagAt(position + 1);
      event.other = phrase.parent;
      emit();
    }
  },
};
