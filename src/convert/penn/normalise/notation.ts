// What textbooks write among the words that is not spoken: traces, copies, features and indices.
import { PENN } from '../../../tagsets/penn.ts';
import { TEXTBOOK } from '../../../tagsets/textbook.ts';
import { EMPTY_TAG, leaf, NO_TAG, nodesOf, phrase } from '../../../tree/tree.ts';
import type { Leaf, Tree } from '../../../tree/tree.ts';
import { tieTraces, type Marks } from './movement.ts';
import { rebuild } from './rebuild.ts';

/** `_i`, `_i/*j`, `₁`, and the ends of arrows: `<1>`, `->1`, `+>1`. */
const INDEX = /[_^]\*?(?:[a-z]|\d+)(?:[/,]\*?[a-z\d])*|[₀-₉ₐ-ₜᵢⱼ]+|<\w+>|(?:\+-?[<>]?|->|<-|<>)\d+/;
const INDICES = new RegExp(`(?<=.)(?:${INDEX.source}){1,4}$`);
/** The same, set apart from their word. */
const LOOSE_INDEX = /^(?:_[a-z\d]|<\d+>|(?:\+?-?[<>]|<-|<>)\d+|[→←↑]+)$/;
const TRACE = /^(?:\*t\*|t|_{2,})(?:''|[′″\djk]+|_\w+)?$/;
const COPY = /^[<⟨〈‹](.+)[>⟩〉›]$|^((?:.\u0336)+)$/u;
const NULL = /^(?:[∅Øøε_]|PRO|\*(?:PRO|pro|Op|e)\*)(?:_\w+)?$/;
const FEATURE =
  /^(?:\[.{2,}\]|[+±]\p{L}.*|[-−](?:past|pres|fin|wh)|u[A-Zφ]\S*|φ|EPP|PAST|PRES|PST|[123](?:sg|pl|SG|PL)),?$/u;
/** Under a functional head, these stand for what it adds to another word. */
const INFLECTION =
  /^(?:[-−]\p{L}+|past|pres(?:ent)?|pst|prs|fut|tns|tense|agr|af|fin|inf|perf|prog|pass|decl|wh|null|[0eqv]),?$/iu;
/** These are also words, so they must be all that a phrase holds. */
const EMPTY_PHRASE = /^(?:e|pro|Op|OP|null|NULL|gap|trace)$/;
/** Features and other heads that are joined to a word: `she[nom]`, `she_NOM`, `kiss+v`, `T+did`. */
const ADDED =
  /(?<=\p{L})(?:_?\[.*\]|_[A-Z]{2,}|(?:\+(?:[A-Zv∅Øø]+|-\w+|past|pres|Af))+)$|^(?:[A-Zv∅Øø]\+)+(?=\p{L})/gu;

const indicesIn = (marks: string): string[] =>
  marks.normalize('NFKC').match(/(?<![*/,])[a-z\d]+/g) ?? [];

/** The text without its indices, and those. */
function unindexed(text: string): [string, string[]] {
  const marks = INDICES.exec(text)?.[0] ?? '';
  return [text.slice(0, text.length - marks.length), indicesIn(marks)];
}

/** `label` is the word's own, or its phrase's if it has none. */
function isSilent(form: string, label: string, alone: boolean): boolean {
  if (NULL.test(form) || FEATURE.test(form) || (form === 'v' && /^v/.test(label))) return true;
  const upos = TEXTBOOK.asTag(label).meaning?.upos;
  if (upos === 'AUX' || upos === 'SCONJ') return INFLECTION.test(form) || EMPTY_PHRASE.test(form);
  if (label === 'v' && /^(-|CAUSE?$)/.test(form)) return true;
  if (!alone || /^(Con[gj]|Coord|&)/i.test(label)) return false;
  if (!upos) return EMPTY_PHRASE.test(form);
  return form === 'e' || (upos === 'DET' && form === '0') || (upos !== 'ADP' && form === 'pro');
}

/** Silent words become empty elements, and a trace is tied to its phrase as in the Penn Treebank. */
export function withoutNotation(tree: Tree): Tree {
  const marks = new Map<Tree, Marks>();
  const hasIndexI = nodesOf(tree).some(({ label, word }) => /_i|ᵢ/.test(`${label} ${word}`));
  let changed = false as boolean;
  let previous: Tree | undefined;

  function readWord({ label: written, word }: Leaf, parent: Tree): Tree {
    const [label, own] = unindexed(written);
    const isLoose = LOOSE_INDEX.test(word);
    if (isLoose && previous) marks.get(previous)?.indices.push(...indicesIn(word));
    const [form, indices] = unindexed(word);
    const copy = COPY.exec(form)?.slice(1).join('').replaceAll('\u0336', '');
    // French has the word “t'”, and Italian “ti”.
    const isTrace =
      TRACE.test(form) || (/^t['’]$/.test(form) && form !== word) || (form === 'ti' && hasIndexI);
    if (isTrace) indices.push(...indicesIn(form.replace(/^\*?t/, '')));
    const bare = label === NO_TAG;
    const alone = !bare || parent.children.length === 1;
    const silent =
      isTrace || !!copy || isLoose || isSilent(form, bare ? parent.label : label, alone);
    const node = silent ? leaf(EMPTY_TAG, word) : leaf(label, form.replace(ADDED, ''));
    changed ||= node.word !== word || node.label !== written;
    // A copy is tied to its phrase by the word that they share.
    const [said, inner] = unindexed(copy ?? node.word);
    marks.set(node, {
      indices: [...own, ...indices, ...inner, `<${said.toLowerCase()}>`],
      moved: silent && !isLoose && !/^\*?pro/i.test(form) && !FEATURE.test(form),
    });
    return (previous = node);
  }

  const spoken = rebuild(tree, {
    word(word, { parent }) {
      const isCertain =
        word.label === EMPTY_TAG || (PENN.tags.has(word.label) && word.label !== 'AUX');
      return isCertain ? word : readWord(word, parent);
    },
    phrase(old, children) {
      const [label, indices] = unindexed(old.label);
      const node = phrase(label, children);
      changed ||= indices.length > 0;
      marks.set(node, { indices, moved: false });
      return [node];
    },
  });
  return changed ? tieTraces(spoken, marks) : tree;
}
