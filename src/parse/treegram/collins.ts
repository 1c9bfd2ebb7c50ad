// The heads and complements of Collins (1997), which the paper adopts. Unlike the converter's
// rules, they let a preposition head its PP and a complementiser its SBAR.
import { setOf } from '../../base/tables.ts';
import { compileHeadRule, headChild } from '../../tagsets/heads.ts';
import { parseLabel } from '../../tree/label.ts';
import type { Tree } from '../../tree/tree.ts';

const first = (labels: string): string => `<${labels.replaceAll(' ', '; <')}`;
const last = (labels: string): string => `>${labels.replaceAll(' ', '; >')}`;
const NOMINAL = '>POS; >NN NNP NNPS NNS NX NML JJR; <NP; >$ ADJP PRN; >CD; >JJ JJS RB QP; >PRP DT';

const RULES = new Map(
  Object.entries({
    ADJP: first('NNS QP NN $ ADVP JJ VBN VBG ADJP JJR NP JJS DT FW RBR RBS SBAR RB'),
    ADVP: last('RB RBR RBS FW ADVP TO CD JJR JJ IN NP JJS NN'),
    CONJP: last('CC RB IN'),
    NML: NOMINAL,
    NP: NOMINAL,
    PP: last('IN TO VBG VBN RP FW'),
    QP: first('$ IN NNS NN JJ RB DT CD QP JJR JJS'),
    S: first('TO IN VP S SBAR ADJP UCP NP'),
    SBAR: first('WHNP WHPP WHADVP WHADJP IN DT S SQ SINV SBAR FRAG'),
    SINV: first('VBZ VBD VBP VB MD VP S SINV ADJP NP'),
    SQ: first('VBZ VBD VBP VB MD VP SQ'),
    VP: first('TO VBD VBN MD VBZ VB VBG VBP VP ADJP NN NNS NP'),
    WHADVP: last('CC WRB'),
    WHNP: first('WDT WP WP$ WHADJP WHPP WHNP'),
    WHPP: last('IN TO FW'),
  }).map(([base, rule]) => [base, compileHeadRule(rule)]),
);

export function collinsHead(tree: Tree): number {
  return headChild(tree, RULES.get(parseLabel(tree.label).base));
}

const COMPLEMENTS = new Map([
  ['S', ['NP', 'SBAR', 'S']],
  ['VP', ['NP', 'SBAR', 'S', 'VP']],
  ['SBAR', ['S']],
]);
const ADJUNCT_FUNCTIONS = setOf('ADV VOC BNF DIR EXT LOC MNR TMP CLR PRP');

export function isComplement(parent: Tree, head: number, child: number): boolean {
  if (child === head) return false;
  const above = parseLabel(parent.label).base;
  if (above === 'PP') return child === head + 1;
  const { base, functions } = parseLabel(parent.children[child].label);
  // A conjunct of the head is no complement.
  if (base === above && base === parseLabel(parent.children[head].label).base) return false;
  const listed = COMPLEMENTS.get(above)?.includes(base) ?? false;
  return listed && !functions.some((name) => ADJUNCT_FUNCTIONS.has(name));
}
