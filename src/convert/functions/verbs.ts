// The verbs whose valency a structure's shape does not show. Parsers give no lemmas, so each list
// has stems, and whole forms where a verb is irregular. Accents are left out.
import { memoised, setOf } from '../../base/tables.ts';

const ENDINGS = {
  en: '(e?[sd]|e|ing)?',
  fr: '(iss)?([ei]?r(e|ent|ont)?|([ei]?r)?(a[is]?|ai[st]|aient|i?ons|i?ez)|[ea]nt|[eiu]e?s?|i?t|s)?',
  de: '(e?[nt]|e|e?st|e?te[nt]?|e?test)?',
  // Italian, Portuguese and Spanish: a theme vowel, a tense and a person.
  south:
    '((isc)?[aeiou]{1,2}(r[aeio]{0,2}|rebbe|[bv][aio]|ss?[eio]|[dt][aeio]|n[dt][eo]|st[ei])?' +
    '([snm]|nn?o|mm?os?|is|te|ron?)?)?',
};
export type Family = keyof typeof ENDINGS;

function verbs(family: Family, stems: string): RegExp {
  const prefix = family === 'de' ? '(ge)?' : '';
  return new RegExp(`^${prefix}(${[...setOf(stems)].join('|')})${ENDINGS[family]}$`);
}

/** Verbs of giving, telling and pleasing: those that have a third actant. */
export const GIVING: Readonly<Record<Family, RegExp>> = {
  en: verbs(
    'en',
    `admitt? advis allocat announc ask assign award bequeath ced communicat confess confid convey
    dedicat deliver demonstrat describ dictat disclos distribut donat e-?mail entrust explain fax fed
    feed forward gave giv given grant hand introduc leas lend lent loan mail mention offer order ow
    paid pay present promis propos read recit recommend rent repaid repay repl[iy] report reveal said
    sang say sell send sent serv show shown sing sold speak spoke spoken submitt? suggest sung
    suppl[iy] talk taught teach tell told whisper writ written wrote`,
  ),
  fr: verbs(
    'fr',
    `accord adress annonc appart(en|ien[nd]?|in) apport appr(en[nd]?|is) arrach attribu avou cach ced
    chant command communiqu confi conseill consacr conv(en|ien[nd]?) declar decern dedi demand
    (de)?pl(ai|ais|u) dict di[st]? distribu donn ecri[tv]? emprunt enseign envo[iy] enverr expedi
    expliqu fourn impos indiqu interdi[st]? laiss legu lis? lu livr manqu ment montr nuis? (des)?obe
    off(r|ert) octro[iy] ordonn pardonn parl pa[iy] (per|pro|re|sou|trans)m(ett?|is?) present pret
    propos racont rappell? recommand refus rembours repet repond reproch ressembl revel souhait souri
    sert serv succed sugger telephon tend vend vers vol`,
  ),
  de: verbs(
    'de',
    `antwort begegn bring bracht dank dien droh empf[ei]e?hl erklar erlaub erzahl fehl folg g[aei]b
    gefall gefiel gehorch gehor gratulier h[aeio]lf leih lieh nutz sag schad schenk schick
    schmeck schreib schrieb vertrau verzeih zeig`,
  ),
  south: verbs(
    'south',
    `d(?=[aeio]) doy diede diedero agrad agradec agradezc anunci annunci atribu attribu ced comunic
    comunich conced concess confi dedic dedich dic dig dij dir diss diz dett dich distribu don mand
    ment mostr muestr neg nieg ordin orden pag pagu pagh perdon permit permett permess permis pid
    ped pec present prest promet promett promess promis propon propo propost propus recomend
    recomiend regal respond revel rivel rob rub telefon vend
    aconsej alquil cont cuent devolv devuel[tv] duel dol encant entreg entregu ensen envi escrib
    escrit explic expliqu falt gust habl interes le(?=[eiy]) ley obedec ofrec ofrezc otorg pertenec
    pregunt quit rog rueg
    affid affitt appart(en|ien|eng) chied chies chiest consegn consent consigl dispiac domand imped
    insegn interess invi legg less lett manc manch (ob|ub)bed ubbid offr offert parl piac piacc piacqu
    raccont restitu rispond rispos rispost scriv scriss scritt somigl assomigl sorrid sorris sped
    spieg spiegh strapp sugger togl tolg tols tolt rivol[gst]
    aconselh apresent doar doou emprest ensin escrev fal fornec oferec perdo pergunt pertenc`,
  ),
};

/** A person is their third actant even with no second: "I told you". */
export const TELLING = verbs('en', 'ask promis taught teach tell told');

/** These have a third actant only if it is plainly a person: "brings it to her", "to the table". */
export const CARRYING: Readonly<Partial<Record<Family, RegExp>>> = {
  en: verbs('en', 'bring brought pass return threw throw thrown toss'),
  fr: verbs('fr', 'jet jett lanc pass port rapport rend'),
  south: verbs('south', 'lanc lanz lasci lev llev pas pass port tra traig traj traz troux'),
};

/** "To be", whose predicative may also be a place. */
export const BE = setOf(`be am is are was were been being 'm 's 're
  etre ete etant suis es est sommes etes sont etais etait etions etiez etaient fut furent serai seras
  sera serons serez seront serait seraient sois soit soyez soient
  sein bin bist ist sind seid war warst waren wart sei ware waren gewesen
  essere sono e siamo siete ero eri era eravamo erano fu furono saro sara saranno sarebbe sia siano
  fosse stato stata stati state
  ser soy eres somos sois son eras eramos eran seran seria sea sean sido siendo estar estoy estas
  esta estamos estais estan estaba estaban estuvo estara sou sao eram serao seja estou estao estava
  estavam esteve`);

const LINKING = [
  verbs('en', 'appear becam becom remain seem sound stay'),
  verbs('fr', 'demeur dev(en|ien[nd]?|in) par(ai|aiss|ait|u) rest sembl'),
  verbs('de', 'bleib blieb heiß hieß schein schien werd wir[ds]t? wurd word'),
  verbs(
    'south',
    'divent diven fu(?=[ei]) foi foram parec parezc permanec riman rimas rimast sembr',
  ),
];

/** Whether a noun after the verb says what the subject is. */
export const isCopula = memoised(
  (verb) => BE.has(verb) || LINKING.some((pattern) => pattern.test(verb)),
);

const NAMING = [
  verbs(
    'en',
    `appoint brand call christen consider crown declar deem dubb? elect judg
    label+ nam nicknam proclaim term titl vot`,
  ),
  verbs('fr', 'appell? elu elis nomm'),
  verbs('de', 'nann nenn'),
  verbs('south', 'cham chiam consider eleg elett elig llam nombr nome nomin'),
];

/** Whether a second noun says what the object is: "they named her captain". */
export const isNaming = memoised((verb) => NAMING.some((pattern) => pattern.test(verb)));

/** Participles that take "to be" in the perfect, and so make no passive. */
export const MOVED =
  /^((and|arriv|torn|entr|pass|scapp|n|st)at|(ven|cad)ut|(part|usc|fugg)it|sces|(re)?venu|sorti|parti|(r?entr|pass|arriv|all)e)[aeio]?s?$/;
