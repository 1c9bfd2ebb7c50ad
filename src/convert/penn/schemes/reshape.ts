// Brings the shapes of other treebanks to those that Algorithm 1 expects. Only the draft changes.
import { isVerbal, isWord, lowerForm, newNode, type Draft, type Node } from '../draft.ts';
import { isClausal, newKind, type Kind } from '../kinds.ts';
import { kindsOf } from './kinds.ts';

const isPunctuation = ({ kind }: Node): boolean => kind.role === 'punctuation';
const isNominal = ({ kind }: Node): boolean => kind.base === 'NP' || kind.family === 'noun';

export function reshape(draft: Draft): void {
  for (const phrase of draft.phrases.splice(0)) {
    phrase.children = dissolved(phrase.children, ({ kind }) => kind.base === 'FIELD');
    if (phrase.kind.base === 'SBAR') lowerVerb(draft, phrase);
    let children = dissolved(phrase.children, (child) => dissolves(child, phrase));
    children = withAdpositions(draft, phrase, children);
    if (phrase.kind.base === 'CONJUNCT' && isContent(children[0]) && children.length > 2)
      phrase.kind = junctionKind(phrase.kind, children[0].kind);
    else if (phrase.kind.base !== 'FIELD') children = withJunctions(draft, phrase, children);
    if (phrase.kind.base === 'UCP' && phrase.kind.traits.has('junction'))
      phrase.kind = junctionKind(phrase.kind, (children.find(isContent) ?? phrase).kind);
    adopt(phrase, children);
    draft.phrases.push(phrase);
  }
  const kept = draft.phrases.filter((phrase) => phrase.children.length > 0);
  draft.phrases.splice(0, draft.phrases.length, ...kept);
}

function adopt(phrase: Node, children: readonly Node[]): void {
  phrase.children = children;
  for (const [i, child] of children.entries()) [child.parent, child.rank] = [phrase, i];
}

/** The emptied phrase keeps its parent, so that a trace in it still finds its governor. */
function takeApart(phrase: Node): readonly Node[] {
  const { children } = phrase;
  phrase.children = [];
  return children;
}

function group(draft: Draft, kind: Kind, children: readonly Node[]): Node {
  const phrase = newNode(kind, children[0].start, children[children.length - 1].end, children);
  adopt(phrase, children);
  draft.phrases.push(phrase);
  return phrase;
}

function dissolved(nodes: readonly Node[], test: (phrase: Node) => boolean): Node[] {
  return nodes.flatMap((node) => (!isWord(node) && test(node) ? takeApart(node) : node));
}

/** A verb phrase that its verb has left is no unit, and nor is a clause whose verb stands before it. */
function dissolves({ kind, children }: Node, parent: Node): boolean {
  const isLowered = (sister: Node): boolean => sister.kind.verb && /^C\b/.test(sister.kind.label);
  if (kind.base === 'S') return parent.kind.base === 'SBAR' && parent.children.some(isLowered);
  if (kind.base !== 'VP' || !isClausal(parent.kind) || children.some(isVerbal)) return false;
  return !parent.kind.traits.has('junction') && !parent.children.some((c) => c.kind.coordinator);
}

/** In X-bar trees of German, the finite verb stands under C. */
function lowerVerb(draft: Draft, phrase: Node): void {
  const { children } = phrase;
  const { scheme } = phrase.kind;
  const head = children.find(({ kind }) => kind.base === 'SCONJ' && /^C\b/.test(kind.label));
  const clause = head && children[children.indexOf(head) + 1];
  if (!head || !clause || !scheme.tags.has('T') || !isClausal(clause.kind)) return;
  const form = lowerForm(draft, head.start);
  const hasVerb = draft.leaves.slice(clause.start, clause.end).some(({ kind }) => kind.verb);
  const second = children.indexOf(head) === 1 && phrase.parent === null;
  if (scheme.lexicon?.SCONJ.has(form) || (hasVerb && !second && !scheme.lexicon?.AUX.has(form)))
    return;
  head.kind = { ...kindsOf(scheme).word('V', form), label: head.kind.label };
  draft.words[head.start].role = 'content';
}

function isContent(node: Node): boolean {
  const { base, role } = node.kind;
  return isWord(node)
    ? role === 'content' || node.kind.verb
    : base !== 'MARKER' && base !== 'CONJP';
}

/** An adposition among flat sisters goes with the noun after it: "pomme de terre", and Chinese 把. */
function withAdpositions(draft: Draft, phrase: Node, children: Node[]): Node[] {
  const { scheme, base } = phrase.kind;
  for (let i = children.length - 2; i >= 0; i--) {
    const { kind } = children[i];
    const next = children[i + 1];
    const subject = next.kind.base === 'S' && next.children.length > 1 ? next.children[0] : null;
    if (base === 'VP' && i === 0 && kind.base === 'PART' && subject?.kind.base === 'NP') {
      // The phrases around it do not mind that it lies outside their span.
      adopt(subject, [children[i], ...subject.children]);
      subject.start = next.start = children[i].start;
      children.splice(i, 1);
    } else if (kind.meaning.adposition && kind.role === 'functional') {
      const end = children.findIndex((child, j) => j > i && isNominal(child)) + 1;
      const leads = !isClausal(phrase.kind) && !children.slice(0, i).some(isNominal);
      if (end === 0 || leads || base === 'PP' || children.slice(i + 1, end).some(isBoundary))
        continue;
      const parts = children.slice(i, end);
      children.splice(i, parts.length, group(draft, newKind(scheme, 'PP', 'PP'), parts));
    }
  }
  return children;
}

