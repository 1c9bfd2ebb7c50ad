import { concat } from '../../base/arrays.ts';
import { asCharacters } from './bytes.ts';

/** Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, so it is done here. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** From 0x80, as far as it has letters. */
const CP437 = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»';
const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const NOT_UTF8 = 'Bytes that are not UTF-8 were read as Windows-1252.';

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

function decodeMixed(bytes: string): string {
  const text = bytes.length > 1 && tryUtf8(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  return text || bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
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
 * Makes a function that turns pieces of bytes into text, and ends on an empty piece. A stream cannot
 * be read twice, so each byte that is not part of valid UTF-8 is taken as Windows-1252.
 */
export function createDecoder(head: Uint8Array, notes: string[]): (piece: Uint8Array) => string {
  const encoding = utf16Of(head);
  const utf16 = encoding && new TextDecoder(encoding, { ignoreBOM: true });
  let held: Uint8Array = new Uint8Array(0);
  return (piece) => {
    if (utf16) return utf16.decode(piece, { stream: piece.length > 0 });
    const bytes = concat(held, piece);
    const whole = bytes.subarray(0, bytes.length - (piece.length > 0 ? unfinished(bytes) : 0));
    held = Uint8Array.from(bytes.subarray(whole.length));
    const text = tryUtf8(whole);
    if (text === null && !notes.includes(NOT_UTF8)) notes.push(NOT_UTF8);
    return text ?? asCharacters(whole).replace(SEQUENCE_OR_BYTE, decodeMixed);
  };
}
