// A spelling dictionary has no categories, but its flags and endings betray them. A conjugator
// names the verbs' forms, and the dictionary says which of them exist.
import { readHunspell, type Dictionary } from './hunspell.ts';
import { packageValue, words, type Add, type Source } from './source.ts';

type Conjugate = (verb: string, tense: string, person: number) => string;
type Inflected = [form: string, values: string];

/** The dictionary's flags. Those left out attach clitics, which the tokenizer takes off. */
const PREFIXES = /[a-w]/g;
const CONJUGATIONS = /[REIX]/g;
const DERIVED_NOUNS = /[ABCFHJKLMNOPQU]/g;

const TENSES = {
  INDICATIVE_PRESENT: '',
  INDICATIVE_FUTURE: '',
  CONDITIONAL_PRESENT: '',
  INDICATIVE_IMPERFECT: '.past',
  INDICATIVE_PRETERITE: '.past',
  SUBJUNCTIVE_PRESENT: '.subj',
  SUBJUNCTIVE_IMPERFECT_RA: '.past.subj',
  SUBJUNCTIVE_IMPERFECT_SE: '.past.subj',
};
const MODELS: Record<string, string> = { ar: 'cantar', er: 'comer', ir: 'partir', ír: 'partir' };
/** Some verbs have no flags, and their forms are listed one by one. Fewer than this are chance. */
const FEWEST_FORMS = 32;
/** The dictionary gives these no plural, and so no sign that they are nouns. */
const UNMARKED_NOUNS = words(
  'país países sur norte oeste lunes martes miércoles jueves viernes web papá papás cumpleaños paraguas virus',
);
const SHORT_IMPERATIVES = words('di haz pon sal sé ten ve ven');
const NO_COMMANDS = words('dice es ha hace pone sale tiene va viene');
const STRONG_PARTICIPLE =
  /^(dich|hech|vist|rot|frit|impres)o$|(puest|scrit|biert|uelt|muert|[es]hech|fech|evist)o$/;
const ADVERBS = words(`
  abajo acá acaso adelante además adentro afuera ahí ahora allá allí alrededor anoche anteayer antes
  apenas aquí arriba así atrás aun aún ayer bastante bien casi cerca claro cómo cuándo debajo delante
  demasiado dentro deprisa despacio después detrás donde dónde encima enfrente enseguida entonces fuera hoy
  igual incluso jamás lejos luego mal mañana más mejor menos mientras mucho muy nada no nunca peor
  poco primero pronto quizá quizás rápido recién sí siempre siquiera solo sólo también tampoco tan
  tanto tarde temprano todavía ya`);
/** Adjectives with one form for both genders, which neither an ending nor an adverb gives away. */
const ADJECTIVES = words(
  'gran buen mal primer tercer joven mayor menor mejor peor azul gris verde marrón rosa naranja pobre',
);
const ADJECTIVAL = /(al|[^l]lar|iar|ble|nte|ista|ense|il|ior|[aio]z|í|ícola)$/;
const SELDOM_A_NOUN = /(os|ic|iv|[ai]d|ísim)o$|ble$/;
const MASCULINE =
  /(o|or|aje|[^i]ón|[áéí]n|[eo]ma|grama|[aeo]l)$|^(día|mapa|planeta|clima|sofá|avión|camión|coche|hombre|padre|nombre|pie|parque|puente|bosque|pan|tren|mes|país|lugar|café)$/;
const FEMININE = /(?<!ist)a$|(ión|[dt]ad|tud|umbre|ez|triz|sis)$/;
const FEMININE_WORDS = words(`
  mano foto moto radio flor labor mujer madre noche tarde calle gente leche clase carne parte muerte
  suerte frase fuente llave nube nieve sangre torre luz voz paz cruz nariz ley red pared imagen razón
  sal piel cárcel señal miel crema forma broma paloma goma`);

function genderOf(noun: string): string | false {
  if (FEMININE_WORDS.includes(noun)) return 'f';
  return MASCULINE.test(noun) ? 'm' : FEMININE.test(noun) && 'f';
}

function paradigm(conjugate: Conjugate, verb: string): Inflected[] {
  const forms: Inflected[] = [
    [verb, 'inf'],
    [verb.replace(/r$/, 'd'), 'imp'],
  ];
  for (const [tense, values] of Object.entries(TENSES))
    for (let person = 0; person < 6; person++) {
      const form = conjugate(verb, tense, person);
      forms.push([form, `fin.${(person % 3) + 1}.${person < 3 ? 'sg' : 'pl'}${values}`]);
      const commands = { INDICATIVE_PRESENT: [2], SUBJUNCTIVE_PRESENT: [2, 3, 5] }[tense];
      if (commands?.includes(person) && !NO_COMMANDS.includes(form)) forms.push([form, 'imp']);
    }
  return forms;
}

