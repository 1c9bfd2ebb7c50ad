import * as v from 'valibot';
import {
  Natural,
  Finite,
  readContainer,
  writeContainer,
  type Container,
} from '../learn/container.ts';
import { storedFields, type EventCounts } from './event-counts.ts';
import type { EventKind } from './events/event.ts';
import { MODEL_FORMAT } from '../learn/file-formats.ts';
import { ORDERS } from './latent/binarise.ts';
import { packEntries, unpackEntries } from './latent/packing.ts';
import { COUNTED_KINDS, type Model } from './model.ts';
import { packCounts, packKeyTable, unpackCounts, unpackKeyTable } from '../learn/packing.ts';
import type { LearntWeights } from './weights.ts';
import { remember } from '../base/tables.ts';

const FEATURES = 'features';

const FactorWeights = v.record(v.string(), Finite);
const Source = v.object({
  name: v.string(),
  sentences: Natural,
  trees: Natural,
  words: Natural,
  weight: Finite,
  credit: v.optional(v.string()),
});
const Learnt = v.object({
  factors: v.object({ scored: FactorWeights, unscored: FactorWeights, structures: FactorWeights }),
  grammars: v.array(
    v.object({ order: v.picklist(ORDERS), states: v.pipe(Natural, v.minValue(1), v.maxValue(64)) }),
  ),
});
const Header = v.object({
  info: v.object({ name: v.string(), sources: v.array(Source) }),
  learnt: v.nullable(Learnt),
});

export function writeModel({ info, weights, counts }: Model): Uint8Array {
  const sections = new Map<string, Uint8Array>();
  for (const kind of COUNTED_KINDS)
    sections.set(kind.name, packCounts(counts(kind), storedFields(kind).length));
  if (!weights) return writeContainer(MODEL_FORMAT, { info, learnt: null }, sections);
  sections.set(FEATURES, packKeyTable(weights.features));
  for (const grammar of weights.grammars)
    sections.set(`${grammar.order} grammar`, packEntries(grammar));
  const grammars = weights.grammars.map(({ order, states }) => ({ order, states }));
  return writeContainer(
    MODEL_FORMAT,
    { info, learnt: { factors: weights.factors, grammars } },
    sections,
  );
}

/** Checks the whole file at once, but unpacks a table only when a scorer first needs it. */
export function readModel(bytes: Uint8Array): Model {
  const { header, section } = readContainer(MODEL_FORMAT, Header, bytes);
  const unpacked = new Map<EventKind, EventCounts>();
  return {
    info: header.info,
    weights: header.learnt && weightsOf(header.learnt, section),
    counts: (kind) =>
      remember(unpacked, kind, () =>
        section(kind.name, (packed) => unpackCounts(packed, storedFields(kind).length)),
      ),
  };
}

function weightsOf(
  learnt: v.InferOutput<typeof Learnt>,
  section: Container<unknown>['section'],
): LearntWeights {
  let features: LearntWeights['features'] | undefined;
  let grammars: LearntWeights['grammars'] | undefined;
  return {
    factors: learnt.factors,
    get features() {
      return (features ??= section(FEATURES, unpackKeyTable));
    },
    get grammars() {
      return (grammars ??= learnt.grammars.map(({ order, states }) => ({
        order,
        states,
        entries: section(`${order} grammar`, (packed) => unpackEntries(packed, states)),
      })));
    },
  };
}
