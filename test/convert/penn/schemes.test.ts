// Model-written trees with the labels of other treebanks and of schools.
import { describe, expect, it } from 'vitest';
import { readText } from '../../../src/formats/read/read.ts';
import { check, fault, structuresOf, type Case } from './read-trees.ts';

it.each([
  [
    'conjp-historical.psd',
    'historical',
    ['[V sold ^. [N We] {N &and +[N ~the corn] +[N ~the#2 mill [J old]]}]'],
  ],
  [
    'historical-empty-words.psd',
    'historical',
    ['[V ate ^. [N We] [N ~the loaf [V>J ~that baked [N she]]]]'],
  ],
  [
    'historical-verb-tags.psd',
    'historical',
    ['[V was ^. [N ~The corn] [J>N dry]]', '[V ~had sold ^. [N We] [N sacks [J our]]]'],
  ],
  [
    'foreign-tags-chinese.mrg',
    'Chinese',
    ['[V 种 ~了 ^。 [N 农民] [A 已经] [N 豆子]]', '[V 喝 ^。 [N 她] {N &和 +[N 茶] +[N 水]}]'],
  ],
  [
    'foreign-tags-french.mrg',
    'French',
    [
      '[V vend ^. [N ~Le boulanger] [N ~du pain]]',
      '[V ~a chanté ^. [N Elle] [N>A ~dans ~la cour]]',
    ],
  ],
  ['foreign-tags-spmrl.mrg', 'French', ['[V vend ^. [N ~Le boulanger] [N ~du pain]]']],
  [
    'foreign-tags-negra-dollar-paren.mrg',
    'STTS',
    ['[V verkauft ^. [N ~Der Bäcker] [N Brot]]', '[V ^" singt ^"#2 ^. [N Sie]]'],
  ],
  ['word-lemma-leaves-refused.tbf', 'AnCora', ['[V canta ^. [N ~La lechuza]]']],
  ['floresta-bare-punctuation.ptb', 'Floresta', ['[V canta ^. [N ~A coruja]]']],
  [
    'textbook-other-languages.txt',
    'Italian school',
    [
      '[V mange [N ~Le chat] [N ~la souris]]',
      '[V dort [N ~Le chien [J petit]] [N>A ~dans ~la cuisine]]',
      '[V come [N ~El perro] [N ~la carne] [N>A ~en casa]]',
      '[V mangia [N ~Il gatto] [N ~il topo [J grigio]]]',
      '[V ~hat gebissen [N ~Der Hund] [N ~den Mann]]',
    ],
  ],
])('converts %s, and names its set: %s', (name, set, expected) => {
  expect(structuresOf(fault(name))).toEqual(expected);
  const { notes, unknownLabels } = readText(fault(name), name).reading;
  expect(notes[0]).toMatch(new RegExp(`^Labels were read as: .*${set}`));
  expect(unknownLabels).toBeUndefined();
});

describe('unknown labels', () => {
  const SWEDISH = '(S (NP (nn.utr Hunden)) (VP (vb.prs skäller)))\n';
  const readingOf = (text: string) => readText(text, 'in').reading;

  it('are named, with no word of success, if too few are known', () => {
    expect(readingOf(SWEDISH)).toMatchObject({
      unknownLabels: true,
      notes: [expect.stringMatching(/^Too few labels are known.*Not known: nn.utr vb.prs\./)],
    });
  });

  it('are named in a stray tree, which does not condemn its file', () => {
    const { notes, unknownLabels } = readingOf(
      '(S (NP (NNS Owls)) (VP (VBP hoot)))\n'.repeat(20) + SWEDISH,
    );
    expect(notes[0]).toContain('in 1 of 21 trees');
    expect(unknownLabels).toBeUndefined();
  });

  it('are named if they are few', () => {
    const { notes, unknownLabels } = readingOf(
      '(S (NP (DT The) (ZZ old) (NN owl)) (VP (VBZ hoots)))',
    );
    expect(notes).toEqual([expect.stringContaining('Some labels are not known: ZZ.')]);
    expect(unknownLabels).toBeUndefined();
  });

  it('give way to guessed tags if they are numbers', () => {
    const text = fault('sentiment-number-labels.txt');
    expect(readingOf(text).notes.join(' ')).toMatch(/not syntax.*tags were guessed/);
    expect(structuresOf(text)[0]).toMatch(/^\[V was \^\. \[N ~The soup\] \[\S+ lovely\]\]$/);
  });
});

