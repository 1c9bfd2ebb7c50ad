// The languages that Stemma parses. The page, its offline cache, the command and the library read this.
import { InputError } from '../base/input-error.ts';
import type { ParserName } from './parser.ts';
import { ENGLISH_RULES } from './text/english.ts';
import type { TextRules } from './text/tokens.ts';

export interface Language {
  readonly name: string;
  readonly textRules: TextRules;
  readonly defaultParser: ParserName;
  /** Within public/, for each parser that it has. */
  readonly files: Partial<Record<ParserName, string>>;
}

/** By ISO 639-1 code. */
const LANGUAGES: Record<string, Language> = {
  en: {
    name: 'English',
    textRules: ENGLISH_RULES,
    defaultParser: 'treegram',
    files: { treegram: 'models/grammar.bin', nucleus: 'models/nucleus.bin' },
  },
};

export const PARSER_FILES = Object.values(LANGUAGES).flatMap(({ files }) => Object.values(files));

export function languageOf(code = 'en'): Language {
  if (Object.hasOwn(LANGUAGES, code)) return LANGUAGES[code];
  const codes = Object.keys(LANGUAGES).join(', ');
  throw new InputError(`There is no language “${code}”. Choose from ${codes}.`);
}

export function parserFile(parser: ParserName, { name, files } = languageOf()): string {
  const path = Object.hasOwn(files, parser) && files[parser];
  if (path) return path;
  const parsers = Object.keys(files).join(', ');
  throw new InputError(`There is no parser “${parser}” for ${name}. Choose from ${parsers}.`);
}
