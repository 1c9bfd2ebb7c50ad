// The labels of French schools and textbooks, with groups (GN) or with syntagms (SN).
import { FRENCH_WORDS } from './lexicons.ts';
import { defineSchool } from './textbook.ts';

export const SCHOOL_FRENCH = defineSchool({
  name: 'French school grammar',
  tags: [
    ['NOM NC', 'NOUN'],
    ['NPR NPROPRE', 'PROPN'],
    ['PRONOM PRN CL', 'PRON'],
    ['VERBE VB VINF VPP', 'VERB'],
    ['AUXILIAIRE', 'AUX'],
    ['ADJECTIF', 'ADJ'],
    ['ADVERBE', 'ADV'],
    ['DETERMINANT DT', 'DET'],
    ['SUB SUBORDONNANT', 'SCONJ'],
    ['CONJONCTION COOR', 'CCONJ'],
    ['PONCT', 'PUNCT'],
  ],
  phrases: {
    S: 'P PH PHRASE PROP PROPOSITION ST SI GINF GVINF',
    SBAR: "P' SC SUB PSUB PREL REL SUBREL SCOMP",
    VP: 'GV SV PREDICAT',
    NP: 'GN SN SD GNS GS SUJET COD COI CD CI ATTRIBUT',
    PP: 'GP SP GPREP SPREP GNP CDN',
    ADJP: 'GA SA GADJ SADJ',
    ADVP: 'GADV SADV',
    X: 'CC CCL CCT CCM',
  },
  traits: {
    first: 'SUJET GNS GS -SUJET',
    second: 'COD CD -COD',
    third: 'COI CI -COI',
    predicative: 'ATTRIBUT',

    actant: 'COI CI -SUJET -COD -COI',
    circumstantial: 'CC CCL CCT CCM -CC -CCL -CCT -CCM',
  },
  lexicon: FRENCH_WORDS,
});