describe('school labels', () => {
  it.each<Case>([
    [
      'French relative clause and coordination',
      '[P [GN [Dét La] [N fille] [Prel [Pron qui] [GV [V chante]]]] [GV [Aux a] [V mangé] [GN [GN [Dét une] [N pomme]] [Conj et] [GN [Dét deux] [N poires]]]]]',
      '[V ~a mangé [N ~La fille [V>J chante [N qui]]] {N &et +[N ~une pomme] +[N poires [J deux]]}]',
    ],
    [
      'French roofs',
      '[P [GN Le petit chat] [GV a mangé [GN la souris grise] [GP dans [GN son jardin]]]]',
      '[V ~a mangé [N ~Le chat [J petit]] [N ~la souris [J grise]] [N>A ~dans jardin [J son]]]',
    ],
    [
      'French under English labels',
      '[S [NP Marie] [VP [V pense] [CP [C que] [IP [NP Jean] [VP [V dort]]]]]]',
      '[V pense [N Marie] [V>N ~que dort [N Jean]]]',
    ],
    [
      'French verb under T',
      "[TP [DP Jean] [T' [T embrasse_i] [VP [AdvP souvent] [VP [V t_i] [DP [D la] [NP fille]]]]]]",
      '[V embrasse [N Jean] [A souvent] [N ~la fille]]',
    ],
    [
      'French clauses',
      '[P [P [GN Paul] [GV chante]] [Conj et] [P [GN Marie] [GV danse]]]',
      '{V &et +[V chante [N Paul]] +[V danse [N Marie]]}',
    ],
    ['French clitics', '[P [GN Il] [GV ne le voit pas]]', '[V ~ne voit [N Il] [N le] [A pas]]'],
    [
      'Spanish auxiliary',
      '[O [SN [N Juan]] [SV [V ha] [V comprado] [SN [Det un] [N libro] [SP [P de] [SN [N cocina]]]] [SP [Prep para] [SN [Det su] [N madre]]]]]',
      '[V ~ha comprado [N Juan] [N ~un libro [N>J ~de cocina]] [N>A ~para madre [J su]]]',
    ],
    [
      'Spanish pro',
      '[O [SN pro] [SV [V dice] [O [Conj que] [SN María] [SV [V vendrá] [SAdv mañana]]]]]',
      '[V dice [V>N ~que vendrá [N María] [A mañana]]]',
    ],
    [
      'Spanish functions',
      '[O [SN-Suj [Det La] [N niña]] [SV-Pred [V vio] [SP-CD [E a] [SN [N Pedro]]] [SP-CCL en el parque]]]',
      '[V vio [N ~La niña] [N ~a Pedro] [N>A ~en ~el parque]]',
    ],
    [
      'Italian e',
      '[F [SN [N Gianni]] [SV [Aus ha] [V visto] [SN [SN [N Maria]] [Cong e] [SN [N Luca]]]]]',
      '[V ~ha visto [N Gianni] {N &e +[N Maria] +[N Luca]}]',
    ],
    ['Italian ti', '[F [SN [Pron Io]] [SV [Pron ti] [V amo]]]', '[V amo [N Io] [N ti]]'],
    [
      'German auxiliary under C',
      "[CP [DP Den Mann_i] [C' [C hat_j] [IP [DP der Hund] [I' [VP [DP t_i] [V gebissen]] [I t_j]]]]]",
      '[V ~hat gebissen [N ~Den Mann] [N ~der Hund]]',
    ],
    [
      'German verb under C',
      "[CP [DP Peter_i] [C' [C liest_j] [IP [DP t_i] [I' [VP [DP ein Buch] [V t_j]] [I t_j]]]]]",
      '[V liest [N Peter] [N ~ein Buch]]',
    ],
    [
      'German verb last',
      "[CP [C dass] [IP [NP Peter] [I' [VP [NP das Buch] [V gelesen]] [I hat]]]]",
      '[V ~dass gelesen ~hat [N Peter] [N ~das Buch]]',
    ],
    [
      'German fields',
      '[Satz [VF Heute] [LK hat] [MF [NP er] [NP das Buch]] [RK gelesen]]',
      '[V ~hat gelesen [A Heute] [N er] [N ~das Buch]]',
    ],
    [
      'German roofs',
      '[S [NP Der Hund] [VP hat den Mann gebissen]]',
      '[V ~hat gebissen [N ~Der Hund] [N ~den Mann]]',
    ],
    ['Chinese', '[S [NP 我] [VP [V 喝] [NP 茶]]]', '[V 喝 [N 我] [N 茶]]'],
    [
      'Dutch',
      '[S [NP [Det De] [N hond]] [VP [Aux heeft] [NP [Det een] [N kat]] [V gezien]]]',
      '[V ~heeft gezien [N ~De hond] [N ~een kat]]',
    ],
    [
      'Russian',
      '[S [NP [N Мальчик]] [VP [V читает] [NP [A новую] [N книгу]]]]',
      '[V читает [N Мальчик] [N книгу [J новую]]]',
    ],
  ])('%s', check);
});

