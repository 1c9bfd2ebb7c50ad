// Sentences that the shipped models parse when they are chosen, so that no model loads before that.
import type { LanguageCode } from '../../parse/language-names.ts';

export type ParsedExample = readonly [language: LanguageCode, text: string, lesson: string];

export const LANGUAGE_EXAMPLES: readonly ParsedExample[] = [
  [
    'fr',
    'Mon vieil ami chante cette jolie chanson.',
    'Tesnière’s own: a verb, and two actants with an adjective each.',
  ],
  [
    'fr',
    'Le livre du professeur est tombé.',
    '“Du” is “de le”, and “de” makes a noun act as an adjective.',
  ],
  [
    'de',
    'Anna hat im Garten ein Buch gelesen.',
    '“Hat … gelesen” is one block, around its dependents.',
  ],
  [
    'it',
    'Il fratello della maestra suona e canta.',
    'Two verbs in a junction share their subject.',
  ],
  ['es', 'María quiere dárselo al profesor.', '“Dárselo” is a verb and two pronouns.'],
  [
    'pt',
    'As crianças correram pelo jardim da escola.',
    '“Pelo” and “da” each hold a preposition and an article.',
  ],
];

export const PAPER_EXAMPLES: readonly ParsedExample[] = [
  ['en', 'John ate beans.', 'A verb with a valency of two actants.'],
  [
    'en',
    'What beans did Mary say that John ate?',
    'Movement: “What beans” depends on “that … ate”, and is realised beside “did … say”.',
  ],
  ['en', 'Did John xxx beans?', 'An unknown word becomes the verb of a discontinuous nucleus.'],
  ['fr', 'Ne me quitte pas !', 'A negation in two parts, on either side of its verb.'],
];
