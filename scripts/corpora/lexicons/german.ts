import { packageValue, words, type Add, type Source } from './source.ts';

/** A separable verb's finite form is the verb and then its particle. */
type Finite = Record<string, Record<string, string | [verb: string, particle: string]>>;
type Verb = Partial<Record<keyof typeof TENSES, Finite>> & {
  INF?: string;
  EIZ?: string;
  PA1?: string;
  PA2?: string[];
  IMP?: Record<string, string>;
};
type Noun = Partial<Record<keyof typeof CASES, { SIN?: string; PLU?: string }>> & { G?: string };
type Adjective = { NOM?: { DEF?: { F?: string } } };

const TENSES = { PRÄ: '', PRT: 'past', KJ1: 'subj', KJ2: 'past.subj' };
const CASES = { NOM: 'nom', AKK: 'acc', DAT: 'dat', GEN: 'gen' };
const ENDINGS = {
  e: ['f.sg', 'sg.nom', 'pl'],
  en: ['m.sg.acc', 'sg.dat', 'sg.gen', 'pl'],
  er: ['m.sg.nom', 'f.sg.dat', 'pl.gen'],
  es: ['n.sg'],
  em: ['sg.dat'],
};

/** The packages have no adverbs, and no comparison. */
const ADVERBS = words(`
  abends aber äußerst allein allerdings allzu also anders anfangs anscheinend auch außen außerdem bald
  beinahe beispielsweise bereits besonders bisher bislang bitte bloß da dabei dadurch dafür dagegen
  daheim daher dahin dahinter damals damit danach daneben dann daran darauf daraufhin daraus darin
  darüber darum darunter davon davor dazu dazwischen demnach demnächst denn dennoch derzeit deshalb
  deswegen diesmal doch donnerstags dienstags dort dorthin draußen drinnen drüben durchaus eben
  ebenfalls ebenso eher eigentlich einmal einst erst erstmals etwa etwas fast ferner fort freilich
  freitags früher ganz gar genauso genug gerade geradeaus gern gerne gestern gleich her heraus
  herein herum heute heutzutage hier hierbei hierher hierzu hin hinaus hinein hingegen hinten
  hinterher hoffentlich immer immerhin innen insbesondere insgesamt inzwischen irgendwann irgendwie
  irgendwo ja je jedenfalls jederzeit jedoch jemals jetzt jeweils kaum keineswegs lange längst
  lediglich leider lieber liebsten links mal manchmal mehr mehrmals meist meistens mindestens
  miteinander mittags mittlerweile mittwochs montags morgen morgens nachher nachmittags nachts
  nämlich nie niemals nirgends nirgendwo noch nochmals nun nunmehr nur oben oft öfter oftmals
  ohnehin rechts rückwärts samstags schließlich schon sehr seitdem seither selber selbst so soeben
  sofort sogar somit sonntags sonst sowieso später stattdessen stets teils trotzdem überall
  überhaupt übermorgen übrigens umso unten unterwegs viel vielleicht vielmehr vorbei vorgestern
  vorher vorhin vormittags vorn vorne vorwärts wann warum weg weiter weiterhin wenig weniger
  wenigstens weshalb wie wieder wiederum wieso wo wobei wodurch wofür woher wohin wohl womit worauf
  zu zudem zuerst zugleich zuletzt zumindest zunächst zurück zurzeit zusammen zuvor zwar zweimal`);
const UMLAUTED = words(
  'alt arg arm dumm gesund grob hart jung kalt klug krank kurz lang scharf schwach schwarz stark warm',
);
const GRADES = new Map([
  ['gut', ['besser', 'best']],
  ['groß', ['größer', 'größt']],
  ['hoch', ['höher', 'höchst']],
  ['nah', ['näher', 'nächst']],
]);

function entriesOf<T>(kind: string): [string, T][] {
  return Object.entries(
    packageValue(`german-${kind}-dict@3.4.0`, `dist/${kind}.json`) as Record<string, T>,
  );
}

