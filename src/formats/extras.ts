// What XML and CoNLL-U have no place for travels as one line of JSON, in an instruction or a comment.
import * as v from 'valibot';
import { STATUSES } from '../document/sentence.ts';
import { Count, LanguageCode, parsed, ProblemSchema } from './schema.ts';

const ExtrasSchema = v.object({
  status: v.exactOptional(v.picklist(STATUSES)),
  note: v.exactOptional(v.string()),
  language: v.exactOptional(LanguageCode),
  problem: v.exactOptional(ProblemSchema),
  /** The sentence's id, where CoNLL-U's rules made it take another. */
  id: v.exactOptional(v.string()),
  /** Which of the candidates that follow it started from, once its words differ from theirs. */
  chosen: v.exactOptional(Count),
});

export type Extras = v.InferOutput<typeof ExtrasSchema>;

/** Null for the usual sentence, which has none. */
export function writeExtras({ status, note, language, ...rest }: Extras): string | null {
  const json = JSON.stringify({
    ...(status !== 'untouched' && { status }),
    ...(note !== '' && { note }),
    ...(language && language !== 'en' && { language }),
    ...rest,
  });
  if (json === '{}') return null;
  // These would end an XML instruction or a line, or are not allowed in XML.
  return json.replace(
    /[<>\u0085\u2028\u2029\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function readExtras(text: string): Extras {
  return parsed(ExtrasSchema, text, 'the record of its status');
}