function addVerbs(add: Add, { stems, derive }: Dictionary): void {
  const { getConjugation } = packageValue('spanish-verbs@3.4.0', 'dist/index.js') as {
    getConjugation: Conjugate;
  };
  const listed = new Set(stems.map(({ word }) => word));
  const endings = new Map(
    Object.entries(MODELS).map(([ending, model]) => {
      const forms = paradigm(getConjugation, model).filter(([, values]) => values !== 'inf');
      return [
        ending,
        forms.map(([form, values]): Inflected => [form.slice(model.length - 2), values]),
      ];
    }),
  );
  for (const { word, flags } of stems) {
    const conjugations = flags.match(CONJUGATIONS) ?? [];
    const regular = endings.get(word.slice(-2));
    if (!regular || (conjugations.length === 0 && /[SG]/.test(flags))) continue;
    for (const verb of withPrefixes(derive, word, flags)) {
      const made = new Set(
        conjugations.flatMap((flag) => derive(verb, flag).map((one) => one.word)),
      );
      const named = paradigm(getConjugation, verb).filter(
        ([form]) => form === verb || made.has(form) || listed.has(form),
      );
      if (made.size === 0 && named.length < FEWEST_FORMS) continue;
      for (const [form, values] of named) add(form, 'VERB', values);
      for (const [form] of named) made.delete(form);
      // The conjugator misses some changes of stem, which leave the endings as they are.
      for (const form of made) {
        const fits = regular.filter(([ending]) =>
          form.replace(/y(?=ó|e[rs].|é)/, 'i').endsWith(ending),
        );
        const longest = Math.max(...fits.map(([ending]) => ending.length));
        if (/(r|ndo)se$/.test(form)) continue;
        if (form.endsWith('ndo')) add(form, 'VERB.ger');
        else
          for (const [ending, values] of fits)
            if (ending.length === longest) add(form, 'VERB', values);
      }
      const participle = verb
        .replace(/ar$/, 'ado')
        .replace(/(?<=[aeo])[eí]r$/, 'ído')
        .replace(/[ei]r$/, 'ido');
      if (flags.includes('D') || listed.has(participle)) addParticiple(add, participle);
    }
  }
  for (const { word, flags } of stems) {
    if (STRONG_PARTICIPLE.test(word)) addParticiple(add, word);
    if (!flags && /(?<!^cu)(a|ie|ye)ndo$/.test(word)) add(word, 'VERB.ger');
  }
  for (const form of SHORT_IMPERATIVES) add(form, 'VERB.imp');
  add('hay', 'VERB.fin.3.sg');
}

const ENDINGS = Object.entries({ o: 'm.sg', a: 'f.sg', os: 'm.pl', as: 'f.pl' });

function addParticiple(add: Add, participle: string): void {
  for (const [ending, values] of ENDINGS) {
    add(participle.slice(0, -1) + ending, 'VERB.part', values);
    add(participle.slice(0, -1) + ending, 'ADJ', values, 'rare');
  }
}

function withPrefixes(derive: Dictionary['derive'], word: string, flags: string): string[] {
  return [
    word,
    ...(flags.match(PREFIXES) ?? []).flatMap((flag) => derive(word, flag).map((one) => one.word)),
  ];
}

function addNominals(add: Add, { stems, derive }: Dictionary): void {
  const listed = new Set(stems.map(({ word }) => word));
  const addNumbers = (word: string, tag: string, gender: string | false, rare = false): void => {
    add(word, tag, gender, 'sg', rare && 'rare');
    for (const plural of derive(word, 'S')) add(plural.word, tag, gender, 'pl', rare && 'rare');
  };
  for (const { word: stem, flags } of stems)
    for (const word of withPrefixes(derive, stem, flags)) {
      for (const made of (flags.match(DERIVED_NOUNS) ?? []).flatMap((flag) => derive(word, flag)))
        addNumbers(made.word, 'NOUN', genderOf(made.word));
      if (flags.includes('T'))
        for (const made of derive(word, 'T')) addNumbers(made.word, 'ADJ', false);
      const feminine =
        flags.includes('G') && derive(word, 'G').find((one) => one.word.endsWith('a'))?.word;
      const hasAdverb = listed.has(`${feminine || word}mente`);
      if (/^\p{Lu}/u.test(word)) add(word, 'PROPN');
      else if (/..mente$/.test(word) && !flags) add(word, 'ADV');
      else if (feminine) {
        const adjective = hasAdverb || SELDOM_A_NOUN.test(word);
        for (const [form, gender] of [
          [word, 'm'],
          [feminine, 'f'],
        ]) {
          addNumbers(form, 'ADJ', gender);
          addNumbers(form, 'NOUN', gender, adjective);
        }
        if (adjective) add(`${feminine}mente`, 'ADV');
        if (hasAdverb && word.endsWith('o'))
          for (const [ending, values] of ENDINGS)
            add(
              `${word.slice(0, -1).replace(/c$/, 'qu').replace(/g$/, 'gu')}ísim${ending}`,
              'ADJ',
              values,
              'sup',
            );
      } else if (flags.includes('S') || /(nte|ble)$/.test(word)) {
        const adjective = (hasAdverb && !word.endsWith('a')) || ADJECTIVAL.test(word);
        if (adjective) addNumbers(word, 'ADJ', false);
        if (adjective) add(`${word}mente`, 'ADV');
        addNumbers(word, 'NOUN', genderOf(word), (adjective && hasAdverb) || word.endsWith('ble'));
      } else if (/(sis|tis|ismo|dad|ción|[^aeií]s|[^r]ía|ncia|ud)$/.test(word))
        add(word, 'NOUN', genderOf(word));
    }
  for (const word of UNMARKED_NOUNS) add(word, 'NOUN.m');
  for (const word of ADJECTIVES) addNumbers(word, 'ADJ', false);
}

function addForms(add: Add): void {
  const dictionary = readHunspell('dictionary-es@4.0.0');
  addVerbs(add, dictionary);
  addNominals(add, dictionary);
  for (const adverb of ADVERBS) add(adverb, 'ADV');
}

export const SPANISH: Source = {
  credits: [
    'The Spanish dictionary of RLA-ES, by Santiago Bosio and others. LGPL 3.0, https://www.gnu.org/licenses/lgpl-3.0.html',
    'Spanish conjugation from RosaeNLG, by Ludan Stoecklé and HealthTap. Apache License 2.0, https://www.apache.org/licenses/LICENSE-2.0',
  ],
  addForms,
};
