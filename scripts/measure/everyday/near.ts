import { readdirSync } from 'node:fs';
import { readSet, SETS_FOLDER } from './sets.ts';

/** Gives the test for whether a sentence is one that measures, or differs from one in a single word. */
export function nearMeasured(language: string): (forms: readonly string[]) => boolean {
  const measured = new Set(
    readdirSync(SETS_FOLDER)
      .filter((name) => name.startsWith(`${language}-`))
      .flatMap((name) => readSet(language, name.slice(3, -4)))
      .flatMap(({ readings }) => frames(readings[0].words.map(({ form }) => form))),
  );
  return (forms) => frames(forms).some((frame) => measured.has(frame));
}

/** The sentence with each of its words blanked in turn. */
function frames(forms: readonly string[]): string[] {
  const words = forms.filter((form) => /[\p{L}\p{N}]/u.test(form)).map((w) => w.toLowerCase());
  return words.length < 2 ? words : words.map((_, w) => words.with(w, '_').join(' '));
}