describe('treebanks', () => {
  it.each<Case>([
    [
      'historical auxiliaries',
      '( (IP-MAT (CONJ And) (NP-SBJ (D the) (N miller) (CP-REL (WNP-1 (WPRO who)) (C 0) (IP-SUB (NP-SBJ *T*-1) (HVD had) (BEN been) (VAG working)))) (MD would) (NEG not) (VB sell) (NP-OB1 (PRO$ his) (N corn) (CONJ and) (N flour)) (PP (P to) (NP (PRO us))) (PP (P because) (CP-ADV (C 0) (IP-SUB (NP-SBJ (PRO it)) (BED was) (ADJP (ADJ wet))))) (. .)) (ID X,1))',
      '[V ~And ~would sell ^. [N ~the miller [V>J ~had ~been working [N who]]] [A not] {N &and +[N corn] +[N flour] [J his]} [N>A ~to us] [V>A ~because was [N it] [J>N wet]]]',
    ],
    [
      'historical clauses',
      '( (IP-MAT (IP-MAT (NP-SBJ (PRO He)) (VBD came)) (CONJP (CONJ and) (IP-MAT (NP-SBJ *con*) (VBD said) (CP-THT (C 0) (IP-SUB (NP-SBJ (NPR John)) (VBD wished) (IP-INF (TO to) (VB go) (ADVP-DIR (ADV home))))))) (. .)))',
      '{V &and ^. +[V came [N He]] +[V said [V>N wished [N John] [V>N ~to go [A home]]]]}',
    ],
    [
      'historical trace',
      '( (CP-QUE (WNP-1 (WPRO What)) (IP-SUB (DOD did) (NP-SBJ (PRO you)) (VB say) (CP-THT (C 0) (IP-SUB (NP-OB1 *T*-1) (NP-SBJ (PRO he)) (VBD took)))) (. ?)))',
      '[V ~did say ^? [N What] [N you] [V>N took [N he]]]',
      '[V ~did say ^? [N you] [V>N took [N What] [N he]]]',
    ],
    [
      'historical apposition',
      "( (IP-MAT (NP-SBJ (NP-POS (D the) (N$ king's)) (N son) (, ,) (NP-PRN (NPR Harry))) (, ,) (VBD (VBD ate) (CONJ and) (VBD drank)) (NP-TMP (D that) (N night)) (. .)))",
      "{V ^,#2 &and ^. +[V ate] +[V drank] {N &, +[N son [N>J ~the king's]] +[N Harry]} [N>A ~that night]}",
    ],
    [
      'historical list',
      '( (IP-MAT (NP-SBJ (PRO We)) (VBD bought) (NP-OB1 (NP (NS eggs)) (, ,) (CONJP (NP (N milk))) (CONJP (CONJ and) (NP (N bread)))) (. .)))',
      '[V bought ^. [N We] {N &, &and +[N eggs] +[N milk] +[N bread]}]',
    ],
    [
      'Chinese relative clause',
      '( (IP (NP-SBJ (CP (WHNP-1 (-NONE- *OP*)) (CP (IP (NP-SBJ (PN 我)) (VP (NP-TMP (NT 昨天)) (VP (VV 买) (NP-OBJ (-NONE- *T*-1))))) (DEC 的))) (DP (DT 那) (CLP (M 本))) (NP (NN 书))) (VP (ADVP (AD 很)) (VP (VA 好))) (PU 。)))',
      '[V 好 ^。 [N ~那 ~本 书 [V>J 买 ~的 [N 我] [N>A 昨天]]] [A 很]]',
    ],
    [
      'Chinese modal and list',
      '( (IP (NP-SBJ (DNP (NP-PN (NR 中国)) (DEG 的)) (NP (NN 学生))) (VP (VV 会) (VP (PP-LOC (P 在) (LCP (NP (NN 学校)) (LC 里))) (VP (VV 学习) (NP-OBJ (NN 数学) (PU 、) (NN 物理) (CC 和) (NN 化学))))) (PU 。)))',
      '[V ~会 学习 ^。 [N 学生 [N>J 中国 ~的]] [N>A ~在 学校 ~里] {N &、 &和 +[N 数学] +[N 物理] +[N 化学]}]',
    ],
    [
      'Chinese 把',
      '( (IP (NP-SBJ (PN 他)) (VP (BA 把) (IP-OBJ (NP-SBJ (QP (CD 三) (CLP (M 个))) (NP (NN 苹果))) (VP (VV 吃) (AS 了)))) (PU 。)))',
      '[V 吃 ~了 ^。 [N 他] [N ~把 苹果 [J 三 ~个]]]',
    ],
    [
      'French passive',
      "( (SENT (NP-SUJ (DET Le) (NC livre) (Srel (NP-OBJ (PROREL que)) (VN (CLS-SUJ j') (V ai) (VPP lu)))) (VN (ADV n') (V a) (ADV pas) (VPP été) (VPP vendu)) (PP-MOD (P à) (NP (NPP Paris) (COORD (CC ou) (NP (NPP Lyon))))) (PONCT .)))",
      "[V ~n' ~a ~été vendu ^. [N ~Le livre [V>J ~ai lu [N que] [N j']]] [A pas] {N>A ~à &ou +[N>A Paris] +[N>A Lyon]}]",
    ],
    [
      'French shared subject',
      '( (SENT (NP-SUJ (NPP Marie)) (VN (V ouvre)) (NP-OBJ (DET la) (NC porte)) (COORD (CC et) (VN (V sort))) (PONCT .)))',
      '{V &et ^. +[V ouvre [N ~la porte]] +[V sort] [N Marie]}',
    ],
    [
      'French clauses',
      '( (SENT (VN (CLS-SUJ Il) (V pense)) (Ssub-OBJ (CS que) (Sint (NP-SUJ (DET sa) (NC mère)) (VN (V veut)) (VPinf-OBJ (VN (VINF partir))))) (PONCT ,) (COORD (CC mais) (Sint (VN (CLS-SUJ elle) (V reste)))) (PONCT .)))',
      '{V &, &mais ^. +[V pense [N Il] [V>N ~que veut [N mère [J sa]] [V>N partir]]] +[V reste [N elle]]}',
    ],
    [
      'French compound',
      '(ROOT (SENT (NP (D Le) (MWN (N chemin) (P de) (N fer))) (VN (V est)) (AP (A long) (COORD (C et) (AP (A lent)))) (PUNC .)))',
      '[V est ^. [N ~Le chemin [N>J ~de fer]] {J>N &et +[J>N long] +[J>N lent]}]',
    ],
    [
      'NEGRA relative clause',
      '(VROOT (S (NP-SB (ART-NK Der) (NN-NK Mann) ($, ,) (S-RC (PRELS-SB der) (ADV-MO dort) (VVFIN-HD wohnt))) ($, ,) (VAFIN-HD hat) (VP-OC (PP-MO (APPRART-AC im) (NN-NK Garten)) (CNP-OA (NN-CJ Äpfel) (KON-CD und) (NN-CJ Birnen)) (VVPP-HD gepflückt))) ($. .))',
      '[V ^,#2 ~hat gepflückt ^. [N ~Der Mann ^, [V>J wohnt [N der] [A dort]]] [N>A ~im Garten] {N &und +[N Äpfel] +[N Birnen]}]',
    ],
    [
      'NEGRA verb cluster',
      '(VROOT (S (PPER-SB Er) (VVFIN-HD sagt) ($, ,) (S-OC (KOUS-CP dass) (PPER-SB sie) (VP-OC (VP-OC (VVPP-HD gewählt)) (VAINF-HD werden)) (VMFIN-HD soll))) ($. .))',
      '[V sagt ^, ^. [N Er] [V>N ~dass gewählt ~werden ~soll [N sie]]]',
    ],
    [
      'NEGRA without functions',
      '(ROOT (CS (S (NE Anna) (VVFIN steht) (ADJD früh) (PTKVZ auf)) (KON und) (S (VVFIN versucht) (VP (NP (PPOSAT ihr) (NN Buch)) (VZ (PTKZU zu) (VVINF lesen))))) ($. .))',
      '{V &und ^. +[V steht ~auf [N Anna] [J>A früh]] +[V versucht [V>N ~zu lesen [N Buch [J ihr]]]]}',
    ],
    [
      'TüBa-D/Z',
      '(VROOT (SIMPX (VF (NX-ON (PPER Ich))) (LK (VXFIN-HD (VAFIN habe))) (MF (NX-OA (ART das) (NN Buch))) (VC (VXINF-OV (VVPP gelesen)))) ($. .))',
      '[V ~habe gelesen ^. [N Ich] [N ~das Buch]]',
    ],
    [
      'AnCora from CoreNLP',
      '(ROOT (sentence (sn (spec (da0000 El)) (grup.nom (nc0s000 libro) (S (relatiu (pr000000 que)) (grup.verb (vmis000 compré))))) (neg (rn no)) (grup.verb (vaip000 ha) (vsp0000 sido) (vmp0000 leído)) (sp (prep (sp000 por)) (sn (grup.nom (grup.nom (np00000 Juan)) (conj (cc y)) (grup.nom (np00000 Ana))))) (fp .)))',
      '[V ~ha ~sido leído ^. [N ~El libro [V>J compré [N que]]] [A no] {N>A ~por &y +[N>A Juan] +[N>A Ana]}]',
    ],
    [
      'AnCora dropped subject',
      '(sentence (sn-suj (grup.nom (pp3fs000 Ella))) (grup.verb (vmip3s0 dice)) (S-cd (conj (cs que)) (sn.e-suj *0*) (grup.verb (vmip3s0 quiere) (infinitiu (vmn0000 comer))) (sn-cd (spec (dp3css su)) (grup.nom (ncms000 pan) (s.a (grup.a (aq0ms0 blanco)))))) (fp .))',
      '[V dice ^. [N Ella] [V>N ~que ~quiere comer [N pan [J su] [J blanco]]]]',
    ],
    [
      'AnCora clauses',
      '(sentence (S (sn (grup.nom (np00000 Ana))) (grup.verb (vmip3s0 canta))) (conj (cc y)) (S (sn (grup.nom (np00000 Luis))) (grup.verb (vsip3s0 es)) (s.a (grup.a (aq0cs0 feliz)))) (fp .))',
      '{V &y ^. +[V canta [N Ana]] +[V es [N Luis] [J>N feliz]]}',
    ],
  ])('%s', check);
});
