import { describe } from 'vitest';
import { converts } from './converts.ts';

describe('junctions', () => {
  converts(
    'gives auxiliaries to coordinated verbs',
    '(VP (VBD was) (VP (VP (VBG eating)) (CC and) (VP (VBG drinking))))',
    '{V ~was &and +[V eating] +[V drinking]}',
  );
  converts(
    'joins the like items of a flat phrase',
    '(VP (VBP buy) (, ,) (VBP hold) (CC or) (VBP sell) (NP (NNS shares)))',
    '{V &, &or +[V buy] +[V hold] +[V sell] [N shares]}',
  );
  converts(
    'hangs flat adjectives from their noun',
    '(NP (DT an) (JJ old) (CC and) (JJ sad) (NN song))',
    '[N ~an song {J &and +[J old] +[J sad]}]',
  );
  converts(
    'hangs flat nouns from a noun that they share',
    '(NP (NN oil) (CC and) (NN gas) (NNS prices))',
    '[N prices {N>J &and +[N>J oil] +[N>J gas]}]',
  );
  converts(
    'joins flat names whole',
    '(NP (NNP Ann) (NNP Lee) (CC and) (NNP Bo) (NNP Wu))',
    '{N &and +[N Ann Lee] +[N Bo Wu]}',
  );
  converts(
    'gives an adverb after the conjunction to its conjunct',
    '(VP (VP (VBD came)) (CC and) (ADVP (RB then)) (VP (VBD left)))',
    '{V &and +[V came] +[V left [A then]]}',
  );
  converts(
    'makes conjunctions of colons and CONJP',
    '(NP (NP (NNS cats)) (: ;) (NP (NNS dogs)) (CONJP (RB as) (RB well) (IN as)) (NP (NNS mice)))',
    '{N &; &as &well &as#2 +[N cats] +[N dogs] +[N mice]}',
  );
  converts(
    'joins an apposition',
    '(NP (NP (PRP$ my) (NN friend)) (, ,) (NP (NNP Ann)))',
    '{N &, +[N friend [J my]] +[N Ann]}',
  );
  converts(
    'joins a title and a full name',
    '(NP (NN journalist) (NNP Ann) (NNP Lee))',
    '{N +[N journalist] +[N Ann Lee]}',
  );
  converts(
    'joins clauses at a semicolon',
    '(S (S (NP-SBJ (PRP I)) (VP (VBD came))) (: ;) (S (NP-SBJ (PRP he)) (VP (VBD left))))',
    '{V &; +[V came [N I]] +[V left [N he]]}',
  );
  converts(
    'makes no junction of a run of PPs',
    '(VP (VBD ran) (PP (PP (IN from) (NP (NN home))) (PP (TO to) (NP (NN work)))))',
    '[V ran [N>A ~from home] [N>A ~to work]]',
  );
  converts(
    'makes no junction of a run of proper nouns',
    '(NP (NP (NNP Amman)) (, ,) (NP (NNP Jordan)))',
    '[N Amman ^, [N>J Jordan]]',
  );
  converts(
    'makes no junction of a date',
    '(NP (NP (NNP July) (CD 25)) (, ,) (NP (CD 1997)))',
    '[N July ^, [J 25] [J 1997]]',
  );
  converts(
    'makes no junction of a rate',
    '(NP (NP (CD 31) (NNS cents)) (NP (DT a) (NN share)))',
    '[N cents [J 31] [N>J ~a share]]',
  );
  converts(
    'makes no junction of two objects',
    '(VP (VBD gave) (NP (PRP her)) (NP (NNS roses)))',
    '[V gave [N her] [N roses]]',
  );
  converts(
    'makes no junction of & inside a name',
    '(NP (NNP Procter) (CC &) (NNP Gamble))',
    '[N Procter ~& Gamble]',
  );
  converts(
    'makes one block of a name with inner brackets',
    '(NP (NML (NNP New) (NNP York)) (NNP Times))',
    '[N New York Times]',
  );
  converts(
    'gives conjuncts the derived category of their junction',
    '(NP (NN food) (PP (IN for) (NP (NNS cats) (CC and) (NNS dogs))))',
    '[N food {N>J ~for &and +[N>J cats] +[N>J dogs]}]',
  );
  converts(
    'gives a junction the original category of its first conjunct',
    '(UCP (JJ red) (, ,) (NN gold) (CC and) (NN silver))',
    '{J &, &and +[J red] +[N>J gold] +[N>J silver]}',
  );
  converts(
    'makes no conjunct of an interjection',
    '(S (INTJ (UH No)) (, ,) (CC but) (S (NP-SBJ (PRP I)) (VP (MD can))))',
    '[V ^, ~but can [A No] [N I]]',
  );
  converts(
    'joins unlike phrases',
    '(UCP (ADJP (JJ tired)) (CC and) (PP (IN in) (NP (NN debt))))',
    '{J &and +[J tired] +[N>J ~in debt]}',
  );
});
