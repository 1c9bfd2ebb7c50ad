import { describe, expect, it } from 'vitest';
import { buildLexicon } from '../../../scripts/train/build-lexicon.ts';
import { writtenSentences } from '../../../src/parse/text/sentences.ts';
import { syntacticWords } from '../../../src/parse/text/words.ts';
import { sentenceText, untagged } from '../../../src/tds/tds.ts';
import { RULES } from './support.ts';

const KNOWN = {
  'VERB.inf': 'dar oír far andar par',
  'VERB.imp': "da dé di dime toma cuente cuenten sentad da' di' fa' va' porta portate mar",
  'VERB.ger': 'leyendo',
  'VERB.fin.1.sg': 'parlo dit disse chama',
  'NOUN.m.sg': 'tomate fallo well long longer known',
};
const lexicon = buildLexicon(
  new Map(
    Object.entries(KNOWN).flatMap(([analysis, forms]) =>
      forms.split(' ').map((form) => [form, [analysis]]),
    ),
  ),
);

type Code = keyof typeof RULES;

function wordsOf(
  code: Code,
  text: string,
  tags = (forms: readonly string[]) => forms.map(() => 'X'),
) {
  return writtenSentences(text, RULES[code]).map(({ words }) =>
    syntacticWords(words, RULES[code], { lexicon, tags }),
  );
}
const written = (sentences: ReturnType<typeof wordsOf>) =>
  sentences.map((words) => words.map(({ form }) => form).join(' ')).join(' | ');

const CASES: [Code, string, string][] = [
  ['it', 'Alzati! Si sono alzati.', 'Alza ti ! | Si sono alzati .'],
  ['fr', "Qu'est-ce qu’il y a ? Y a-t-il l'eau ?", "Qu' est -ce qu’ il y a ? | Y a -t-il l' eau ?"],
  [
    'fr',
    "Donne-le-moi. Va-t'en ! Cet homme-là.",
    "Donne -le -moi . | Va -t' en ! | Cet homme -là .",
  ],
  [
    'fr',
    "aujourd'hui quelqu'un a rendez-vous, c'est-à-dire celui-ci",
    "aujourd'hui quelqu'un a rendez-vous , c'est-à-dire celui-ci",
  ],
  [
    'fr',
    "Au café, M. Roux et Mme. Roy vont jusqu'aux Halles.",
    "À le café , M. Roux et Mme. Roy vont jusqu' à les Halles .",
  ],
  ['fr', '« Viens ! » s’écria-t-elle. « Non. »', '« Viens ! » s’ écria -t-elle . | « Non . »'],
  [
    'de',
    "Am 3. Oktober geht's ZUM Arzt. Er ist 30. Sie nicht.",
    "An dem 3. Oktober geht 's ZU DEM Arzt . | Er ist 30 . | Sie nicht .",
  ],
  [
    'de',
    'Er rief: „Komm!“ Sie kam. »Nein«, sagte er.',
    'Er rief : „ Komm ! “ | Sie kam . | » Nein « , sagte er .',
  ],
  [
    'de',
    'Dr. Roth liest z. B. E-Mails usw. Das Online-Spiel nicht.',
    'Dr. Roth liest z. B. E-Mails usw. | Das Online - Spiel nicht .',
  ],
  [
    'it',
    "Dammi un po' d'acqua all’una. Vattene! Gliel'ho detto.",
    "Da' mi un po' d' acqua a l' una . | Va' te ne ! | Glie l' ho detto .",
  ],
  [
    'it',
    "Parlo nella sala per farlo. Portatelo. Eccolo. È 'bella'.",
    "Parlo in la sala per far lo . | Portate lo . | Ecco lo . | È ' bella ' .",
  ],
  [
    'es',
    '¡Dámelo! ¿Dímelo? Vámonos al mar. Sentaos.',
    '¡ Da me lo ! | ¿ Di me lo ? | Vamos nos a el mar . | Sentad os .',
  ],
  [
    'es',
    'Tómate el tomate. Cuéntenos. Deme. Oírlo. Vive en Marte.',
    'Toma te el tomate . | Cuente nos . | Dé me . | Oír lo . | Vive en Marte .',
  ],
  [
    'es',
    '—¿Viene el Sr. Gil? —preguntó leyéndolo.',
    '— ¿ Viene el Sr. Gil ? — preguntó leyendo lo .',
  ],
  [
    'pt',
    'Disse-lhe à noite na segunda-feira. Fá-lo. Dá-se-lhe.',
    'Disse lhe a a noite em a segunda-feira . | Fá lo . | Dá se lhe .',
  ],
  [
    'pt',
    'Fá-lo-ia daquele modo, Sr. Sá, por R$ 5.',
    'Faria lo de aquele modo , Sr. Sá , por R$ 5 .',
  ],
];

describe('syntactic words', () => {
  it.each(CASES)('of %s: %s', (code, text, expected) => {
    const sentences = wordsOf(code, text);
    expect(written(sentences)).toBe(expected);
    expect(sentences.map((words) => sentenceText({ words })).join(' ')).toBe(text);
  });

  it.each<[Code, string, string, string]>([
    ['fr', 'au nom des amis', 'ADP', 'à le nom de les amis'],
    ['fr', 'au nom des amis', 'DET', 'à le nom des amis'],
    ['pt', 'no ar nos rios', 'ADP', 'em o ar em os rios'],
    ['pt', 'no ar nos viu', 'PRON', 'em o ar nos viu'],
    ['it', 'al via fallo tu', 'VERB', "a il via fa' lo tu"],
    ['it', 'al suo fallo grave', 'NOUN', 'a il suo fallo grave'],
  ])('of %s: %s, if the doubtful one is %s', (code, text, tag, expected) => {
    const tags = (forms: readonly string[]) => forms.map((_, w) => (w === 3 ? tag : 'X'));
    expect(written(wordsOf(code, text, tags))).toBe(expected);
  });

  it.each<[Code, string, string]>([
    ['en', 'a well-\nknown, long-\ner pro-\nposal', 'a well - known , longer proposal'],
    ['fr', 'que dit-\nil de la pou-\nle', 'que dit -il de la poule'],
    ['pt', 'dis-\nse que chama-\nse', 'disse que chama se'],
  ])('of %s keep a hyphen of their own at the end of a line', (code, text, expected) =>
    expect(written(wordsOf(code, text))).toBe(expected),
  );

  it('are left as they are once they have tags', () => {
    const tokens = [{ ...untagged('au'), tag: 'ADP' }];
    expect(syntacticWords(tokens, RULES.fr, { lexicon, tags: () => [] })).toBe(tokens);
  });
});
