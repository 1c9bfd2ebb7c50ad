import { asCharacters } from './bytes.ts';
import { utf16Of } from './encoding.ts';
import { NoTreesError } from './errors.ts';

/* eslint-disable no-control-regex */
const SIGNATURES = Object.entries({
  'is a PDF': /^%PDF-/,
  'is a spreadsheet or another office document': /^(\xd0\xcf\x11\xe0|\{\\rtf)/,
  'is a picture': /^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/,
  'is packed in another way than .gz or .zip': /^(BZh9|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd)/,
  'is in UTF-32; save it as UTF-8': /^(\xff\xfe\0\0|\0\0\xfe\xff)/,
});

/** Whether control characters, which text does not have, make up more than a trace of it. */
export function looksBinary(text: string): boolean {
  return (text.match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0) > text.length / 32;
}

/** Refuses a file whose first bytes show that it is not text. */
export function refuseBinary(name: string, head: Uint8Array): void {
  const start = asCharacters(head);
  for (const [finding, signature] of SIGNATURES)
    if (signature.test(start)) throw new NoTreesError(name, finding);
  if (/\.(tar|tgz|tar\.gz)$/i.test(name))
    throw new NoTreesError(name, 'is a tar archive; unpack it first');
  if (!utf16Of(head) && looksBinary(start)) throw new NoTreesError(name, 'is not a text file');
}
