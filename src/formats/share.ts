// A sentence and the way it is shown, in the fragment of a link, which no server ever sees.
import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import type { Sentence } from '../document/sentence.ts';
import { InputError } from '../base/input-error.ts';
import { fromBase64, toBase64 } from './base64.ts';
import { addToCrc } from './read/gunzip.ts';
import { checkVersion, parsed, SentenceSchema } from './schema.ts';

export interface Share {
  readonly sentence: Sentence;
  /** The page's settings. It ignores those that it does not know. */
  readonly view: Readonly<Record<string, string | boolean>>;
}

const VERSION = 1;
const FRAGMENT = /^#?share=(\d+)\.(.*)$/s;

/** Deflate packs at most a thousand to one, so this also bounds the time that unpacking takes. */
const MAX_LINK_LENGTH = 200_000;
const MAX_UNPACKED_BYTES = 16 * 2 ** 20;

const ShareSchema = v.object({
  sentence: SentenceSchema,
  view: v.record(v.string(), v.union([v.string(), v.boolean()])),
});

/** The fragment, without its `#`. */
export function encodeShare({ sentence, view }: Share): string {
  const bytes = strToU8(JSON.stringify({ sentence, view }));
  const fragment = `share=${VERSION}.${toBase64(gzipSync(bytes, { level: 9, mtime: 0 }))}`;
  if (bytes.length > MAX_UNPACKED_BYTES || fragment.length > MAX_LINK_LENGTH)
    throw new InputError('This sentence is too large for a link. Export it as JSON instead.');
  return fragment;
}

export function decodeShare(fragment: string): Share {
  const match = FRAGMENT.exec(fragment);
  if (match) checkVersion(Number(match[1]), VERSION, 'This link');
  const packed = match && fragment.length <= MAX_LINK_LENGTH + 1 ? fromBase64(match[2]) : null;
  const bytes = packed && unpack(packed);
  if (!bytes)
    throw new InputError(
      'This link is cut short or damaged. Ask for it again, and copy all of it.',
    );
  return parsed(ShareSchema, strFromU8(bytes), 'This link');
}

function unpack(packed: Uint8Array): Uint8Array | null {
  try {
    // gzip ends with a checksum and the unpacked size, and fflate keeps no more than that size.
    const trailer = new DataView(packed.buffer, packed.length - 8);
    if (trailer.getUint32(4, true) > MAX_UNPACKED_BYTES) return null;
    const bytes = gunzipSync(packed, { out: new Uint8Array(trailer.getUint32(4, true)) });
    return addToCrc(0, bytes) === trailer.getInt32(0, true) ? bytes : null;
  } catch {
    return null;
  }
}
