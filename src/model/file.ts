import * as v from 'valibot';
import { Count, readContainer, startsAs, writeContainer, type Format } from './container.ts';
import { storedFields, type EventCounts } from './event-counts.ts';
import type { EventKind } from './events/event.ts';
import { COUNTED_KINDS, type Model } from './model.ts';
import { packCounts, packKeyTable, unpackCounts, unpackKeyTable } from './packing.ts';

const FORMAT: Format = {
  name: 'stemma-model',
  version: 1,
  noun: 'model',
  advice: 'Make one with “stemma train”, or on the Models page.',
};

const FEATURES = 'features';

const Finite = v.pipe(v.number(), v.finite());
const FactorWeights = v.record(v.string(), Finite);
const Source = v.object({
  name: v.string(),
  sentences: Count,
  trees: Count,
  words: Count,
  weight: Finite,
  credit: v.optional(v.string()),
});
const Header = v.object({
  info: v.object({ name: v.string(), sources: v.array(Source) }),
  factors: v.nullable(
    v.object({ scored: FactorWeights, unscored: FactorWeights, structures: FactorWeights }),
  ),
});

export function writeModel({ info, weights, counts }: Model): Uint8Array {
  const sections = new Map<string, Uint8Array>();
  for (const kind of COUNTED_KINDS)
    sections.set(kind.name, packCounts(counts(kind), storedFields(kind).length));
  if (weights) sections.set(FEATURES, packKeyTable(weights.features));
  return writeContainer(FORMAT, { info, factors: weights?.factors ?? null }, sections);
}

/** Checks the whole file at once, but unpacks a table only when a scorer first needs it. */
export function readModel(bytes: Uint8Array): Model {
  const { header, section } = readContainer(FORMAT, Header, bytes);
  const { info, factors } = header;
  const unpacked = new Map<EventKind, EventCounts>();
  return {
    info,
    weights: factors && { factors, features: section(FEATURES, unpackKeyTable) },
    counts(kind) {
      const counts =
        unpacked.get(kind) ??
        section(kind.name, (packed) => unpackCounts(packed, storedFields(kind).length));
      unpacked.set(kind, counts);
      return counts;
    },
  };
}

/** Whether the bytes start as a model file of any version does. */
export function looksLikeModel(bytes: Uint8Array): boolean {
  return startsAs(FORMAT, bytes);
}
