// Magerman-style head rules, changed so that a content word beats a functional one: the object
// heads a PP, the clause an SBAR and the last noun an NP.
import { parseLabel } from '../tree/label.ts';
import type { Tree } from '../tree/tree.ts';

const VERB = 'VB VBD VBG VBN VBP VBZ AUX AUXG';
const NOUN = 'NN NNS NNP NNPS NX NML';
const NOMINAL = `>${NOUN}; <NP WHNP; >PRP WP FW ADD; <$; >CD QP; >JJ JJR JJS ADJP; >DT; >${VERB}; <S SBAR; >RB`;
const CLAUSE = `<VP; <${VERB} MD; <S SINV SQ SBARQ; <SBAR; >ADJP; <UCP FRAG; >NP; <PP`;
const PREPOSITIONAL = `<VBG VBN; >NP WHNP; <S SBAR SQ; >${NOUN}; <PP; >ADJP UCP; >ADVP`;

/**
 * For each phrase, groups of labels from the most to the least likely head. Within a group, `<`
 * prefers the first child and `>` the last.
 */
const RULES: Readonly<Record<string, string>> = {
  NP: NOMINAL,
  NML: NOMINAL,
  NX: NOMINAL,
  WHNP: NOMINAL,
  NAC: `<NP; <${NOUN}`,
  VP: `<${VERB} MD; <VP; <ADJP JJ; <NN NNS; <NP`,
  S: CLAUSE,
  SQ: CLAUSE,
  SINV: CLAUSE,
  SBAR: '<S SQ SINV; <SBAR SBARQ; <FRAG VP',
  SBARQ: '<SQ; <S SINV SBARQ; <FRAG VP',
  PP: PREPOSITIONAL,
  WHPP: PREPOSITIONAL,
  ADJP: `>JJ JJR JJS; <ADJP; >${VERB}; >${NOUN}; <$; >QP CD; >RB RBR RBS ADVP`,
  WHADJP: '>JJ JJR JJS; <ADJP WHADJP',
  ADVP: '>RB; >RBR RBS; <ADVP; >JJ JJR JJS; <NP',
  WHADVP: '>RB RBR RBS; >JJ',
  QP: '<$; <NN NNS; <CD; <QP; <JJ JJR JJS',
  RRC: '<VP; <NP; <ADJP; <PP; <ADVP',
  PRN: '<VP; <NP; <S SINV SBAR; <PP',
  FRAG: `<NP; <VP; <S SQ SBARQ SBAR FRAG; <ADJP; <PP; >${NOUN}; <WHNP WHADVP; <ADVP`,
};
const ANY_PHRASE = `<VP ${VERB}; <S; <NP; >${NOUN}`;

/** Asides head a phrase only if nothing else can. */
const ASIDES = ['PRN', 'INTJ', 'EDITED', 'LST', 'UH'];
const EMPTY_WORDS = ", . : `` '' -LRB- -RRB- HYPH CC CONJP IN TO POS RP PRT -NONE-".split(' ');

/** Lower is better. An odd rank prefers the last of its children, an even one the first. */
export type HeadRule = ReadonlyMap<string, number>;
const UNLISTED = 100;

/** Reads a rule in the notation of `RULES`. */
export function compileHeadRule(rule: string): HeadRule {
  const ranks = new Map<string, number>();
  for (const label of ASIDES) ranks.set(label, UNLISTED + 2);
  for (const label of EMPTY_WORDS) ranks.set(label, UNLISTED + 4);
  for (const [i, group] of rule.split('; ').entries()) {
    const rank = 2 * i + (group.startsWith('>') ? 1 : 0);
    for (const label of group.slice(1).split(' ')) ranks.set(label, rank);
  }
  return ranks;
}

const COMPILED = new Map(
  Object.entries(RULES).map(([base, rule]) => [base, compileHeadRule(rule)]),
);
const DEFAULT_RULE = compileHeadRule(ANY_PHRASE);

export function headRule(base: string): HeadRule {
  return COMPILED.get(base) ?? DEFAULT_RULE;
}

/** Whether a child labelled `later` takes the head from an earlier sister. */
export function outranks(rule: HeadRule, later: string, earlier: string): boolean {
  const rank = rule.get(later) ?? UNLISTED;
  const held = rule.get(earlier) ?? UNLISTED;
  return rank < held || (rank === held && rank % 2 === 1);
}

/** The index of a phrase's head child, judged by labels alone: an auxiliary heads its VP. */
export function headChild(tree: Tree, rule = headRule(parseLabel(tree.label).base)): number {
  let head = 0;
  for (let i = 1; i < tree.children.length; i++) {
    const later = parseLabel(tree.children[i].label).base;
    if (outranks(rule, later, parseLabel(tree.children[head].label).base)) head = i;
  }
  return head;
}
