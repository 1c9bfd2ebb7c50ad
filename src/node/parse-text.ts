// The library's `parse`, which is loaded at its first call.
import { InputError } from '../base/input-error.ts';
import type { Entry } from '../document/entry.ts';
import { languageOf } from '../parse/languages.ts';
import { loadParser, type ParserHost } from '../parse/load.ts';
import { MAX_K, parsedEntry, type ParseOptions } from '../parse/parser.ts';
import { writtenSentences } from '../parse/text/sentences.ts';
import { openAsset } from './assets.ts';

export async function parseText(
  text: string,
  options: ParseOptions,
  reranker: ParserHost['reranker'],
): Promise<Entry[]> {
  const language = languageOf(options.language);
  const { parser: name = language.defaultParser, k = 1 } = options;
  if (!Number.isInteger(k) || k < 1 || k > MAX_K)
    throw new InputError(`k must be a whole number, from 1 to ${MAX_K}.`);
  const sentences = writtenSentences(text, language.textRules);
  if (sentences.length === 0) throw new InputError('There are no words to parse.');
  const parser = await loadParser(name, { open: openAsset, reranker }, language);
  return sentences.map(({ words, comments, ...named }) => {
    const entry = parsedEntry(parser, words, k);
    return { ...named, ...entry, comments: [...comments, ...entry.comments] };
  });
}
