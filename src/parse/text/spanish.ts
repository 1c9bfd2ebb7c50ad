import type { Lexicon } from '../../learn/lexicon.ts';
import { cliticSplits, contractions, rulesOf, verbWithClitics } from './rules.ts';
import type { Reading, TextRules } from './tokens.ts';

/** With the commands and infinitives that are spelt like a form of some rare verb. */
const CONTRACTIONS = contractions(`al=a+el del=de+el dame=da+me dale=da+le date=da+te dime=di+me
  dile=di+le dinos=di+nos vete=ve+te ponte=pon+te verse=ver+se verte=ver+te idos=id+os
  danos=da+nos vámonos=vamos+nos`);

const CLITICS = /^(se)?(te|os)?(me|nos)?(l[oae]s?)?$/;

/** The verb as it is written alone. Clitics move its accent, and some take its last letter. */
function hostsOf(host: string, clitic: string): string[] {
  const plain = host.normalize('NFD').replace('\u0301', '').normalize();
  if (clitic === 'os' && /[aeí]$/.test(host)) return [`${plain}d`];
  if (/^(?:nos|se)$/.test(clitic) && plain.endsWith('mo')) return [`${plain}s`];
  return [plain === 'de' ? 'dé' : plain === 'esta' ? 'está' : host, plain];
}

function withClitics(form: string, lexicon: Lexicon): Reading | undefined {
  // The shortest host first: "dímelo" is no form of "dimir".
  const splits = cliticSplits(form, CLITICS)
    .reverse()
    .flatMap(([host, ...clitics]) => {
      // A longer command with a clitic has an accent, which tells "tómate" from "tomate".
      const unaccented =
        /^[^áéíóú]*[aeiou][^aeiouáéíóú]+[aeiou]+[ns]?$/.test(host) && clitics[0] !== 'os';
      if (unaccented && lexicon.analyses(form).length > 0) return [];
      return hostsOf(host, clitics[0]).map((verb) => [verb, ...clitics]);
    });
  return verbWithClitics(form, splits, lexicon, /^VERB\.(?:inf|ger|imp)/);
}

export const SPANISH_RULES: TextRules = {
  ...rulesOf({
    leading: 'sr sra srta sres dr dra prof lic ing dña sto sta av avda cf vs ej',
    abbreviations: 'etc ud uds vd vds pág págs núm hab tel aprox dpto cía ee uu',
    beforeNumbers: 'p pp art cap vol fig no n',
    openers: 'El La Los Las Un Una Yo Tú Él Ella Ellos No Pero Y En Es Este Esta Se Luego ¿ ¡',
    unfinished: 'el la los las un una de del a al en con por para y o pero que su sus mi',
  }),
  whole: /EE\.UU\.|\d+\.(?:[ºª]|er)|n\.º/uy,
  wordsOf: (form, lexicon) => CONTRACTIONS.get(form) ?? withClitics(form, lexicon),
};
