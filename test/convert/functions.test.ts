import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { takesFunction } from '../../src/convert/functions/clauses.ts';
import { withFunctions } from '../../src/convert/functions/functions.ts';
import { convert } from '../../src/convert/penn/convert.ts';
import { convertDependencies } from '../../src/convert/ud/convert.ts';
import { readText } from '../../src/formats/read/read.ts';
import { outline } from '../../src/tds/outline.ts';
import { FUNCTIONS, type Tds } from '../../src/tds/tds.ts';
import { anyStructure, SEEDED } from '../support/arbitrary.ts';
import { bareStructure, notate } from '../support/notation.ts';
import { withoutFunctionTags } from '../support/trees.ts';
import { treeOf } from './ud/examples.ts';

/** Each block's head word with its actant's number, P or C, in the order of the sentence. */
function functionsOf(tds: Tds) {
  return outline(tds)
    .map(({ head }, b) => [head, '123PC'[FUNCTIONS.indexOf(tds.blocks[b].function)]])
    .filter(([, mark]) => mark)
    .sort(([a], [b]) => a - b)
    .map(([head, mark]) => `${tds.words[head].form}:${mark}`)
    .join(' ');
}

const read = (text: string) => readText(text, 'in').entries[0].parses[0].tree!;

const MARY = '(NP-SBJ (NNP Mary))';
const BOOK = '(NP (DT the) (NN book))';
const GAPPED = [
  '(S (NP-SBJ=1 (NNP Mary)) (NP=2 (NN rice)))',
  '(S (NP-SBJ=1 (NNP Mary)) (VP (NP=2 (NN rice))))',
  '(S (NP (NNP Mary)) (VP (VBD (-NONE- *?*)) (NP (NN rice))))',
  '(S (NP (NNP Mary)) (NP (NN rice)))',
  '(FRAG (NP (NNP Mary)) (NP (NN rice)))',
].map((gap) => `(S (S (NP (NNP John)) (VP (VBD ate) (NP (NNS beans)))) (CC and) ${gap})`);

