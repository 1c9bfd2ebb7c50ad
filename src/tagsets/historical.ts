// The Penn parsed corpora of historical English, and their kin: YCOE, IcePaHC, Tycho Brahe.
import { parseLabel } from '../tree/label.ts';
import { lexiconOf } from './lexicons.ts';
import { defineScheme, NOUN_LAST_HEADS, type SchemeTable } from './scheme.ts';

/** A verb's tag is its stem and its form. YCOE and IcePaHC add the mood. */
const verbs = (stems: string, endings: string): string =>
  stems.replace(/\S+/g, (stem) => endings.replace(/\S+/g, (ending) => stem + ending));
const FINITE = 'P D I PI PS PH DI DS';
const AUXILIARIES = 'BE HV DO RD AX MD';

const tags: SchemeTable['tags'] = [
  ['N NS N$ NS$ OTHERS OTHERS$', 'NOUN'],
  ['NPR NPRS NPR$ NPRS$ NR', 'PROPN'],
  ['PRO WPRO MAN CL SE DEM', 'PRON'],
  ['PRO$ WPRO$', 'PRON', { category: 'J' }],
  ['EX ES', 'PRON', { role: 'functional', transfers: false }],
  [verbs('VB', FINITE), 'VERB', { finite: true }],
  ['VB VAG VAN VBN VBG', 'VERB'],
  [`MD ${verbs(AUXILIARIES, FINITE)}`, 'AUX', { finite: true }],
  ['BE HV DO RD AX MD0 SR TR ET BAG HAG DAG RAG MAG AXG BAN HAN DAN RAN', 'AUX'],
  [verbs(AUXILIARIES, 'N'), 'AUX'],
  ['ADJ ADJR ADJS ADJ$ WADJ SUCH OTHER OTHER$ OUTRO', 'ADJ'],
  ['Q QR QS Q$', 'DET', { role: 'content', category: 'J' }],
  ['NUM NUM$ ONE ONE$ ONES', 'NUM'],
  ['ADV ADVR ADVS WADV NEG ALSO ELSE FP', 'ADV'],
  ['D D$ WD', 'DET'],
  ['P', 'ADP'],
  ['RP RPX', 'ADP', { adposition: false, transfers: false }],
  ['TO FOR $', 'PART'],
  ['C WQ', 'SCONJ'],
  ['CONJ', 'CCONJ'],
  ['INTJ', 'INTJ'],
  ['FW X XX', 'X'],
  [`, . " ' PUNC`, 'PUNCT'],
];

const KNOWN = new Set(tags.flatMap(([names]) => names.split(' ')));
const CLITICS = /^(P|RP|D|C|TO|NEG|PRO|CL|SE|\$)$/;

export const HISTORICAL = defineScheme({
  name: 'Penn historical corpora',
  tags,
  phrases: {
    S: 'IP RRC PTP FRAG QTP',
    SBAR: 'CP',
    VP: 'VP',
    NP: 'NP WNP',
    NML: 'NX',
    PP: 'PP WPP',
    ADJP: 'ADJP WADJP ADJX QP WQP QX',
    ADVP: 'ADVP WADVP ADVX',
    QP: 'NUMP',
    INTJ: 'INTJP',
    PRN: 'REF LS REP',
    X: 'XP LATIN FRENCH FOREIGN',
    CONJUNCT: 'CONJP',
    FIELD: 'IP-SMC',
  },
  traits: {
    first: '-SBJ',
    second: '-OB1 -ACC',
    third: '-OB2 -OB3 -DTV -DAT',
    predicative: '-PRD -SPR',

    actant: '-SBJ -OB1 -OB2 -OB3 -PRD -SPR -DTV -ACC -THT -QUE -NOM -DAT -GEN',
    circumstantial: '-TMP -LOC -DIR -ADV -ADT -MSR -VOC -PRP -PPL -ABS -DEG -CMP -PRN -CAR PTP',
    apposition: '-PRN',
    other: '-MAT -SUB -INF -IMP -SMC -REL -FRL -CLF -EXL -POS -COM -SPE -RSP -LFD -RFL',
  },
  heads: NOUN_LAST_HEADS,
  lexicon: lexiconOf({ complementisers: 'that þat þæt ðæt whether að que' }),
  split(label) {
    // YCOE marks case with a caret, and the digits of `ADV21` number the parts of one word.
    const { base, functions } = parseLabel(label.replace(/\^\w+|(?<=[A-Z])[2-9]\d$/g, ''));
    // Words written as one, such as `NEG+BEP` and `ADV+P`, count as their main part.
    const parts = base.split('+');
    if (!parts.every((part) => KNOWN.has(part))) return { base, functions };
    return { base: parts.findLast((part) => !CLITICS.test(part)) ?? parts[0], functions };
  },
});
