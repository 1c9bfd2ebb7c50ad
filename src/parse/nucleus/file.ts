import { deflateSync, inflateSync } from 'fflate';
import * as v from 'valibot';
import { Natural, readContainer, writeContainer } from '../../learn/container.ts';
import { NUCLEUS_FORMAT } from '../../learn/file-formats.ts';
import { packKeyTable, unpackKeyTable } from '../../learn/packing.ts';
import { CATEGORIES, ROLES } from '../../tds/tds.ts';
import { LogLinear, MAX_CLASSES } from './guide/log-linear.ts';
import { MARK } from './guide/readings.ts';
import type { NucleusModel } from './model.ts';

const Hash = v.pipe(v.number(), v.safeInteger());
const Header = v.object({
  info: v.object({
    name: v.string(),
    sentences: Natural,
    words: Natural,
    tagged: v.boolean(),
    credits: v.array(v.string()),
  }),
  readings: v.pipe(
    v.array(v.object({ tag: v.string(), use: v.pipe(Natural, v.maxValue(MARK)) })),
    v.minLength(MARK + 1),
    v.maxLength(MAX_CLASSES),
  ),
  mergers: v.array(
    v.object({
      members: v.pipe(
        v.array(v.object({ word: Hash, role: v.picklist(ROLES) })),
        v.someItem(({ role }) => role === 'content'),
      ),
      tag: Hash,
      category: v.pipe(Natural, v.maxValue(CATEGORIES.length - 1)),
    }),
  ),
});

export function writeNucleusModel({ info, counts, mergers, guides }: NucleusModel): Uint8Array {
  const { tagger, hosts, links, relations } = guides;
  const sections = new Map([
    ['counts', packKeyTable(counts)],
    ['lexicon', packKeyTable(tagger.lexicon)],
    ['tagger', packWeights(tagger.weights)],
    ['hosts', packWeights(hosts)],
    ['links', packWeights(links)],
    ['relations', packWeights(relations)],
  ]);
  return writeContainer(NUCLEUS_FORMAT, { info, readings: tagger.readings, mergers }, sections);
}

export function readNucleusModel(bytes: Uint8Array): NucleusModel {
  const { header, section } = readContainer(NUCLEUS_FORMAT, Header, bytes);
  const { info, readings, mergers } = header;
  const lexicon = section('lexicon', unpackKeyTable);
  return {
    info,
    counts: section('counts', unpackKeyTable),
    mergers,
    guides: {
      tagger: { readings, lexicon, weights: section('tagger', unpackWeights) },
      hosts: section('hosts', unpackWeights),
      links: section('links', unpackWeights),
      relations: section('relations', unpackWeights),
    },
  };
}

function packWeights(weights: LogLinear): Uint8Array {
  return deflateSync(new Uint8Array(weights.toBytes().buffer), { level: 4 });
}

function unpackWeights(bytes: Uint8Array): LogLinear {
  return LogLinear.fromBytes(new Int8Array(inflateSync(bytes)));
}
