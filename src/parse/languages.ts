// The languages that Stemma parses. The page, its offline cache, the command and the library read this.
import { InputError } from '../base/input-error.ts';
import { isOurs, LANGUAGE_CODES, languageName, type LanguageCode } from './language-names.ts';
import type { ParserName } from './parser.ts';
import { ENGLISH_RULES } from './text/english.ts';
import { FRENCH_RULES } from './text/french.ts';
import { GERMAN_RULES } from './text/german.ts';
import { ITALIAN_RULES } from './text/italian.ts';
import { PORTUGUESE_RULES } from './text/portuguese.ts';
import { SPANISH_RULES } from './text/spanish.ts';
import type { TextRules } from './text/tokens.ts';

export interface Language {
  readonly name: string;
  readonly textRules: TextRules;
  readonly defaultParser: ParserName;
  /** Within public/, for each parser that it has. */
  readonly files: Partial<Record<ParserName, string>>;
}

function withNucleus(code: LanguageCode, textRules: TextRules): Language {
  const files = { nucleus: `models/nucleus-${code}.bin` };
  return { name: languageName(code), textRules, defaultParser: 'nucleus', files };
}

const LANGUAGES: Record<LanguageCode, Language> = {
  en: {
    name: 'English',
    textRules: ENGLISH_RULES,
    defaultParser: 'treegram',
    files: { treegram: 'models/grammar.bin', nucleus: 'models/nucleus.bin' },
  },
  fr: withNucleus('fr', FRENCH_RULES),
  de: withNucleus('de', GERMAN_RULES),
  it: withNucleus('it', ITALIAN_RULES),
  es: withNucleus('es', SPANISH_RULES),
  pt: withNucleus('pt', PORTUGUESE_RULES),
};

export const PARSER_FILES = Object.values(LANGUAGES).flatMap(({ files }) => Object.values(files));

export function languageOf(code = 'en'): Language {
  if (isOurs(code)) return LANGUAGES[code];
  throw new InputError(`There is no language “${code}”. Choose from ${LANGUAGE_CODES.join(', ')}.`);
}

export function parserFile(parser: ParserName, { name, files } = languageOf()): string {
  const path = Object.hasOwn(files, parser) && files[parser];
  if (path) return path;
  const parsers = Object.keys(files).join(', ');
  throw new InputError(`There is no parser “${parser}” for ${name}. Choose from ${parsers}.`);
}
