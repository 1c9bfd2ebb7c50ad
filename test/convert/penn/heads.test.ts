import { describe, expect, it } from 'vitest';
import { convert } from '../../../src/convert/penn/convert.ts';
import { readBrackets } from '../../../src/tree/brackets.ts';
import { converts } from './converts.ts';

describe('heads and categories', () => {
  converts('lets the noun phrase head a PP', '(PP (IN on) (NP (NN paper)))', '[N ~on paper]');
  converts(
    'lets the clause head an SBAR',
    '(SBAR (WHNP (WP who)) (S (NP-SBJ (PRP I)) (VP (VBP like))))',
    '[V like [N who] [N I]]',
  );
  converts('lets the last noun head an NP', '(NP (NN oil) (NNS prices))', '[N prices [N>J oil]]');
  converts(
    'lets the thing owned head a possessive',
    "(NP (NP (NNP Steinbeck) (POS 's)) (NP (NN novel)))",
    "[N novel [N>J Steinbeck ~'s]]",
  );
  converts(
    'lets the main clause head an infinitive beside it',
    '(S (S (VP (TO To) (VP (VB win)))) (, ,) (S (NP (PRP we)) (VP (VBD ran))))',
    '[V ^, ran [V>A ~To win] [N we]]',
  );
  converts(
    'lets an adjective head its noun modifier',
    '(ADJP (NN tax) (JJ deductible))',
    '[J deductible [N>A tax]]',
  );
  converts('lets a number head its adverb', '(QP (RB about) (CD 40))', '[J 40 [A about]]');
  converts(
    'makes the dependent of an adverb an adverb',
    '(ADVP (NP (CD two) (NNS days)) (RB ago))',
    '[A ago [N>A days [J two]]]',
  );
  converts(
    'hangs an adverb from the adjective just after it',
    '(NP (DT a) (RB very) (JJ old) (NN dog))',
    '[N ~a dog [J old [A very]]]',
  );
  converts(
    'hangs numbers from their currency',
    '(QP ($ $) (CD 3) (CC or) ($ €) (CD 4))',
    '{N &or +[N $ [J 3]] +[N € [J 4]]}',
  );
  converts(
    'makes today an adverb when it is alone under a VP',
    '(S (NP-SBJ (PRP We)) (VP (VBP leave) (NP (NN today))))',
    '[V leave [N We] [A today]]',
  );
  converts(
    'keeps tomorrow a noun elsewhere',
    '(S (NP-SBJ (NN Tomorrow)) (VP (VBZ comes)))',
    '[V comes [N Tomorrow]]',
  );
  converts(
    'takes the suffix _C as circumstantial',
    '(S (NP (PRP She)) (VP (VBD ate) (NP_C (NNS beans))))',
    '[V ate [N She] [N>A beans]]',
  );

  it.each([
    ['V', 'VB VBD VBG VBN VBP VBZ'],
    ['A', 'RB RBR RBS UH'],
    ['N', 'NN NNS NNP NNPS PRP WP $ FW XX GW ADD'],
    ['J', 'JJ JJR JJS CD PRP$ WP$ AFX'],
  ])('gives the original category %s to %s', (category, tags) => {
    for (const tag of tags.split(' '))
      expect(convert(readBrackets(`(${tag} word)`)).blocks[0].original).toBe(category);
  });
});
