import { setOf } from '../../base/tables.ts';
import { contractions, rulesOf } from './rules.ts';
import type { Reading, TextRules } from './tokens.ts';

const ARTICLES = ['o', 'a', 'os', 'as'];
const DISTAL = [...setOf('aquele aquela aqueles aquelas aquilo')];
const AFTER_DE_AND_EM = [
  ...ARTICLES,
  ...DISTAL,
  ...setOf(`um uma uns umas ele ela eles elas este esta estes estas isto esse essa esses essas isso
    outro outra outros outras`),
];

const CONTRACTIONS = contractions(
  [
    ...AFTER_DE_AND_EM.map((word) => `d${word}=de+${word} n${word}=em+${word}`),
    ...ARTICLES.map((word) => `pel${word}=por+${word}`),
    ...DISTAL.map((word) => `à${word.slice(1)}=a+${word}`),
    'ao=a+o aos=a+os à=a+a às=a+as daí=de+aí daqui=de+aqui dali=de+ali',
  ].join(' '),
  'nos pelo pelos deste desse desses',
);

/** A verb, its clitics, and the ending of a future or a conditional, which follows them. */
const CLITICS =
  /^([\p{L}-]+?)(?:-(se))?(?:-([mt]e|lhes?|[nv]os|[nv]o(?=-l)))?(?:-((?:[lnmt]|lh)?[oa]s?))?(?:-(ei|ás?|emos|eis|ão|ias?|íamos|íeis|iam))?$/u;

function withClitics(form: string): Reading | undefined {
  if (!form.includes('-') || form.length > 60) return undefined;
  const [, host, reflexive, dative, accusative, ending] = CLITICS.exec(form) ?? [];
  const clitics = [reflexive, dative, accusative].filter(Boolean);
  if (clitics.length === 0) return undefined;
  // "Fá-lo-ei" is "farei" with "lo".
  const infinitive = host
    .normalize('NFD')
    .replace(/\p{M}?r?$/u, 'r')
    .normalize();
  return { words: [ending ? infinitive + ending : host, ...clitics] };
}

export const PORTUGUESE_RULES: TextRules = {
  ...rulesOf({
    leading: 'sr sra srta srs dr dra prof profa eng exmo exma sto sta av cf vs',
    abbreviations: 'etc pág págs tel jr ltda cia séc ed aprox sáb',
    beforeNumbers: 'p pp art cap vol fig n r',
    openers: 'O A Os As Um Uma Eu Tu Ele Ela Eles Elas Nós Você Não Mas E É Em No Na Depois',
    unfinished: 'o a os as um uma de do da dos das em no na ao à com por para e ou mas que',
  }),
  whole: /(?:R|Cr|CR)\$|\d+\.[ºª]|n\.º/uy,
  wordsOf: (form) => CONTRACTIONS.get(form) ?? withClitics(form),
};
