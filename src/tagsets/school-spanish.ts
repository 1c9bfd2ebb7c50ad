// The labels of Spanish schools and textbooks, which often add the function: `SN-CD`.
import { SPANISH_WORDS } from './lexicons.ts';
import { defineSchool } from './textbook.ts';

export const SCHOOL_SPANISH = defineSchool({
  name: 'Spanish school grammar',
  tags: [
    ['NOMBRE SUST SUSTANTIVO', 'NOUN'],
    ['NPR', 'PROPN'],
    ['PRONOMBRE CL', 'PRON'],
    ['VERBO NV', 'VERB'],
    ['AUXILIAR FLEX', 'AUX'],
    ['ADJETIVO', 'ADJ'],
    ['ADVERBIO CUANT', 'ADV'],
    ['ARTICULO DETERMINANTE', 'DET'],
    ['PREPOSICION E ENL ENLACE', 'ADP'],
    ['CONJUNCION NX NEXO', 'CCONJ'],
  ],
  phrases: {
    S: 'O OR ORACION PROP SFLEX ST',
    SBAR: "O' OSUB SC SCOMP",
    VP: "SV GV FLEX' PREDICADO PV",
    NP: 'SN GN SD SDET SUJ SUJETO CD CI TERM TERMINO',
    PP: 'SP GP SPREP GPREP CN',
    ADJP: 'SA SADJ GADJ',
    ADVP: 'SADV GADV',
    X: 'CC CCL CCT CCM ATR ATRIBUTO',
  },
  traits: {
    first: 'SUJ SUJETO -SUJ -SUJETO',
    second: 'CD -CD -CAG',
    third: 'CI -CI',
    predicative: 'ATR ATRIBUTO -ATR -ATRIBUTO -CPRED -PVO',

    actant: 'CD CI -SUJ -SUJETO -CD -CI -CREG -CAG',
    circumstantial: 'CC CCL CCT CCM -CC -CCL -CCT -CCM',
  },
  lexicon: SPANISH_WORDS,
});
