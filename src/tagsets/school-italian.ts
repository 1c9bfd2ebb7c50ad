// The labels of Italian schools and textbooks.
import { ITALIAN_WORDS } from './lexicons.ts';
import { defineSchool } from './textbook.ts';

export const SCHOOL_ITALIAN = defineSchool({
  name: 'Italian school grammar',
  tags: [
    ['NOME SOST', 'NOUN'],
    ['NPR', 'PROPN'],
    ['PRONOME CL', 'PRON'],
    ['VERBO', 'VERB'],
    ['AUS AUSILIARE FLESS', 'AUX'],
    ['AGG AGGETTIVO', 'ADJ'],
    ['AVV AVVERBIO', 'ADV'],
    ['ARTICOLO DETERMINANTE', 'DET'],
    ['PREPOSIZIONE PREPART', 'ADP'],
    ['CONG CONGIUNZIONE', 'CCONJ'],
  ],
  phrases: {
    S: 'F FRASE SF SFLESS ST',
    SBAR: "F' SC SCOMP",
    VP: "SV GV FLESS' PREDICATO",
    NP: 'SN GN SD SDET SOGGETTO OGGETTO',
    PP: 'SP GP SPREP',
    ADJP: 'SA SAGG',
    ADVP: 'SAVV',
  },
  traits: { first: 'SOGGETTO', second: 'OGGETTO' },
  lexicon: ITALIAN_WORDS,
});
