// Footnote 13: the verbs before the main one are functional words of its block.
import { setOf } from '../../base/tables.ts';
import { isWord, lowerForm, type Draft, type Node } from './draft.ts';

const AUXILIARIES =
  setOf(`be am is are was were been being 'm 's 're ai have has had having 've 'd do does did
   get gets got gotten getting m s re ve ’m ’s ’re ’ve ’d`);

/** Makes auxiliaries functional, and a modal with no verb after it ("you can") a content word. */
export function markCompoundVerbs(draft: Draft): void {
  for (const phrase of draft.phrases) {
    const { base, family } = phrase.kind;
    if (base === 'VP' || family === 'clause') markAuxiliaries(draft, phrase);
  }
}

function markAuxiliaries(draft: Draft, phrase: Node): void {
  const { children } = phrase;
  let verbFollows = followsFrontedVerb(phrase);
  let auxiliaryFollows = false;
  for (let i = children.length - 1; i >= 0; i--) {
    const child = children[i];
    const { kind } = child;
    if (kind.verb && isWord(child)) {
      const auxiliary: boolean = verbFollows ? isAuxiliary(draft, child) : isOught(children, i);
      draft.words[child.start].role = auxiliary ? 'functional' : 'content';
      auxiliaryFollows = auxiliary;
      verbFollows = true;
    } else if (kind.base === 'VP' || (kind.base === 'UCP' && opensWithVerb(child))) {
      verbFollows = true;
      auxiliaryFollows = false;
    } else if (!auxiliaryFollows && endsConjunct(children, i)) verbFollows = false;
  }
}

/** In "Standing there was a man" the main verb comes first; "was" may have a VP to itself. */
function followsFrontedVerb(phrase: Node): boolean {
  const clause = phrase.children.length === 1 && phrase.rank > 0 ? phrase.parent : phrase;
  return clause?.kind.base === 'SINV' && clause.children[0].kind.base === 'VP';
}

function isAuxiliary(draft: Draft, verb: Node): boolean {
  return verb.kind.base === 'MD' || AUXILIARIES.has(lowerForm(draft, verb.start));
}

/** "Ought" is the one modal that takes a clause: "ought to know". */
function isOught(children: readonly Node[], i: number): boolean {
  return children[i].kind.base === 'MD' && children.at(-1)?.kind.base === 'S';
}

function opensWithVerb(phrase: Node): boolean {
  return !isWord(phrase) && phrase.children[0].kind.base === 'VP';
}

/** In "is and stays" or "is, stays and grows", the first verb is a conjunct and no auxiliary. */
function endsConjunct(children: readonly Node[], i: number): boolean {
  const { kind } = children[i];
  return kind.base === 'CC' || (kind.separator && children[i + 1]?.kind.verb === true);
}
