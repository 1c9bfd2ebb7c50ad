// The European dictionary, whose stems and rules carry categories, with Brazilian spellings added.
import { readHunspell } from './hunspell.ts';
import { words, type Add, type Source } from './source.ts';

type Features = Partial<Record<string, string>>;

const PREFIXES = 'ASIREOuxVFT';
/** These flags attach clitics, which the tokenizer takes off. */
const CLITICS = 'LP';
const TAGS: Partial<Record<string, string[]>> = {
  nc: ['NOUN'],
  adj: ['ADJ'],
  a_nc: ['ADJ', 'NOUN'],
  nord: ['ADJ'],
};
const TENSES: Features = {
  p: '',
  f: '',
  c: '',
  pi: 'past',
  pp: 'past',
  pmp: 'past',
  pc: 'subj',
  fc: 'subj',
  pic: 'past.subj',
};
const MOODS: Features = { inf: 'inf', ip: 'inf', g: 'ger', i: 'imp' };
const VALENCIES: Features = { t: 'tr', i: 'intr' };

/** What the dictionary lacks, as it would write it: flags, features, and the words that have them. */
const ADDITIONS = [
  [
    '',
    'CAT=adv',
    'não mais menos como quando onde porque então porém aí né pouco tanto apesar até contudo longe mesmo nem sobretudo todavia',
  ],
  [
    'fp',
    'CAT=v,T=ppa,G=m,N=s',
    'aberto aceito coberto descoberto descrito eleito escrito ganho gasto inscrito morto pago preso',
  ],
  ['XY', 'CAT=v,T=inf', 'registrar planejar checar deletar xingar'],
  [
    'p',
    'CAT=nc,G=m,N=s',
    'time registro controle comitê celular aluguel esporte bebê metrô caminhoneiro banheiro suco sorvete cachorro garoto',
  ],
  ['p', 'CAT=nc,G=f,N=s', 'equipe geladeira mamãe idéia xícara garota lanchonete'],
  ['', 'CAT=nc,G=m', 'ônibus papai vovô caminhão caminhões'],
];

const featuresOf = (note: string): Features =>
  Object.fromEntries([...note.matchAll(/(\w+)=(\w+)/g)].map(([, name, value]) => [name, value]));

function addForm(
  add: Add,
  form: string,
  { CAT = '', G, N, P = '', T = '', TR = '', GR, SEM }: Features,
): void {
  const gender = (G === 'm' || G === 'f') && G;
  const number = N === 's' ? 'sg' : N === 'p' && 'pl';
  for (const tag of TAGS[CAT] ?? []) add(form, tag, gender, number, GR === 'sup' && 'sup');
  if (CAT === 'adv') add(form, 'ADV');
  if (CAT === 'np') add(form, SEM === 'mes' ? 'NOUN.m.sg' : 'PROPN');
  if (CAT !== 'v') return;
  // Before "-lo", "fazer" is "fazê".
  if (T === 'inf')
    add(
      form
        .replace(/ar$/, 'á')
        .replace(/er$/, 'ê')
        .replace(/[oô]r$/, 'ô'),
      'VERB.inf',
      VALENCIES[TR],
    );
  if (T === 'ppa') {
    add(form, 'VERB.part', gender, number, VALENCIES[TR]);
    add(form, 'ADJ', gender, number, 'rare');
  } else if (T in MOODS) add(form, 'VERB', MOODS[T], VALENCIES[TR]);
  else
    for (const person of P.split('_'))
      add(form, 'VERB.fin', person, number, TENSES[T], VALENCIES[TR]);
}

function addForms(add: Add): void {
  const addBoth: Add = (form, ...parts) => {
    add(form, ...parts);
    // "Económico" is "econômico" in Brazil, and "falámos" is "falamos".
    add(
      form
        ?.replace(/ó(?=[mn][aeiou])/, 'ô')
        .replace(/é(?=[mn][aeiou])/, 'ê')
        .replace(/ámos$/, 'amos'),
      ...parts,
    );
  };
  const { stems, derive } = readHunspell('dictionary-pt-pt@2.0.0');
  const added = ADDITIONS.flatMap(([flags, note, all]) =>
    words(all).map((word) => ({ word, flags, note })),
  );
  for (const { word, flags, note } of [...stems, ...added]) {
    const own = featuresOf(note);
    const all = Array.from(flags);
    const prefixed = all
      .filter((flag) => PREFIXES.includes(flag))
      .flatMap((flag) => derive(word, flag));
    const suffixes = all.filter((flag) => !(PREFIXES + CLITICS).includes(flag));
    for (const stem of [word, ...prefixed.map((one) => one.word)]) {
      addForm(addBoth, stem, own);
      for (const made of suffixes.flatMap((flag) => derive(stem, flag)))
        addForm(addBoth, made.word, { ...own, ...featuresOf(made.note) });
    }
  }
}

export const PORTUGUESE: Source = {
  credits: [
    'The Portuguese dictionary of Projecto Natura, by José João de Almeida, Rui Vilela and Alberto Simões (University of Minho). LGPL 2.1, https://www.gnu.org/licenses/old-licenses/lgpl-2.1.html',
  ],
  addForms,
};
