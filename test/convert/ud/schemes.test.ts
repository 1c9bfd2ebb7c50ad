import { describe, expect, it } from 'vitest';
import { convert } from '../../../src/convert/penn/convert.ts';
import { readText } from '../../../src/formats/read/read.ts';
import { readBrackets } from '../../../src/tree/brackets.ts';
import { notate } from '../../support/notation.ts';
import { converted, treeOf } from './examples.ts';

const SENTENCES: Record<string, string>[] = [
  {
    Penn: '(S (NP (PRP she)) (VP (MD will) (VP (VB put) (NP (PRP it)) (PP (IN on) (NP (PRP$ her) (NN desk))))))',
    'UD 2': `she/PRON/nsubj/3 will/AUX/aux/3 put/VERB/root/0 it/PRON/obj/3 on/ADP/case/7
      her/PRON/nmod:poss/7 desk/NOUN/obl/3`,
    'UD 1': `she/PRON/nsubj/3 will/AUX/aux/3 put/VERB/root/0 it/PRON/dobj/3 on/ADP/case/7
      her/PRON/nmod:poss/7 desk/NOUN/nmod/3`,
    Stanford: `she/PRP/nsubj/3 will/MD/aux/3 put/VB/root/0 it/PRP/dobj/3 on/IN/prep/3
      her/PRP$/poss/7 desk/NN/pobj/5`,
    SUD: `she/PRON/subj/2 will/AUX/root/0 put/VERB/comp:aux/2 it/PRON/comp:obj/3 on/ADP/udep/3
      her/PRON/det@poss/7/Poss=Yes desk/NOUN/comp:obj/5`,
  },
  {
    Penn: '(S (NP (NNS cats) (, ,) (NNS dogs) (CC and) (NNS mice)) (VP (VBP are) (RB not) (ADJP (JJ wise))))',
    'UD 2': `cats/NOUN/nsubj/8 ,/PUNCT/punct/3 dogs/NOUN/conj/1 and/CCONJ/cc/5 mice/NOUN/conj/1
      are/AUX/cop/8 not/PART/advmod/8 wise/ADJ/root/0`,
    'UD 1': `cats/NOUN/nsubj/8 ,/PUNCT/punct/1 dogs/NOUN/conj/1 and/CONJ/cc/1 mice/NOUN/conj/1
      are/VERB/cop/8 not/PART/neg/8 wise/ADJ/root/0`,
    spaCy: `cats/NOUN/nsubj/6 ,/PUNCT/punct/1 dogs/NOUN/conj/1 and/CCONJ/cc/3 mice/NOUN/conj/3
      are/AUX/ROOT/0 not/PART/neg/6 wise/ADJ/acomp/6`,
    SUD: `cats/NOUN/subj/6 ,/PUNCT/punct/3 dogs/NOUN/conj:coord/1 and/CCONJ/cc/5
      mice/NOUN/conj:coord/3 are/AUX/root/0 not/PART/mod/6 wise/ADJ/comp:pred/6`,
  },
  {
    Penn: '(S (NP (PRP I)) (VP (VBP know) (SBAR (IN that) (S (NP (PRP he)) (VP (VBD was) (VP (VBN seen) (PP (IN by) (NP (NNP Ann) (NNP Lee)))))))))',
    'UD 2': `I/PRON/nsubj/2 know/VERB/root/0 that/SCONJ/mark/6 he/PRON/nsubj:pass/6
      was/AUX/aux:pass/6 seen/VERB/ccomp/2 by/ADP/case/8 Ann/PROPN/obl:agent/6 Lee/PROPN/flat/8`,
    'UD 1': `I/PRON/nsubj/2 know/VERB/root/0 that/SCONJ/mark/6 he/PRON/nsubjpass/6
      was/AUX/auxpass/6 seen/VERB/ccomp/2 by/ADP/case/8 Ann/PROPN/nmod/6 Lee/PROPN/name/8`,
    spaCy: `I/PRON/nsubj/2 know/VERB/ROOT/0 that/SCONJ/mark/6 he/PRON/nsubjpass/6 was/AUX/auxpass/6
      seen/VERB/ccomp/2 by/ADP/agent/6 Ann/PROPN/compound/9 Lee/PROPN/pobj/7`,
    SUD: `I/PRON/subj/2 know/VERB/root/0 that/SCONJ/comp:obj/2 he/PRON/subj@pass/5
      was/AUX/comp:obj/3 seen/VERB/comp:aux@pass/5 by/ADP/comp:obl@agent/6 Ann/PROPN/comp:obj/7
      Lee/PROPN/flat/8`,
  },
  {
    Penn: '(S (NP (PRP we)) (VP (VBD were) (VP (VP (VBG eating)) (CC and) (VP (VBG drinking)))))',
    'UD 2': `we/PRON/nsubj/3 were/AUX+VBD/aux/3 eating/VERB+VBG/root/0 and/CCONJ/cc/5
      drinking/VERB+VBG/conj/3`,
    spaCy: 'we/PRP/nsubj/3 were/VBD/aux/3 eating/VBG/ROOT/0 and/CC/cc/3 drinking/VBG/conj/3',
    SUD: `we/PRON/subj/2 were/AUX/root/0 eating/VERB/comp:aux/2 and/CCONJ/cc/5
      drinking/VERB/conj:coord/3`,
  },
  {
    Penn: '(S (NP (PRP he)) (VP (VP (VBD was) (VP (VBG eating))) (CC and) (VP (VBD left))))',
    'UD 2 with no features': `he/PRON/nsubj/3 was/AUX+VBD/aux/3 eating/VERB+VBG/root/0
      and/CCONJ/cc/5 left/VERB+VBD/conj/3`,
  },
  {
    Penn: '(S (NP (EX there)) (VP (VBZ is) (NP (NP (DT a) (NN dog)) (SBAR (WHNP (WDT that)) (S (VP (VBZ bites)))))))',
    'UD 2': `there/PRON/expl/2 is/VERB/root/0 a/DET/det/4 dog/NOUN/nsubj/2 that/PRON/nsubj/6
      bites/VERB/acl:relcl/4`,
    spaCy: `there/PRON/expl/2 is/VERB/ROOT/0 a/DET/det/4 dog/NOUN/attr/2 that/PRON/nsubj/6
      bites/VERB/relcl/4`,
  },
  {
    Penn: '(S (NP (DT the) (NNP Civic) (NNP Party)) (VP (VBD met) (PP (IN on) (NP (NNP May) (CD 3)))))',
    'UD 2': `the/DET/det/3 Civic/ADJ+NNP/amod/3 Party/PROPN/nsubj/4 met/VERB/root/0 on/ADP/case/7
      May/PROPN/compound/7 3/NUM/obl/4`,
  },
  {
    Penn: '(S (NP (PRP he)) (VP (VBZ is) (ADJP (CC both) (JJ rich) (CC and) (JJ wise))))',
    'UD 2': `he/PRON/nsubj/4 is/AUX/cop/4 both/CCONJ/cc:preconj/4 rich/ADJ/root/0 and/CCONJ/cc/6
      wise/ADJ/conj/4`,
  },
  {
    Penn: '(S (NP (DT that)) (VP (VBZ is) (SBAR-PRD (WHADVP (WRB where)) (S (NP (PRP he)) (VP (VBZ lives))))))',
    'UD 2':
      'that/PRON/nsubj/3 is/AUX/cop/3 where/ADV/root/0 he/PRON/nsubj/5 lives/VERB/advcl:relcl/3',
  },
  {
    Penn: '(SBARQ (WHNP (WP who)) (SQ (VBP do) (NP (PRP you)) (VP (VB work) (PP (IN for)))))',
    'UD 2': 'who/PRON/obl/4 do/AUX/aux/4 you/PRON/nsubj/4 work/VERB/root/0 for/ADP/case/1',
  },
];

