import { APOSTROPHE } from '../../base/spelling.ts';
import { contractions, partedClitics, rulesOf } from './rules.ts';
import type { TextRules } from './tokens.ts';

const CONTRACTIONS = contractions(
  `au=à+le aux=à+les du=de+le des=de+les auquel=à+lequel auxquels=à+lesquels
  auxquelles=à+lesquelles duquel=de+lequel desquels=de+lesquels desquelles=de+lesquelles`,
  'du des',
);

/** The treebanks leave the hyphen with the clitic: `a -t-il`, `donne -le -moi`, `va -t' en`. */
const CLITIC = new RegExp(
  `(?<=.)(?:(?:[-‐‑]t)?[-‐‑](?:ils?|elles?|on)|[-‐‑](?:je|tu|[nv]ous|ce|[mt]oi|lui|leur|les?|la|en|y|là|ci)|([-‐‑][mtl]${APOSTROPHE})(en|y))$`,
  'iu',
);
const UNSPLIT =
  /^(?:rendez-vous|(?:celui|celles?|ceux|par|de|jusque)-(?:ci|là)|chez-\p{L}+|garde-à-vous|sot-l.y-laisse)$/iu;

export const FRENCH_RULES: TextRules = {
  ...rulesOf(
    {
      leading: 'mm mme mmes mlle mlles dr pr mgr mr st ste cf vs',
      abbreviations: 'etc env av apr bd éd chap janv févr juil oct nov déc tél réf coll ibid hab',
      beforeNumbers: 'p pp art vol fig no t',
      openers: `Le La Les L' L’ Un Une Des Il Ils Elle Elles Je J' J’ Tu On Nous Vous Ce C' C’ Cette Ces Mais Et En Dans`,
      unfinished:
        'un une des du de au aux à et ou mais que qui dans sur par chez ma mon sa ses ces cette',
    },
    (word) => partedClitics(word, CLITIC, UNSPLIT),
  ),
  whole: new RegExp(
    `c${APOSTROPHE}est-à-dire|l${APOSTROPHE}on(?!\\p{L})|(?:[cçdjlmnst]|(?:jus|lors|puis|quoi)?qu)${APOSTROPHE}|\\p{L}\\.-\\p{L}\\.|\\d{1,3}(?:\\p{Zs}\\d{3}){1,5}(?![\\p{L}\\d]|,\\d)|n°|°C(?!\\p{L})`,
    'iuy',
  ),
  wordsOf: (form) => CONTRACTIONS.get(form),
};
