import { describe } from 'vitest';
import { converts } from './converts.ts';

describe('functional words', () => {
  converts(
    'makes predeterminers and list markers functional',
    '(NP (LST (LS 1)) (PDT all) (DT the) (NNS cats) (NFP :-))',
    '[N ~1 ~all ~the cats ^:-]',
  );
  converts(
    'hangs a false start and an unknown phrase from the head',
    '(S (EDITED (NP (PRP we))) (ODD (XX mm)) (NP-SBJ (PRP I)) (VP (VBD won)))',
    '[V won [N we] [N mm] [N I]]',
  );
  converts(
    'makes a lone determiner a noun',
    '(S (NP-SBJ (PRP I)) (VP (VBP like) (NP (DT this))))',
    '[V like [N I] [N this]]',
  );
  converts(
    'makes a determiner alone in an ADVP a content word',
    '(S (NP-SBJ (PRP We)) (VP (VBD won) (ADVP (DT all))))',
    '[V won [N We] [N>A all]]',
  );
  converts('makes a lone modal a verb', '(S (NP-SBJ (PRP you)) (VP (MD can)))', '[V can [N you]]');
  converts(
    'keeps a negated lone modal the verb',
    "(S (NP-SBJ (PRP you)) (VP (MD ca) (RB n't)))",
    "[V ca [N you] [A n't]]",
  );
  converts(
    'joins ought to its verb',
    '(VP (MD ought) (S (VP (TO to) (VP (VB know)))))',
    '[V ~ought ~to know]',
  );
  converts(
    'joins auxiliaries across an adverb',
    '(VP (VBD had) (ADVP (RB long) (RB since)) (VP (VBN gone)))',
    '[V ~had gone [A since [A long]]]',
  );
  converts(
    'does not take help for an auxiliary',
    '(S (NP-SBJ (PRP We)) (VP (VB help) (VP (VB cook))))',
    '[V help [N We] [V>N cook]]',
  );
  converts(
    'joins an inverted auxiliary to its verb',
    '(SQ (VBD did) (NP-SBJ (NNP Mary)) (VP (VB say)))',
    '[V ~did say [N Mary]]',
  );
  converts(
    'joins an auxiliary to a fronted verb',
    '(SINV (VP (VBG Waiting)) (VP (VBD was)) (NP-SBJ (NNP Mary)))',
    '[V Waiting ~was [N Mary]]',
  );
  converts(
    'knows the tag AUX',
    '(S (NP-SBJ (PRP It)) (VP (AUX has) (VP (AUX been) (ADJP (JJ fine)))))',
    '[V ~has been [N It] [J>N fine]]',
  );
  converts('reads because of', '(PP (RB because) (IN of) (NP (NN rain)))', '[N ~because ~of rain]');
  converts('reads such as', '(PP (JJ such) (IN as) (NP (NNS cats)))', '[N ~such ~as cats]');
  converts(
    'reads prior to',
    '(ADVP (RB prior) (PP (TO to) (NP (NN lunch))))',
    '[N ~prior ~to lunch]',
  );
  converts(
    'reads in order to',
    '(SBAR (IN in) (NN order) (S (VP (TO to) (VP (VB win)))))',
    '[V ~in ~order ~to win]',
  );
  converts(
    'reads on behalf of',
    '(PP (IN On) (NP (NP (NN behalf)) (PP (IN of) (NP (PRP us)))))',
    '[N ~On ~behalf ~of us]',
  );
  converts(
    'keeps a modified many a content word',
    '(NP (NP (RB so) (JJ many)) (PP (IN of) (NP (PRP them))))',
    '[J many [A so] [N>A ~of them]]',
  );
  converts(
    'reads most of',
    '(NP (NP (JJS most)) (PP (IN of) (NP (PRP them))))',
    '[N ~most ~of them]',
  );
  converts(
    'keeps a verb that looks like a fixed preposition',
    '(VP (VBP close) (PP (TO to) (NP (NN traffic))))',
    '[V close [N>A ~to traffic]]',
  );
  converts('reads owing to', '(PP (VBG owing) (PP (TO to) (NP (NN rain))))', '[N ~owing ~to rain]');
  converts(
    'gives an opening But to the root',
    '(S (CC But) (NP-SBJ (PRP we)) (VP (VBD won)))',
    '[V ~But won [N we]]',
  );
  converts(
    'gives coordinated prepositions to their noun',
    '(PP (IN before) (CC and) (IN after) (NP (NN lunch)))',
    '[N ~before ~and ~after lunch]',
  );
  converts(
    'makes a hyphen functional',
    '(ADJP (RB well) (HYPH -) (VBN known))',
    '[V ~- known [A well]]',
  );
  converts(
    'makes no junction of hyphenated phrases',
    '(NML (NML (NN wild) (NN type)) (HYPH -) (NML (NN knock) (NN out)))',
    '[N ~- out [N>J type [N>J wild]] [N>J knock]]',
  );
  converts(
    'finds a content word where there is none',
    '(FRAG (WHADVP (WRB Why)) (. ?))',
    '[A Why ^?]',
  );
});
