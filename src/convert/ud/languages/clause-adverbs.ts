// In "is very ill" and "is often ill" UD hangs both adverbs from the adjective, and no feature
// tells them apart. These are the common adverbs that speak of the whole clause.
import { setOf } from '../../../base/tables.ts';

export const CLAUSE_ADVERBS = setOf(
  Object.values({
    de: `nicht nie niemals immer oft manchmal meist meistens noch schon bereits jetzt nun heute
      gestern morgen damals dann bald wieder hier dort da auch also aber jedoch doch ja leider
      vielleicht wohl deshalb daher trotzdem allerdings zwar`,
    en: `not n't never always often sometimes usually still already now today then soon again here
      there also however therefore thus maybe perhaps probably actually certainly anymore yet`,
    es: `no nunca jamás siempre todavía aún ya ahora hoy ayer mañana entonces aquí allí ahí también
      tampoco además quizá quizás actualmente`,
    fr: `pas jamais toujours souvent parfois encore déjà maintenant aujourd'hui hier demain alors
      ensuite enfin bientôt désormais ici là donc pourtant cependant toutefois également peut-être
      actuellement`,
    it: `non mai sempre spesso ancora già ora adesso oggi ieri domani allora poi ormai qui qua lì
      là anche quindi dunque però inoltre infatti invece forse comunque`,
    pt: `não nunca jamais sempre ainda já agora hoje ontem amanhã então aqui ali lá também porém
      portanto talvez atualmente`,
  }).join(' '),
);
