// The library's `parse`, which is loaded at its first call.
import { InputError } from '../base/input-error.ts';
import type { Entry } from '../document/entry.ts';
import { detect } from './detect/sample.ts';
import { isOurs, LANGUAGE_CODES, likeness } from './language-names.ts';
import { languageOf } from './languages.ts';
import { loadParser, type ParserHost } from './load.ts';
import { MAX_K, parsedEntry, type ParseOptions } from './parser.ts';
import { writtenSentences } from './text/sentences.ts';

async function detected(text: string): Promise<string> {
  const found = await detect(text);
  if (isOurs(found.language)) return found.language;
  throw new InputError(
    `The text ${likeness(found)}, which Stemma has no parser for. Read another parser’s CoNLL-U, ` +
      `or name the language to parse it as: ${LANGUAGE_CODES.join(', ')}.`,
  );
}

export async function parseText(
  text: string,
  options: ParseOptions,
  host: ParserHost,
): Promise<Entry[]> {
  const code = options.language === 'auto' ? await detected(text) : options.language;
  const language = languageOf(code);
  const { parser: name = language.defaultParser, k = 1 } = options;
  if (!Number.isInteger(k) || k < 1 || k > MAX_K)
    throw new InputError(`k must be a whole number, from 1 to ${MAX_K}.`);
  const sentences = writtenSentences(text, language.textRules);
  if (sentences.length === 0) throw new InputError('There are no words to parse.');
  const parser = await loadParser(name, host, language);
  return sentences.map(({ words, comments, ...named }) => {
    const entry = parsedEntry(parser, words, k);
    return {
      ...named,
      ...(code && { language: code }),
      ...entry,
      comments: [...comments, ...entry.comments],
    };
  });
}
