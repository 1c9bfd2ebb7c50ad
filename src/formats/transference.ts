// The corrections to a transference, as XML and CoNLL-U spell them.
import { InputError } from '../base/input-error.ts';
import { DEGREES, type Block, type Word } from '../tds/tds.ts';

export function transferrerIn(text: string | undefined): Pick<Word, 'transferrer'> {
  if (text === undefined) return {};
  if (text === 'Yes' || text === 'No') return { transferrer: text === 'Yes' };
  throw new InputError(`Transferrer must be Yes or No, and not “${text}”`);
}

export function degreeIn(text: string | undefined): Pick<Block, 'degree'> {
  if (text === undefined) return {};
  const degree = DEGREES.find((known) => String(known) === text);
  if (degree) return { degree };
  throw new InputError(`Degree must be 1 or 2, and not “${text}”`);
}
