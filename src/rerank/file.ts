import * as v from 'valibot';
import { remember } from '../base/tables.ts';
import { Natural, Finite, readContainer, writeContainer } from '../learn/container.ts';
import { MODEL_FORMAT } from '../learn/file-formats.ts';
import { packCounts, unpackCounts } from '../learn/packing.ts';
import { storedFields, type EventCounts } from './event-counts.ts';
import { GENERATION } from './events/blocks.ts';
import type { EventKind } from './events/event.ts';
import { COUNTED_KINDS, NO_EVENTS, type Model } from './model.ts';

const Source = v.object({
  name: v.string(),
  sentences: Natural,
  trees: Natural,
  words: Natural,
  weight: Finite,
  credit: v.optional(v.string()),
});
/** A file of version 1 may also hold a copy of the weights that shipped then, which is passed over. */
const Header = v.object({ info: v.object({ name: v.string(), sources: v.array(Source) }) });

export function writeModel({ info, counts }: Model): Uint8Array {
  const sections = new Map<string, Uint8Array>();
  for (const kind of COUNTED_KINDS)
    sections.set(kind.name, packCounts(counts(kind), storedFields(kind).length));
  return writeContainer(MODEL_FORMAT, { info }, sections);
}

/** Checks the whole file at once, but unpacks a table only when a scorer first needs it. */
export function readModel(bytes: Uint8Array): Model {
  const { version, header, section } = readContainer(MODEL_FORMAT, Header, bytes);
  const unpacked = new Map<EventKind, EventCounts>();
  if (version === 1) unpacked.set(GENERATION, NO_EVENTS);
  return {
    info: header.info,
    counts: (kind) =>
      remember(unpacked, kind, () =>
        section(kind.name, (packed) => unpackCounts(packed, storedFields(kind).length)),
      ),
  };
}
