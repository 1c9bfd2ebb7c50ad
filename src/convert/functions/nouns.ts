// What the words of a noun phrase tell of its function, in the six languages. Accents are left out.
import { plainForm } from '../../base/spelling.ts';
import { memoised, setOf } from '../../base/tables.ts';
import { isTimeWord } from '../time-words.ts';

export const NOMINATIVES = setOf(`i he she we they je j' tu il ils elle elles on -je -tu -il -ils
  -elle -elles -on -t-il -t-elle -t-on -ce ich du er wir man wer io egli yo eu`);
export const DATIVES = setOf('mir dir ihm ihnen wem denen dem leur -lui -leur gli glie lhe lhes');
export const ACCUSATIVES =
  setOf(`him her them us whom mich dich ihn wen den la l' lo los las li o os
  -le -la -les`);
/** Objects of either kind. */
export const CLITICS = setOf(`me m' te t' se s' le les lui nous vous nos mi ti si ci vi ce ve -moi
  -nous uns euch sich`);
/** Pronouns that stand for a phrase with a preposition. */
export const OBLIQUES = setOf('y en dont ne -y -en');

export const QUESTION_WORDS = setOf(`what which who whom whose whatever whoever que qu' quoi quel
  quelle che cosa quale cual quien quem qual was`);

/** Adjectives by their tag, which stand for a noun phrase. */
export const QUANTIFIERS = setOf(`many much more most few fewer less least little several enough
  other same half such viel viele mehr wenig mucho muchos poco molto molti muito muitos pouco`);

/** Words that are common in German and that the other languages lack. */
export const GERMAN = setOf(`der dem ein eine einen einem ich er sie wir ist sind nicht und
  mir mich dir dich ihm ihn sich heute gestern morgen wird wurde haben mit auf zu im`);

/** Times, places and manners, which neither act nor receive: "by hand", "à midi", "a casa". */
const SETTINGS = setOf(`accident air bus car chance email end far hand heart home jail mail market
  mistake now phone plane post prison school sea bed then train way hospital address
  aube avance ecole exemple fin fois hasard heure heures instant jour main maison marche midi minuit
  moment nouveau nuit occasion poste prix radio suite table telephone television voix cause
  abend anfang ende jahr jahre mal mitte monat morgen nacht tag tage woche zeit stunde stunden
  anni anno caso fine giorno inizio letto lungo mano memoria mercato mezzanotte mezzogiorno prezzo
  scuola tavola tempo telefono voce volta volte casa
  ano anos causa correo dia dias ejemplo escuela eso final hora horas lado medianoche mediodia medio
  menudo mercado motivo noche precio principio tanto tiempo vez veces
  correio escola exemplo fim isso mao meia-noite meio meio-dia noite preco tarde telefone vezes
  paris london londres rome roma madrid berlin lisboa lyon milano napoli barcelona`);

export function isSetting(noun: string): boolean {
  return SETTINGS.has(noun) || isTimeWord(noun);
}

const PEOPLE = setOf(`aunt boy brother child children daughter father friend friends girl king man
  mother neighbour neighbor owner parents queen sister son teacher uncle wife woman
  ami amie amis enfant enfants femme fille fils frere grand-mere homme mere pere soeur sœur voisin voisine tante oncle
  amica amici amico bambini bambino figlia figlio fratello madre mamma nonna nonno padre sorella zia
  abuela abuelo amiga amigo amigos hermana hermano hija hijo nino ninos tia tio vecino
  avo filha filho irma irmao mae pai vizinho`);

export function isPerson(noun: string): boolean {
  return PEOPLE.has(noun);
}

/** A word as these lists have it. */
export const plain = memoised((form) => plainForm(form).normalize('NFD').replace(/\p{M}/gu, ''));
