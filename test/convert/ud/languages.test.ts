import { describe, expect, it } from 'vitest';
import { converted } from './examples.ts';

/** A name, the structure, and one tree or several that treebanks have for the same words. */
const EXAMPLES: Record<string, [string, string, ...string[]][]> = {
  French: [
    [
      'a reflexive clitic belongs to its verb',
      '[V ~se lave [N Marie]]',
      'Marie/PROPN/nsubj/3 se/PRON/obj/3 lave/VERB/root/0',
      'Marie/PROPN/nsubj/3 se/PRON/expl:pv/3 lave/VERB/root/0',
    ],
    [
      '“me” is reflexive in the first person',
      '[V vais [N je] [V>N ~me laver]]',
      'je/PRON/nsubj/2 vais/VERB/root/0/Number=Sing|Person=1 me/PRON/obj/4 laver/VERB/xcomp/2',
    ],
    [
      '“me” is an actant in the third',
      '[V voit [N il] [N me]]',
      'il/PRON/nsubj/3 me/PRON/obj/3 voit/VERB/root/0/Number=Sing|Person=3',
    ],
    [
      'a clitic is not shared',
      '{V &et +[V ~se lève] +[V part] [N il]}',
      'il/PRON/nsubj/3 se/PRON/expl/3 lève/VERB/root/0 et/CCONJ/cc/5 part/VERB/conj/3',
    ],
    [
      'negation and time go to the copula, degree to the adjective',
      '[V ~n’ est [N il] [A pas] [A souvent] [J>N gai [A très]]]',
      `il/PRON/nsubj/7 n’/ADV/advmod/7 est/AUX/cop/7 pas/ADV/advmod/7 souvent/ADV/advmod/7
       très/ADV/advmod/7 gai/ADJ/root/0`,
    ],
    [
      '“plus” after “ne” is a negation',
      "[V ~n' est [N il] [A plus] [J>N malade]]",
      "il/PRON/nsubj/5 n'/ADV/advmod/5 est/AUX/cop/5 plus/ADV/advmod/5 malade/ADJ/root/0",
    ],
    [
      '“est-ce que” marks a question',
      '[V ~est ~-ce ~que dors [N tu]]',
      'est/AUX/cop/5 -ce/PRON/expl:subj/5 que/SCONJ/mark/5 tu/PRON/nsubj/5 dors/VERB/root/0',
      'est/VERB/root/0 -ce/PRON/nsubj/1 que/SCONJ/mark/5 tu/PRON/nsubj/5 dors/VERB/ccomp/1',
    ],
    [
      'its question word depends on the verb',
      "[V ~est ~-ce ~que lis [N qu'] [N tu]]",
      `qu'/PRON/root/0 est/AUX/cop/1 -ce/PRON/expl:subj/1 que/PRON/obj/6 tu/PRON/nsubj/6
       lis/VERB/advcl:cleft/1`,
      "qu'/PRON/obj/6 est/AUX/cop/6 -ce/PRON/nsubj/6 que/SCONJ/mark/6 tu/PRON/nsubj/6 lis/VERB/root/0",
    ],
    ['“il pleut” has no actant', '[V ~il pleut]', 'il/PRON/expl:subj/2 pleut/VERB/root/0'],
    [
      '“y” is a circumstantial',
      "[V pense [N j'] [N>A y]]",
      "j'/PRON/nsubj/3 y/PRON/iobj/3 pense/VERB/root/0",
      "j'/PRON/nsubj/3 y/PRON/obl:mod/3 pense/VERB/root/0",
    ],
    [
      'the parts of a contraction stand in their block',
      '[N chien [J mon] [N>J ~de ~le village]]',
      'mon/DET/det/2/Poss=Yes chien/NOUN/root/0 de/ADP/case/5 le/DET/det/5 village/NOUN/nmod/2',
    ],
  ],
  German: [
    [
      'auxiliaries and a separable prefix',
      '{V &und +[V steht ~auf] +[V ~will essen] [N er]}',
      `er/PRON/nsubj/2 steht/VERB/root/0/VerbForm=Fin auf/ADP/compound:prt/2 und/CCONJ/cc/6
       will/AUX/aux/6/VerbForm=Fin essen/VERB/conj/2`,
    ],
    [
      'a bare dative is an actant',
      '[V hilft [N sie] [N mir]]',
      'sie/PRON/nsubj/2 hilft/VERB/root/0 mir/PRON/obl/2/Case=Dat',
      'sie/PRON/nsubj/2 hilft/VERB/root/0 mir/PRON/obl:arg/2/Case=Dat',
    ],
    [
      '“es regnet” has no actant',
      '[V ~es regnet]',
      'es/PRON/nsubj/2 regnet/VERB/root/0//regnen',
      'es/PRON/expl/2 regnet/VERB/root/0//regnen',
    ],
    [
      '“sich” is an actant',
      '[V schämt [N er] [N sich]]',
      'er/PRON/nsubj/2 schämt/VERB/root/0 sich/PRON/expl:pv/2',
      'er/PRON/nsubj/2 schämt/VERB/root/0 sich/PRON/obj/2',
    ],
    [
      'a comparison is no junction',
      '[V ist [N er] [J>N älter [N>A ~als ich]]]',
      'er/PRON/nsubj/3 ist/AUX/cop/3 älter/ADJ/root/0 als/CCONJ/cc/5 ich/PRON/conj/3',
      'er/PRON/nsubj/3 ist/AUX/cop/3 älter/ADJ/root/0 als/ADP/case/5 ich/PRON/obl/3',
    ],
    [
      'paired conjunctions',
      '[V mag [N ich] {N &sowohl &als &auch +[N Tee] +[N Milch]}]',
      `ich/PRON/nsubj/2 mag/VERB/root/0 sowohl/CCONJ/cc/4 Tee/NOUN/obj/2 als/CCONJ/cc/7
       auch/ADV/advmod/7 Milch/NOUN/conj/4`,
    ],
  ],
  'Italian, Portuguese and Spanish': [
    [
      'a relative “que” is a pronoun',
      '[N ~el perro [V>J ladra [N que]]]',
      'el/DET/det/2 perro/NOUN/root/0 que/SCONJ/mark/4 ladra/VERB/acl:relcl/2',
      'el/DET/det/2 perro/NOUN/root/0 que/SCONJ/nsubj/4 ladra/VERB/acl:relcl/2',
      'el/DET/det/2 perro/NOUN/root/0 que/PRON/nsubj/4 ladra/VERB/acl:relcl/2',
    ],
    [
      'it takes its preposition',
      '[N casa [V>J vivo [N>A ~en ~la que]]]',
      'casa/NOUN/root/0 en/ADP/case/5 la/DET/det/5 que/SCONJ/mark/5 vivo/VERB/acl:relcl/1',
    ],
    [
      'the personal “a” leaves an object an actant',
      '[V veo [N ~a Juan]]',
      'veo/VERB/root/0 a/ADP/case/3 Juan/PROPN/obj/1',
    ],
    [
      'a prepositional object is a circumstantial',
      '[V gosto [N>A ~de ~o mar]]',
      'gosto/VERB/root/0 de/ADP/case/4 o/DET/det/4 mar/NOUN/obj/1',
      'gosto/VERB/root/0 de/ADP/case/4 o/DET/det/4 mar/NOUN/obl/1',
    ],
    [
      '“o que é que”',
      '[V ~é ~que#2 queres [N ~o que]]',
      'o/PRON/obj/5 que/PRON/fixed/1 é/AUX/discourse/5 que/SCONJ/fixed/3 queres/VERB/root/0',
      'o/DET/det/2 que/PRON/obj/5 é/AUX/discourse/5 que/SCONJ/discourse/5 queres/VERB/root/0',
    ],
    [
      '“quando” opens a clause',
      '[V saio [V>A ~quando chove]]',
      'saio/VERB/root/0 quando/ADV/advmod/3 chove/VERB/advcl/1',
      'saio/VERB/root/0 quando/SCONJ/mark/3 chove/VERB/advcl/1',
    ],
    [
      '“tener que” is no junction',
      '[V tengo [V>N ~que ir]]',
      'tengo/VERB/root/0//tener que/SCONJ/cc/3 ir/VERB/conj/1',
      'tengo/VERB/root/0//tener que/SCONJ/mark/3 ir/VERB/xcomp/1',
    ],
    [
      'a name after its title is in apposition',
      '{N +[N ~o poeta] +[N Rui Belo]}',
      'o/DET/det/2 poeta/NOUN/root/0 Rui/PROPN/nmod/2 Belo/PROPN/flat:name/3',
      'o/DET/det/2 poeta/NOUN/root/0 Rui/PROPN/appos/2 Belo/PROPN/flat:name/3',
      'o/DET/det/2 poeta/NOUN/root/0 Rui/PROPN/flat/2 Belo/PROPN/flat/2',
    ],
    [
      'a cleft',
      '[V è [A qui] [V>N ~che vive [N Anna]]]',
      'è/AUX/cop/4 qui/ADV/advmod/4 che/SCONJ/mark/4 vive/VERB/root/0 Anna/PROPN/nsubj/4',
    ],
    [
      'a phrase before the copula belongs to the clause',
      '[V fue [N>A ~en mayo] [N rey]]',
      'en/ADP/case/2 mayo/NOUN/nmod/4 fue/AUX/cop/4 rey/NOUN/root/0',
    ],
  ],
  Latin: [
    [
      '“se” is no clitic',
      '[V amat [N puer] [N se]]',
      'puer/NOUN/nsubj/3/Case=Nom se/PRON/obj/3 amat/VERB/root/0',
    ],
    [
      '“-que” joins, and links may cross',
      '[V amat {N &que +[N rosas [J pulchras]] +[N lilia [J alba]]}]',
      `pulchras/ADJ/amod/3 amat/VERB/root/0 rosas/NOUN/obj/2 alba/ADJ/amod/6 que/CCONJ/cc/6
       lilia/NOUN/conj/3`,
    ],
    [
      'a clause does not share the determiner of a noun',
      '{N &et +[N ~nulla mora] +[V>N currunt]}',
      'nulla/DET/det/2 mora/NOUN/root/0 et/CCONJ/cc/4 currunt/VERB/conj/2',
    ],
  ],
  Russian: [
    [
      'with no copula the predicate heads the clause',
      '[N врач [N брат [J мой]] [A теперь]]',
      'мой/DET/det/2/Poss=Yes брат/NOUN/nsubj/4 теперь/ADV/advmod/4 врач/NOUN/root/0',
      'мой/DET+PRP$/det/2/Case=Nom брат/NOUN/nsubj/4 теперь/ADV/advmod/4 врач/NOUN/root/0',
    ],
    [
      'remnants keep their categories',
      '{V &а +[V пью [N я] [N чай]] +[N>V он [N кофе]]}',
      'я/PRON/nsubj/2 пью/VERB/root/0 чай/NOUN/obj/2 а/CCONJ/cc/5 он/PRON/conj/2 кофе/NOUN/orphan/5',
    ],
  ],
  Japanese: [
    [
      'particles and auxiliaries follow their words',
      '[V 読み ~まし ~た [N 私 ~は] [N>A 家 ~で] [N 本 ~を]]',
      `私/PRON/nsubj/7 は/ADP/case/1 家/NOUN/obl/7 で/ADP/case/3 本/NOUN/obj/7 を/ADP/case/5
       読み/VERB/root/0 まし/AUX/aux/7 た/AUX/aux/7`,
    ],
    [
      'suffixes stay on their side of the copula',
      '[V だろ ~う [J>N 高 ~すぎる ~の]]',
      '高/ADJ/root/0 すぎる/AUX/aux/1 の/SCONJ/mark/1 だろ/AUX/cop/1 う/AUX/aux/1',
    ],
    [
      'a particle after the copula does not transfer the predicate',
      '[V で ~は ~ない [N 学生]]',
      '学生/NOUN/root/0 で/AUX/cop/1 は/ADP/case/1 ない/AUX/aux/1',
    ],
  ],
  Arabic: [
    ['a possessor is no apposition', '[N بيت [N>J زيد]]', 'بيت/NOUN/root/0 زيد/PROPN/nmod/1'],
    [
      'a preposition heads no clause',
      '[N ~في البيت [N الولد]]',
      'الولد/NOUN/nsubj/2 في/ADP/root/0 البيت/NOUN/obj/2',
      'الولد/NOUN/nsubj/3 في/ADP/case/3 البيت/NOUN/root/0',
    ],
  ],
};

describe.each(Object.entries(EXAMPLES))('%s', (_, examples) => {
  it.each(examples)('%s', (_name, structure, ...trees) => {
    for (const tree of trees) expect(converted(tree)).toBe(structure);
  });
});
