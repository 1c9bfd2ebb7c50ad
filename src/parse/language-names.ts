// What the page's thread needs to know of languages, without their rules.

/** The languages that Stemma parses, by ISO 639-1 code. */
export const LANGUAGE_CODES = ['en', 'fr', 'de', 'it', 'es', 'pt'] as const;
export type LanguageCode = (typeof LANGUAGE_CODES)[number];

export function isOurs(code: string | null | undefined): code is LanguageCode {
  return LANGUAGE_CODES.some((ours) => ours === code);
}

/** Of any language. The code '' is one that could not be named. */
export function languageName(code: string): string {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return (code && names.of(code)) || 'another language';
}

export interface Detection {
  /** An ISO 639-1 code, or '' for a language that is none of those that the detector knows. */
  readonly language: string;
  readonly sure: boolean;
}

/** What a detection says of a text: “looks like Dutch”, “may be Spanish”. */
export function likeness({ language, sure }: Detection): string {
  return `${sure ? 'looks like' : 'may be'} ${languageName(language)}`;
}

/** The detector reads no more characters of a text than these. */
export const SAMPLE_LENGTH = 2000;
