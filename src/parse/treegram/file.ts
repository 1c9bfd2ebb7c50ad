import { inflateSync } from '#inflate';
import { deflateSync, strToU8 } from 'fflate';
import * as v from 'valibot';
import { Natural, Finite, readContainer, writeContainer } from '../../learn/container.ts';
import { GRAMMAR_FORMAT } from '../../learn/file-formats.ts';
import {
  jsonSection,
  Names,
  networkSections,
  readNetwork,
  Size,
} from '../../learn/network/file.ts';
import { packNumbers, unpackNumbers } from '../../learn/packing.ts';
import { readFirstNetwork } from '../legacy/network.ts';
import type { Grammar } from './grammar.ts';

const Header = v.object({
  sources: Names,
  balance: v.object({
    tgrams: v.pipe(Finite, v.gtValue(0)),
    tags: Finite,
    phrase: Finite,
  }),
  sizes: v.object({ word: Size, state: Size, span: Size }),
});
const Vocabulary = v.object({
  labels: Names,
  lexicon: v.array(v.tuple([v.string(), v.array(Natural)])),
});

const COLUMNS = ['kinds', 'bases', 'places', 'owners', 'parents', 'lefts', 'rights'] as const;
/** Log probabilities are stored in these steps. */
const WEIGHT_STEP = 1 / 32;

export function writeGrammar({ sources, balance, network, rules }: Grammar): Uint8Array {
  const vocabulary = { labels: rules.labels, lexicon: [...rules.lexicon] };
  const own: (readonly [string, Uint8Array])[] = [
    ['vocabulary', strToU8(JSON.stringify(vocabulary))],
    ...COLUMNS.map((name) => [name, packNumbers(rules[name])] as const),
    ['weights', packNumbers(Int32Array.from(rules.weights, (w) => Math.round(w / WEIGHT_STEP)))],
  ];
  const sections = new Map(networkSections(network));
  for (const [name, bytes] of own) sections.set(name, deflateSync(bytes));
  return writeContainer(GRAMMAR_FORMAT, { sources, balance, sizes: network.shape.sizes }, sections);
}

export function readGrammar(bytes: Uint8Array): Grammar {
  const container = readContainer(GRAMMAR_FORMAT, Header, bytes);
  const { version, header, section } = container;
  const numbers = (name: string): Int32Array =>
    section(name, (packed) => unpackNumbers(inflateSync(packed)));
  const { labels, lexicon } = jsonSection(section, 'vocabulary', Vocabulary);
  const network =
    version === 1 ? readFirstNetwork(container, header.sizes) : readNetwork(container);
  const [kinds, bases, places, owners, parents, lefts, rights] = COLUMNS.map(numbers);
  const rules = {
    ...{ labels, chains: network.shape.chains, lexicon: new Map(lexicon) },
    ...{ kinds, bases, places, owners, parents, lefts, rights },
    weights: new Float32Array(numbers('weights')).map((steps) => steps * WEIGHT_STEP),
  };
  return { sources: header.sources, balance: header.balance, network, rules };
}
