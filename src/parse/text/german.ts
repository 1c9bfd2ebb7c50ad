import { APOSTROPHE } from '../../base/spelling.ts';
import { setOf } from '../../base/tables.ts';
import { contractions, rulesOf } from './rules.ts';
import type { TextRules } from './tokens.ts';

const CONTRACTIONS = contractions(`am=an+dem ans=an+das aufs=auf+das beim=bei+dem durchs=durch+das
  fürs=für+das hinterm=hinter+dem hinters=hinter+das im=in+dem ins=in+das überm=über+dem
  übers=über+das ums=um+das unterm=unter+dem unters=unter+das vom=von+dem vorm=vor+dem vors=vor+das
  zum=zu+dem zur=zu+der`);

/** A number keeps its full stop after a word that awaits a noun, and before one that is counted. */
const BEFORE_ORDINAL = String.raw`[Dd](?:e[mnrs]|ie|as)|[AaIi]m|[Vv]om|[Zz]u[mr]|[Bb]eim|ins|(?:[msd]ein|ihr|unser|jed)e[mnrs]?`;
const AFTER_ORDINAL = String.raw`Januar|Februar|März|April|Mai|Ju[nl]i|August|(?:Septem|Okto|Novem|Dezem)ber|Jahrhunderts?|Jh|Klasse|Stock|Platz|und|bis`;
const ORDINAL = new RegExp(
  String.raw`(?<=(?:^|\P{L})(?:${BEFORE_ORDINAL}) )\d{1,3}\.(?!\d)|\d{1,2}\.(?= ?(?:${AFTER_ORDINAL})(?!\p{L}))|\d\d?\.\d\d?\.(?!\d)`,
  'uy',
);
const ES = new RegExp(`(?<=\\p{Ll})${APOSTROPHE}s$`, 'u');

/** The treebank parts compounds at their hyphens. A letter or a number is no word: E-Mail, U-Bahn. */
function splitCompound(word: string): string[] {
  const es = ES.exec(word);
  if (es) return [word.slice(0, es.index), es[0]];
  return word.split(/(?<=\p{L}{2})([-‐‑])(?=\p{L}{2})/u);
}

export const GERMAN_RULES: TextRules = {
  ...rulesOf(
    {
      leading: 'dr prof hr fr st bzw ca vgl sog ggf evtl inkl exkl bspw geb z.b d.h u.a z d u v',
      abbreviations:
        'usw etc chr jh mio mrd nr std str tel abs abb bd hrsg aufl feb aug sept okt nov dez',
      beforeNumbers: 's art kap',
      openers:
        'Der Die Das Ein Eine Er Sie Es Ich Du Wir Ihr Man Dann Aber Und Im In Am Dies Diese',
      unfinished: 'dem den des eine einem einen einer und oder dass im am vom zum zur von für',
    },
    splitCompound,
  ),
  whole: ORDINAL,
  seldomLast: setOf('der die das ein in an auf aus mit nach zu bei'),
  wordsOf: (form) => CONTRACTIONS.get(form),
};