const isBoundary = (node: Node): boolean => isVerbal(node) || isPunctuation(node);

/** A junction has the label of `outer`, and is to its sisters what its first conjunct would be. */
function junctionKind(outer: Kind, { base, family, verb }: Kind): Kind {
  const traits = new Set(outer.traits).add('junction');
  const isPlain = { role: 'content', verb: false, proper: false } as const;
  return { ...outer, ...isPlain, base: verb ? 'VP' : base, family: verb ? 'VP' : family, traits };
}

/** Joins each later conjunct or apposition, which hangs inside the first, with what precedes it. */
function withJunctions(draft: Draft, phrase: Node, children: readonly Node[]): Node[] {
  const done: Node[] = [];
  for (let i = 0; i < children.length; i++) {
    const isLater = (node?: Node): boolean => node?.kind.base === 'CONJUNCT';
    const apposed = isApposition(phrase, children, i);
    if (!isLater(children[i]) && !apposed) {
      done.push(children[i]);
      continue;
    }
    const later = apposed ? [children[i]] : asConjunct(draft, phrase, children[i]);
    while (!apposed) {
      const gap = children[i + 1] && isPunctuation(children[i + 1]) ? 1 : 0;
      if (!isLater(children[i + 1 + gap])) break;
      later.push(...children.slice(i + 1, i + 1 + gap));
      later.push(...asConjunct(draft, phrase, children[(i += 1 + gap)]));
    }
    const like = later.findLast(isContent);
    const end = done.findLastIndex(isContent) + 1;
    if (like === undefined || end === 0) {
      done.push(...later);
      continue;
    }
    const marks = done.splice(end);
    const parts = done.splice(startOfFirst(phrase, done, like));
    const alone = parts.length === 1;
    const first = alone ? parts[0] : group(draft, partKind(phrase.kind, parts), parts);
    const kind = junctionKind({ ...first.kind, index: null }, first.kind);
    done.push(group(draft, kind, [first, ...marks, ...later]));
  }
  return done;
}

function isApposition(phrase: Node, children: readonly Node[], i: number): boolean {
  const { kind } = children[i];
  if (i === 0 || kind.base !== 'NP' || phrase.kind.traits.has('junction')) return false;
  if (!isNominal(phrase) && phrase.kind.base !== 'PP') return false;
  if (!children.slice(0, i).some(isNominal) || children.some((c) => c.kind.coordinator))
    return false;
  const opener = [children[i - 1], children[i].children[0]];
  return kind.traits.has('apposition') || opener.some((n) => n.kind.meaning.mark === 'comma');
}

/** The kind of some of a phrase's children, taken together. Its function stays with the whole. */
function partKind(whole: Kind, parts: readonly Node[]): Kind {
  const verb = parts.findIndex(isVerbal);
  const isPredicate = verb >= 0 && !parts.slice(0, verb).some(isNominal);
  const hasAdposition = parts.some(({ kind }) => kind.meaning.adposition || kind.base === 'MARKER');
  const type = whole.base === 'PP' && !hasAdposition ? 'NP' : whole.base;
  const base = isPredicate && isClausal(whole) ? 'VP' : type;
  return { ...newKind(whole.scheme, whole.label, base), known: true, traits: new Set() };
}

/** The conjunctions of a later conjunct, and the rest of it as one node. */
function asConjunct(draft: Draft, outer: Node, conjunct: Node): Node[] {
  const children = takeApart(conjunct);
  const opens = children.findIndex((child) => !child.kind.coordinator && !isPunctuation(child));
  const rest = opens < 0 ? [] : children.slice(opens);
  if (rest.length < 2) return [...children];
  const content = rest.filter(isContent);
  const main = content.find((child) => child.kind.family !== 'adverb');
  const one = content.every((child) => child === main || child.kind.family === 'adverb');
  const { kind } = main && one && !isWord(main) && !isVerbal(main) ? main : outer;
  const base = rest.some(isVerbal) ? 'S' : kind.base;
  return [...children.slice(0, opens), group(draft, partKind({ ...kind, base }, rest), rest)];
}

/** Where the first conjunct begins among the sisters before a later one that is `like`. */
function startOfFirst(phrase: Node, before: readonly Node[], like: Node): number {
  const last = before.length - 1;
  const verb = before.findIndex(isVerbal);
  if (isVerbal(like) && verb >= 0) {
    // The subject and the complementiser are shared, and so is an auxiliary that the later verb lacks.
    return ownSubject(like) ? leading(before) : verb;
  }
  const { family, base } = like.kind;
  const isWhole = isNominal(phrase) ? isNominal(like) : phrase.kind.family === family;
  if (before[last].kind.family === family && !isWhole) return last;
  if (isNominal(like) && isClausal(phrase.kind)) return last;
  if (base === 'PP' && phrase.kind.base === 'PP') return 0;
  // A determiner is shared by nouns that have none: "the old men and women".
  if (family === 'noun' && before[0].kind.base === 'DET' && last > 0) return 1;
  if (!isWhole && !(phrase.kind.base === 'PP' && isNominal(like)) && family !== 'clause')
    return last;
  return leading(before);
}

/** A French clitic subject stands inside the verb's group. */
function ownSubject(like: Node): boolean {
  const verbs = like.kind.base === 'VERBS' ? like : like.children.find(isVerbal);
  return verbs?.children.some(({ kind }) => /^CLS|^CL-SUJ/.test(kind.label)) ?? false;
}

/** How many adpositions, complementisers and marks open the phrase. The conjuncts share them. */
function leading(before: readonly Node[]): number {
  return before.findIndex((node) => isContent(node) || node.kind.base === 'DET');
}