describe('a Penn tree, the same without function tags, and its bare structure agree', () => {
  it.each([
    [
      'Mary:1 book:2 Charles:3',
      `(S ${MARY} (VP (VBZ gives) ${BOOK} (PP-DTV (TO to) (NP (NNP Charles)))))`,
    ],
    ['Mary:1 Charles:3 book:2', `(S ${MARY} (VP (VBZ gives) (NP (NNP Charles)) ${BOOK}))`],
    [
      'Mary:1 book:2 school:C',
      `(S ${MARY} (VP (VBZ takes) ${BOOK} (PP-DIR (TO to) (NP (NN school)))))`,
    ],
    ['What:2 Mary:1', `(SBARQ (WHNP (WP What)) (SQ (VBD did) ${MARY} (VP (VB say))) (. ?))`],
    [
      'What:2 Mary:1 Bob:3',
      `(SBARQ (WHNP (WP What)) (SQ (VBD did) ${MARY} (VP (VB give) (NP (NNP Bob)))))`,
    ],
    ['Who:1 book:2', `(SBARQ (WHNP (WP Who)) (SQ (VP (VBD took) ${BOOK})) (. ?))`],
    ['Who:P Mary:1', `(SBARQ (WHNP (WP Who)) (SQ (VBZ is) ${MARY}) (. ?))`],
    [
      'Who:3 Mary:1 book:2',
      `(SBARQ (WHNP (WP Who)) (SQ (VBD did) ${MARY} (VP (VB give) ${BOOK} (PP (TO to)))))`,
    ],
    ['Mary:1 happy:P', `(S ${MARY} (VP (VBZ is) (ADJP-PRD (JJ happy))))`],
    ['Mary:1 doctor:P', `(S ${MARY} (VP (VBD became) (NP-PRD (DT a) (NN doctor))))`],
    ['Mary:1 not:C bed:P', `(S ${MARY} (VP (VBZ is) (RB not) (PP-LOC-PRD (IN in) (NP (NN bed)))))`],
    [
      'cat:1 bed:C',
      '(S (NP-SBJ (EX There)) (VP (VBZ is) (NP-PRD (DT a) (NN cat)) (PP-LOC (IN in) (NP (NN bed)))))',
    ],
    ['Mary:1 Bob:2', `(S ${MARY} (VP (VBD was) (VP (VBN seen) (PP (IN by) (NP-LGS (NNP Bob))))))`],
    [
      'Mary:1 Monday:C',
      `(S ${MARY} (VP (VBD was) (VP (VBN cured) (PP-TMP (IN by) (NP (NNP Monday))))))`,
    ],
    [
      'Mary:1 river:C',
      `(S ${MARY} (VP (VBZ has) (VP (VBN slept) (PP-LOC (IN by) (NP (DT the) (NN river))))))`,
    ],
    [
      'Mary:1 him:2 captain:P',
      `(S ${MARY} (VP (VBD named) (S (NP-SBJ (PRP him)) (NP-PRD (NN captain)))))`,
    ],
    ['Mary:1 him:2 leave:P', `(S ${MARY} (VP (VBD saw) (S (NP-SBJ (PRP him)) (VP (VB leave)))))`],
    ['Mary:1 you:3', `(S ${MARY} (VP (VBD told) (NP (PRP you))))`],
    ['Mary:1 leave:2', `(S ${MARY} (VP (VBZ wants) (S (VP (TO to) (VP (VB leave))))))`],
    [
      'Mary:1 me:3 it:1 rained:2',
      `(S ${MARY} (VP (VBD told) (NP (PRP me)) (SBAR (IN that) (S (NP-SBJ (PRP it)) (VP (VBD rained))))))`,
    ],
    ['Mary:1 book:2', `(S ${MARY} (VP (VBZ buys) (CC and) (VBZ reads) ${BOOK}))`],
    ['Ann:1', '(S (NP-SBJ (NP (NNP Ann)) (CC and) (NP (NNP Bob))) (VP (VBP sing)))'],
    [
      'Mary:1 book:2 Ann:3 Bob:3',
      `(S ${MARY} (VP (VP (VBD gave) ${BOOK} (PP-DTV (TO to) (NP (NNP Ann)))) (CC and) (VP (NP=1 (DT a) (NN pen)) (PP-DTV=2 (TO to) (NP (NNP Bob))))))`,
    ],
  ])('on %s', (expected, text) => {
    const tds = convert(read(text));
    const others = [convert(withoutFunctionTags(read(text))), withFunctions(bareStructure(tds))];
    expect([tds, ...others].map(functionsOf)).toEqual([expected, expected, expected]);
  });
});

it.each([
  [
    'Mary:1 book:2 Charles:3',
    '[S [NP Mary] [VP [V gives] [NP [D the] [N book]] [PP [P to] [NP Charles]]]]',
  ],
  ['Mary:1 happy:P', '[S [NP [N Mary]] [VP [V is] [AP [A happy]]]]'],
  [
    'Jean:1 livre:2 Marie:3',
    '[P [GN [N Jean]] [GV [V donne] [GN [Dét le] [N livre]] [GP [Prép à] [GN [N Marie]]]]]',
  ],
  [
    'Frau:1 Kind:3 Ball:2',
    '[S [NP [Art Die] [N Frau]] [VP [V gibt] [NP [Art dem] [N Kind]] [NP [Art den] [N Ball]]]]',
  ],
  [
    'Kugel:2 Frau:1',
    '(S (NP-OA (ART Die) (NN Kugel)) (VVFIN-HD wirft) (NP-SB (ART die) (NN Frau)))',
  ],
  ['Juan:1 Ana:2', '[O [SN-SUJ [N Juan]] [SV [V ve] [SP-CD [Prep a] [SN [N Ana]]]]]'],
])('trees with other labels give %s', (expected, text) => {
  expect(functionsOf(convert(read(text)))).toBe(expected);
});

