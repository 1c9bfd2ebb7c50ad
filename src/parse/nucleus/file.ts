import * as v from 'valibot';
import { Natural, readContainer, writeContainer } from '../../learn/container.ts';
import { NUCLEUS_FORMAT } from '../../learn/file-formats.ts';
import { networkSections, readNetwork } from '../../learn/network/file.ts';
import { packKeyTable, unpackKeyTable } from '../../learn/packing.ts';
import { CATEGORIES, ROLES } from '../../tds/tds.ts';
import { readLogLinearGuide } from '../legacy/guide.ts';
import { networkGuide } from './guide/guide.ts';
import { MARK } from '../../learn/network/targets.ts';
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
  // Only in version 1.
  readings: v.optional(
    v.array(v.object({ tag: v.string(), use: v.pipe(Natural, v.maxValue(MARK)) })),
    [],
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

export function writeNucleusModel({ info, counts, mergers, guide }: NucleusModel): Uint8Array {
  if (!guide.network) throw new Error('A model of version 1 is only read.');
  const sections = new Map([['counts', packKeyTable(counts)], ...networkSections(guide.network)]);
  return writeContainer(NUCLEUS_FORMAT, { info, mergers }, sections);
}

export function readNucleusModel(bytes: Uint8Array): NucleusModel {
  const container = readContainer(NUCLEUS_FORMAT, Header, bytes);
  const { version, header, section } = container;
  const { info, readings, mergers } = header;
  const guide =
    version === 1 ? readLogLinearGuide(container, readings) : networkGuide(readNetwork(container));
  return { info, mergers, guide, counts: section('counts', unpackKeyTable) };
}