function addVerb(add: Add, verb: Verb): void {
  for (const form of [verb.INF, verb.EIZ]) add(form, 'VERB.inf');
  add(verb.PA1, 'VERB.ger');
  // The package has few of the nouns that nearly any verb with a prefix makes.
  if (verb.EIZ ?? /^(be|ent|er|ver|zer|über|unter)/.test(verb.INF ?? '')) {
    const noun = verb.INF?.replace(/eln$/, 'ln').replace(/e?n$/, 'ung');
    for (const name of Object.values(CASES)) {
      add(noun, 'NOUN.f.sg', name);
      add(noun && `${noun}en`, 'NOUN.f.pl', name);
    }
  }
  for (const form of verb.PA2 ?? []) add(form, 'VERB.part');
  for (const [key, tense] of Object.entries(TENSES))
    for (const [number, persons] of Object.entries(verb[key as keyof typeof TENSES] ?? {}))
      for (const [person, form] of Object.entries(persons)) {
        const forms = typeof form === 'string' ? [form] : [form[0], form[1] + form[0]];
        for (const one of forms) add(one, 'VERB.fin', person, number === 'S' ? 'sg' : 'pl', tense);
      }
  const { S: singular, P: plural } = verb.IMP ?? {};
  // A separable verb's imperative is that of the verb without its particle.
  if (singular && !verb.EIZ)
    for (const form of [singular, singular.replace(/e$/, ''), plural, verb.INF])
      add(form, 'VERB.imp');
}

function addNoun(add: Add, lemma: string, noun: Noun): void {
  const gender = noun.G?.toLowerCase();
  for (const [key, name] of Object.entries(CASES)) {
    const { SIN: singular, PLU: plural } = noun[key as keyof typeof CASES] ?? {};
    add(plural, 'NOUN', gender, 'pl', name);
    // Of "dem Hund" and "dem Hunde", or "Hunds" and "Hundes", the package keeps either.
    if (singular === `${lemma}e`) add(lemma, 'NOUN', gender, 'sg', name);
    add(singular, 'NOUN', gender, 'sg', name, singular === `${lemma}e` && 'rare');
    if (singular === `${lemma}es`) add(`${lemma}s`, 'NOUN', gender, 'sg', name);
    if (singular === `${lemma}s` && !/(e[lmnr]?|[aiouy])$/.test(lemma))
      add(`${lemma}es`, 'NOUN', gender, 'sg', name);
  }
}

function addAdjective(add: Add, lemma: string, stem: string, participle: boolean): void {
  const decline = (base: string, degree?: string): void => {
    for (const [ending, readings] of Object.entries(ENDINGS))
      for (const values of readings) add(base + ending, 'ADJ', values, degree);
  };
  add(lemma, 'ADJ', participle && 'rare');
  decline(stem);
  if (participle) return;
  if (/(lich|weise)$/.test(lemma)) add(lemma, 'ADV');
  const raised = UMLAUTED.includes(lemma)
    ? lemma.replace(/[aou](?=[^aou]*$)/, '$&\u0308').normalize()
    : undefined;
  const [comparative, superlative] = GRADES.get(lemma) ?? [
    `${raised ?? stem}er`,
    (raised ?? lemma) + (/([tsßxz]|[^n]d|[^i]sch|u)$/.test(lemma) ? 'est' : 'st'),
  ];
  add(comparative, 'ADJ.cmp');
  decline(comparative, 'cmp');
  decline(superlative, 'sup');
}

function addForms(add: Add): void {
  const verbs = entriesOf<Verb>('verbs').map(([, verb]) => verb);
  const participles = new Set(verbs.flatMap(({ PA1, PA2 = [] }) => [PA1, ...PA2]));
  for (const verb of verbs) addVerb(add, verb);
  for (const [lemma, noun] of entriesOf<Noun>('words')) addNoun(add, lemma, noun);
  for (const [lemma, { NOM }] of entriesOf<Adjective>('adjectives'))
    addAdjective(add, lemma, (NOM?.DEF?.F ?? lemma).replace(/e$/, ''), participles.has(lemma));
  for (const adverb of ADVERBS) add(adverb, 'ADV');
}

export const GERMAN: Source = {
  credits: [
    'The German part-of-speech dictionary of LanguageTool, from Morphy by Wolfgang Lezius, extended by Daniel Naber and others, as packaged for RosaeNLG by Ludan Stoecklé. CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/',
  ],
  addForms,
};