describe('dependencies and their bare structure agree', () => {
  it.each([
    ['Jean:1 le:2 lui:3', 'Jean/PROPN/nsubj/4 le/PRON/obj/4 lui/PRON/iobj/4 donne/VERB/root/0'],
    [
      'Il:1 Marie:3 midi:C',
      'Il/PRON/nsubj/2 écrit/VERB/root/0 à/ADP/case/4 Marie/PROPN/obl:arg/2 à/ADP/case/6 midi/NOUN/obl:mod/2',
    ],
    ['Il:1 Nantes:C', 'Il/PRON/nsubj/2 va/VERB/root/0 à/ADP/case/4 Nantes/PROPN/obl:arg/2'],
    ["J':1 chat:2", "J'/PRON/nsubj/2 ai/VERB/root/0 un/DET/det/4 chat/NOUN/obj/2"],
    [
      'Kind:3 Eva:1 Ball:2',
      'Dem/DET/det/2 Kind/NOUN/obl:arg/3/Case=Dat gibt/VERB/root/0 Eva/PROPN/nsubj/3 einen/DET/det/6 Ball/NOUN/obj/3',
    ],
    [
      'Er:1 Eva:2',
      'Er/PRON/nsubj:pass/5 wird/AUX/aux:pass/5 von/ADP/case/4 Eva/PROPN/obl:agent/5 gerufen/VERB/root/0',
    ],
    [
      'Ugo:1 libro:2 Ada:3',
      'Ugo/PROPN/nsubj/2 regalò/VERB/root/0 un/DET/det/4 libro/NOUN/obj/2 a/ADP/case/6 Ada/PROPN/obl/2',
    ],
    [
      'Ugo:1 Pisa:C',
      'Ugo/PROPN/nsubj/3 è/AUX/aux/3 partito/VERB/root/0 da/ADP/case/5 Pisa/PROPN/obl/3',
    ],
    ['Ne:C', 'Ne/PRON/iobj/2 parlo/VERB/root/0'],
    ['Rui:1 Ana:3', 'Rui/PROPN/nsubj/2 telefonou/VERB/root/0 a/ADP/case/4 Ana/PROPN/obl/2'],
    ['Ana:1 médica:P', 'Ana/PROPN/nsubj/3 es/AUX/cop/3 médica/NOUN/root/0'],
    ['Se:3 lo:2', 'Se/PRON/obl:arg/3 lo/PRON/obj/3 dije/VERB/root/0'],
    ['lo:2', 'Se/PRON/expl:pv/3 lo/PRON/obj/3 comió/VERB/root/0'],
  ])('on %s', (expected, text) => {
    const tds = convertDependencies(treeOf(text));
    expect([tds, withFunctions(bareStructure(tds))].map(functionsOf)).toEqual([expected, expected]);
  });
});

it.each([
  ['Ana:2', 'Veo/VERB/root/0 a/ADP/case/3 Ana/PROPN/obj/1'],
  ['Ana:3 pan:2', 'Hornea/VERB/root/0 a/ADP/case/3 Ana/PROPN/obl:arg/1 pan/NOUN/obj/1'],
  ['Ana:1', 'Llegó/VERB/root/0 Ana/PROPN/nsubj/1'],
  ['Opfer:2', 'Gedenkt/VERB/root/0 der/DET/det/3 Opfer/NOUN/obl:arg/1/Case=Gen'],
  ['Он:1', 'Он/PRON/nsubj/2 врач/NOUN/root/0'],
])('only the relations give %s', (expected, text) => {
  expect(functionsOf(convertDependencies(treeOf(text)))).toBe(expected);
});

it('gapping has one structure, whatever its source', () => {
  const orphan = treeOf(`John/PROPN/nsubj/2 ate/VERB/root/0 beans/NOUN/obj/2 and/CCONJ/cc/5
    Mary/PROPN/conj/2 rice/NOUN/orphan/5`);
  for (const tds of [...GAPPED.map((text) => convert(read(text))), convertDependencies(orphan)]) {
    expect(notate(tds)).toBe('{V &and +[V ate [N John] [N beans]] +[N>V Mary [N rice]]}');
    expect(functionsOf(tds)).toBe('John:1 beans:2 rice:2');
  }
});

it('any structure gets a function just where it takes one, and keeps those that it has', () => {
  const property = fc.property(anyStructure, fc.nat(), (given, n) => {
    const own = n % given.blocks.length;
    const blocks = given.blocks.map((block, b) =>
      b === own ? { ...block, function: 'x' } : block,
    );
    const tds = withFunctions({ ...given, blocks });
    for (const [b, block] of tds.blocks.entries())
      if (b === own) expect(block.function).toBe('x');
      else expect(FUNCTIONS.includes(block.function)).toBe(takesFunction(blocks, block));
    expect(withFunctions(tds)).toBe(tds);
  });
  fc.assert(property, SEEDED);
});
