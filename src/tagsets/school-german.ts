// The labels of German schools and textbooks: word classes, groups, parts of the sentence and fields.
import { GERMAN_WORDS } from './lexicons.ts';
import { defineSchool } from './textbook.ts';

export const SCHOOL_GERMAN = defineSchool({
  name: 'German school grammar',
  tags: [
    ['NOMEN SUBSTANTIV SUBST', 'NOUN'],
    ['EIGENNAME EN', 'PROPN'],
    ['PRONOMEN PERSONALPRONOMEN RELATIVPRONOMEN', 'PRON'],
    ['VOLLVERB VFIN', 'VERB'],
    ['HILFSVERB MODALVERB HV MV', 'AUX'],
    ['ADJEKTIV', 'ADJ'],
    ['NUMERALE', 'NUM'],
    ['ARTIKEL', 'DET'],
    ['PRAP PRAEP PRAPOSITION', 'ADP'],
    ['SUBJUNKTION', 'SCONJ'],
    ['KONJ KONJUNKTION K', 'CCONJ'],
    ['PARTIKEL PTK', 'PART'],
  ],
  phrases: {
    S: 'SATZ HS HAUPTSATZ',
    SBAR: 'NS NEBENSATZ RS RELATIVSATZ',
    VP: 'VG VERBALPHRASE VERBGRUPPE VK',
    NP: 'NG NGR NOMINALPHRASE NOMINALGRUPPE SUBJEKT OBJEKT AKKUSATIVOBJEKT DATIVOBJEKT GENITIVOBJEKT',
    PP: 'PG PGR PRAPOSITIONALPHRASE PRAPOSITIONALGRUPPE PRAPOSITIONALOBJEKT',
    ADJP: 'ADJEKTIVPHRASE',
    ADVP: 'ADVERBPHRASE',
    X: 'ADVERBIAL ADVERBIALE',
    FIELD: 'PRADIKAT VF LK LSK MF RK RSK NF VORFELD MITTELFELD NACHFELD',
  },
  traits: {
    first: 'SUBJEKT',
    second: 'AKKUSATIVOBJEKT GENITIVOBJEKT',
    third: 'DATIVOBJEKT',
    actant: 'PRAPOSITIONALOBJEKT',
    circumstantial: 'ADVERBIAL ADVERBIALE',
  },
  verbFinal: true,
  lexicon: GERMAN_WORDS,
});
