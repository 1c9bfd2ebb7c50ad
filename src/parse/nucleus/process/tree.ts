// The top-down process P(T): sections 2 and 4.1 of Samuelsson (2000). All results are natural
// logarithms. The first number in a key only keeps that context apart from the others.
import { key, NONE, STOP } from '../../../base/symbols.ts';
import type { Spelling } from '../spelling.ts';
import { logAnswer, type Estimates } from './estimates.ts';
import { HEAD, type NucleusLabel } from './label.ts';
import { ADJUNCT_TYPES, CONJUNCT, FIRST_CONJUNCT, roleOf, SLOTS } from './types.ts';

/** What an outcome is worth that no context has seen. */
const NEW_CLASS = 1e-2;
const NEW_WORD = 1e-4;

/** P(L(ε)). */
export function logRootLabel(estimates: Estimates, root: NucleusLabel): number {
  return Math.log(estimates.choice(root.head.word, [key(1, NONE)], NEW_CLASS));
}

/** P(L | the regent's label, D): the word class, then the functional words, then the content words. */
export function logLabel(
  estimates: Estimates,
  label: NucleusLabel,
  regent: NucleusLabel,
  type: number,
): number {
  let sum = logFrame(estimates, label, regent, type);
  for (const name of label.names) sum += logWord(estimates, name, label.tag, [key(2, label.tag)]);
  // A junction's label has named the head of its first conjunct already.
  if (type === FIRST_CONJUNCT) return sum + logAnswer(estimates, label.junction, [key(3, 0)], 0.1);

  const { tag, marker } = label;
  const kinds = [
    key(4, type),
    key(5, type, regent.category),
    key(6, type, regent.kind),
    key(7, type, regent.tag, regent.head.word),
  ];
  const words = [
    key(8, tag, type),
    key(9, tag, type, marker, regent.category),
    key(10, tag, type, marker, regent.head.word),
  ];
  sum += Math.log(estimates.choice(label.kind, kinds, NEW_CLASS));
  return sum + logWord(estimates, label.head, tag, words);
}

function logWord(estimates: Estimates, word: Spelling, tag: number, contexts: number[]): number {
  const unseen = NEW_WORD * estimates.choice(word.ending, [key(11, tag)], NEW_WORD);
  return Math.log(estimates.choice(word.word, [key(12, tag), ...contexts], unseen));
}

/** A Markov chain over the frame. The regent has its say up to the marker. */
function logFrame(
  estimates: Estimates,
  label: NucleusLabel,
  regent: NucleusLabel,
  type: number,
): number {
  const { frame, category, kind, conjunctions } = label;
  const role = roleOf(type);
  const neighbour = type === FIRST_CONJUNCT ? regent.frameKey : regent.echo.marker;
  let probability = 1;
  let pastHead = 0;
  for (let i = 0; i <= frame.length; i++) {
    const previous = i === 0 ? NONE : frame[i - 1];
    if (previous === HEAD) pastHead = 1;
    const contexts = [
      key(13, pastHead),
      key(14, pastHead, previous, category),
      key(15, pastHead, previous, category, role),
      key(16, pastHead, previous, kind, type),
    ];
    if (i <= conjunctions && (role === CONJUNCT || role === FIRST_CONJUNCT))
      contexts.push(key(17, previous, kind, type, neighbour));
    else if (i <= conjunctions)
      contexts.push(
        key(18, previous, kind, type, regent.tag),
        key(19, previous, category, type, regent.head.word),
      );
    probability *= estimates.choice(i < frame.length ? frame[i] : STOP, contexts, NEW_WORD);
  }
  return Math.log(probability);
}

/**
 * P(the valency | L, D). The set is drawn slot by slot, each given those before, so that what is
 * known of a verb's objects holds whether or not it has a subject.
 */
export function logValency(
  estimates: Estimates,
  valency: number,
  label: NucleusLabel,
  type: number,
  regent: NucleusLabel,
): number {
  const { category, kind, frameKey, head } = label;
  const role = roleOf(type);
  const echo = key(label.echo.valency, role === CONJUNCT ? regent.echo.valency : -1);
  let sum = 0;
  for (let slot = 0; slot < SLOTS; slot++) {
    const before = key(slot, valency & ((1 << slot) - 1));
    const contexts = [
      key(20, before, category, Number(label.junction)),
      key(21, before, kind, type, echo),
      key(22, before, kind, role, echo, frameKey),
    ];
    const object = slot === 2 ? valency & 2 : 0;
    if (slot > 0) contexts.push(key(23, slot, object, kind, head.word));
    sum += logAnswer(estimates, (valency & (1 << slot)) !== 0, contexts, 0.2);
  }
  return sum;
}

/**
 * P(the adjuncts | L, D): for each type a process without memory, so a geometric distribution.
 * A junction's later conjuncts are such a process too, after the one that it must have.
 */
export function logAdjuncts(
  estimates: Estimates,
  counts: readonly number[],
  label: NucleusLabel,
  role: number,
): number {
  const { category, kind, marker, head, junction } = label;
  let sum = 0;
  for (let type = 0; type < (junction ? ADJUNCT_TYPES : CONJUNCT); type++) {
    const count = type === CONJUNCT ? counts[type] - 1 : counts[type];
    const contexts = [
      key(24, type, category, Number(junction)),
      key(25, type, kind, role),
      key(26, type, kind, role, marker),
      key(27, type, kind, head.word),
    ];
    const another = estimates.rate(count, 1, contexts, 0.2);
    sum += count * Math.log(another) + Math.log(1 - another);
  }
  return sum;
}
