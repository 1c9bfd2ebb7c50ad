// The closed classes of some languages. They tell the language of a tree with textbook labels, and
// say what coarse tags leave open.
import { setOf } from '../base/tables.ts';

/**
 * `ADJ` has the adjectives that stand before their noun in a language where most follow it, and
 * `PART` the adverbs that are functional. `complementisers` open a clause that is an actant.
 */
const KINDS = [
  ...['DET', 'possessives', 'ADP', 'PRON', 'AUX', 'CCONJ', 'SCONJ'],
  ...['PART', 'ADV', 'ADJ', 'NUM', 'complementisers'],
] as const;
export type Lexicon = Readonly<Record<(typeof KINDS)[number], ReadonlySet<string>>>;

export function lexiconOf(lists: Partial<Record<keyof Lexicon, string>>): Lexicon {
  const withCurlyQuotes = (list = ''): string => `${list} ${list.replaceAll("'", '’')}`;
  const entries = KINDS.map((kind) => [kind, setOf(withCurlyQuotes(lists[kind]))]);
  return Object.fromEntries(entries) as Lexicon;
}

/** The first of the lexicon's lists that has the word. */
export function listOf(lexicon: Lexicon, form: string): keyof Lexicon | undefined {
  const word = form.toLowerCase();
  return KINDS.find((kind) => lexicon[kind].has(word));
}

export const ENGLISH_WORDS = lexiconOf({
  DET: 'the a an this that these those some any no every each all both which',
  possessives: "my your his her its our their whose 's",
  ADP: `of in on at to for with by from into onto over under about after before near through
    between across behind beside during without against among along around off up down per`,
  PRON: 'i you he she it we they me him us them who whom what there',
  AUX: `be am is are was were been being have has had do does did will would shall should can could
    may might must`,
  CCONJ: 'and or but nor',
  SCONJ: 'if whether because while when although as than since',
  ADV: "not n't very so too often always never also just still",
});

export const FRENCH_WORDS = lexiconOf({
  DET: "le la les l' un une des du ce cet cette ces chaque quelques plusieurs quel quelle",
  possessives: 'mon ma mes ton ta tes son sa ses notre nos votre vos leur leurs',
  ADP: `à de d' au aux dans sur sous avec sans pour par en chez vers entre devant derrière après
    avant pendant depuis contre`,
  PRON: "je j' tu il elle on nous vous ils elles me m' te se s' lui y moi toi qui cela ça c'",
  AUX: `être été étant suis es est sommes êtes sont étais était étions étiez étaient fus fut furent
    serai seras sera serons serez seront serais serait serions seriez seraient sois soit soyons
    soyez soient avoir eu ayant ai as a avons avez ont avais avait avions aviez avaient eut eurent
    aurai auras aura aurons aurez auront aurais aurait aurions auriez auraient aie aies ait ayons
    ayez aient`,
  CCONJ: 'et ou mais ni car or donc puis soit',
  SCONJ: "que qu' si s' quand lorsque lorsqu' puisque puisqu' comme parce quoique",
  PART: "ne n'",
  ADV: 'pas très plus bien trop jamais toujours souvent hier demain ici',
  ADJ: `petit petite petits petites grand grande grands grandes beau bel belle beaux belles bon bonne
    bons bonnes vieux vieil vieille jeune jeunes joli jolie gros grosse nouveau nouvelle`,
  NUM: 'deux trois quatre cinq six sept huit neuf dix onze douze quinze vingt trente cent mille',
  complementisers: "que qu' de d' à",
});

export const GERMAN_WORDS = lexiconOf({
  DET: `der die das den dem des ein eine einen einem einer eines kein keine keinen dieser diese
    dieses diesen diesem jeder jede jedes jeden`,
  possessives: ['mein', 'dein', 'sein', 'ihr', 'unser']
    .flatMap((stem) => ['', 'e', 'en', 'em', 'er', 'es'].map((ending) => stem + ending))
    .join(' '),
  ADP: `in im ins an am auf aus bei beim mit nach von vom zu zum zur für durch gegen ohne um über
    unter vor hinter neben zwischen seit wegen`,
  PRON: 'ich du er sie es wir mich mir dich dir ihn ihm uns euch ihnen sich man wer was wen wem',
  AUX: `sein bin bist ist sind seid war warst waren wart sei wäre wären gewesen haben habe hast hat
    habt hatte hattest hatten hätte hätten werden werde wirst wird werdet wurde wurden würde würden
    worden können kann kannst könnt konnte konnten könnte müssen muss muß musst müsst musste mussten
    wollen will willst wollt wollte wollten sollen soll sollst sollte sollten dürfen darf darfst
    durfte mögen mag möchte möchten`,
  CCONJ: 'und oder aber sondern denn sowie',
  SCONJ: 'dass daß ob weil wenn als obwohl während bevor nachdem damit da',
  ADV: 'nicht sehr auch gern oft heute gestern hier schon noch',
  NUM: 'zwei drei vier fünf sechs sieben acht neun zehn',
  complementisers: 'dass daß ob zu',
});

export const ITALIAN_WORDS = lexiconOf({
  DET: "il lo la i gli le l' un uno una un' questo questa questi queste quel quella quei ogni",
  possessives: 'mio mia miei mie tuo tua tuoi tue suo sua suoi sue nostro nostra vostro vostra',
  ADP: `di a da in con su per tra fra del dello della dei degli delle al allo alla ai agli alle dal
    dalla dai nel nello nella nei nelle sul sulla sui senza`,
  PRON: 'io tu lui lei egli noi voi loro mi ti si ci vi ne chi cui',
  AUX: `essere sono sei è siamo siete ero eri era eravamo erano fu furono sarò sarà saranno sarebbe
    sia siano fosse stato stata stati state avere ho hai ha abbiamo avete hanno avevo avevi aveva
    avevamo avevano ebbe avrò avrà avranno avrebbe abbia avesse sto stai sta stiamo stanno stava
    stavano viene vengono`,
  CCONJ: 'e ed o ma né oppure però',
  SCONJ: 'che se perché quando mentre poiché benché siccome',
  ADV: 'non molto più sempre mai ieri oggi domani qui bene già',
  ADJ: 'piccolo piccola grande grandi bel bello bella buon buona vecchio vecchia nuovo nuova',
  NUM: 'due tre quattro cinque sette otto nove dieci',
  complementisers: 'che di a',
});

export const SPANISH_WORDS = lexiconOf({
  DET: 'el la los las un una unos unas este esta estos estas ese esa esos esas aquel aquella cada',
  possessives: 'mi mis tu tus su sus nuestro nuestra nuestros nuestras vuestro vuestra',
  ADP: 'a al de del en con sin por para sobre entre desde hasta hacia contra tras bajo',
  PRON: 'yo tú él ella nosotros ellos ellas usted me te se nos lo le les quien',
  AUX: `haber he has ha hemos habéis han había habías habíamos habían hubo habrá habrán habría haya
    hayan hubiera ser soy eres es somos son era eran fue fueron será serán sería sea sido siendo
    estar estoy estás está estamos están estaba estaban estuvo estado`,
  CCONJ: 'y e o u ni pero sino',
  SCONJ: 'que si porque cuando aunque mientras como',
  ADV: 'no muy más siempre nunca ayer hoy aquí bien ya',
  ADJ: 'pequeño pequeña gran buen buena viejo vieja nuevo nueva',
  NUM: 'dos tres cuatro cinco seis siete ocho nueve diez',
  complementisers: 'que',
});
