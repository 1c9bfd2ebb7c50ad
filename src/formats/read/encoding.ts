import { concat } from '../../base/arrays.ts';
import { asCharacters } from './bytes.ts';

/** Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, so it is done here. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** From 0x80, as far as it has letters. */
const CP437 = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»';
const SEQUENCE_OR_BYTE =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Text in any script has spaces, brackets and line ends, which in UTF-16 have one zero byte. */
export function utf16Of(head: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= head.length / 16 + 4 * Math.min(even, odd)) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** How many bytes at the end belong to a UTF-8 sequence that may go on in the next chunk. */
function unfinished(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && bytes[bytes.length - back] >= 0x80; back++)
    if (bytes[bytes.length - back] >= 0xc0) return back;
  return 0;
}

function fromWindows1252(characters: string): string {
  return characters.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

function tryUtf8(bytes: Uint8Array): string | null {
  try {
    return utf8.decode(bytes);
  } catch {
    return null;
  }
}

/** A name in a .zip. Many programs write UTF-8 without saying so; older ones, code page 437. */
export function decodeFileName(bytes: Uint8Array): string {
  const letterOf = (byte: string): string =>
    CP437.at(byte.charCodeAt(0) - 0x80) ?? (byte === '\xe1' ? 'ß' : '_');
  return tryUtf8(bytes) ?? asCharacters(bytes).replace(/[\x80-\xff]/g, letterOf);
}

/**
 * Turns bytes into text. A stream cannot be read twice, so there is no one choice between UTF-8 and
 * Windows-1252: each byte that is not part of valid UTF-8 is taken as Windows-1252.
 */
export class Decoder {
  usedWindows1252 = false;
  private readonly utf16: TextDecoder | null;
  private held: Uint8Array = new Uint8Array(0);

  constructor(head: Uint8Array) {
    const encoding = utf16Of(head);
    this.utf16 = encoding && new TextDecoder(encoding, { ignoreBOM: true });
  }

  decode(chunk: Uint8Array, final: boolean): string {
    if (this.utf16) return this.utf16.decode(chunk, { stream: !final });
    const bytes = concat(this.held, chunk);
    const whole = bytes.subarray(0, bytes.length - (final ? 0 : unfinished(bytes)));
    this.held = Uint8Array.from(bytes.subarray(whole.length));
    return tryUtf8(whole) ?? this.decodeMixed(whole);
  }

  private decodeMixed(bytes: Uint8Array): string {
    this.usedWindows1252 = true;
    return asCharacters(bytes).replace(SEQUENCE_OR_BYTE, (match, sequence?: string) => {
      const text = sequence && tryUtf8(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)));
      return text ?? fromWindows1252(match);
    });
  }
}
