import { strToU8 } from 'fflate';
import { asCharacters } from './read/bytes.ts';

/** In the alphabet that is safe in a URL, without padding. */
export function toBase64(bytes: Uint8Array): string {
  return btoa(asCharacters(bytes)).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

/** Null if the text is not base 64. */
export function fromBase64(text: string): Uint8Array | null {
  try {
    return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
  } catch {
    return null;
  }
}