describe.each(SENTENCES)('$Penn', ({ Penn, ...schemes }) => {
  it.each(Object.entries(schemes))('has the same structure in %s', (_, tree) => {
    expect(converted(tree)).toBe(notate(convert(readBrackets(Penn))));
  });
});

function notesOn(...sentences: string[]): readonly string[] {
  const rows = (sentence: string) =>
    treeOf(sentence).map(
      ({ form, tag, source }, w) =>
        `${w + 1}\t${form}\t_\t${tag}\t_\t_\t${source.head + 1}\t${source.relation}\t_\t_\n`,
    );
  const text = sentences.map((sentence) => rows(sentence).join('')).join('\n');
  return readText(text, 'a.conllu').reading.notes;
}

describe('the notes on a file', () => {
  it('say nothing of UD 2, whatever its subtypes', () => {
    expect(notesOn('dogs/NOUN/nsubj:odd/2 bark/VERB/root/0')).toEqual([]);
  });

  it('name another scheme', () => {
    expect(notesOn('see/VERB/root/0 it/PRON/dobj/1')).toEqual([
      'Relations of UD 1 were mapped to those of UD 2.',
    ]);
    expect(notesOn('see/VERB/root/0 it/PRON/dobj/1 at/ADP/prep/1 home/NOUN/pobj/3')).toEqual([
      'Relations of Stanford or spaCy were mapped to those of UD 2.',
    ]);
  });

  it('name each unknown relation once', () => {
    const notes = notesOn(
      'der/DET/nk/2 Hund/NOUN/sb/3 bellt/VERB/ROOT/0',
      'er/PRON/sb/2 sieht/VERB/ROOT/0 sie/PRON/oa/2',
    );
    expect(notes).toEqual([expect.stringMatching(/^Unknown relations: nk, sb, oa\. .*wrong/)]);
  });

  it('tell of heads with no relations', () => {
    expect(notesOn('dogs/NOUN/_/2 bark/VERB/_/0')).toEqual([
      expect.stringMatching(/^Words with no relation/),
    ]);
  });
});
