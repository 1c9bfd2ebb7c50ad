// CoNLL-U and structures seldom say what language they are in, so their file's opening tells.
import type { Entry } from '../../document/entry.ts';
import { wordsOf } from '../../document/pairs.ts';
import { detect, sampled } from './sample.ts';

/** What Stemma parsed with no word of its language is English, and so are Penn trees. */
function needsLanguage({ language, problem, parses }: Entry): boolean {
  const english = parses.some(
    ({ tree, dependencies, parser }) => parser ?? (tree && !dependencies),
  );
  return language === undefined && !problem && !english;
}

function textOf(entries: readonly Entry[]): string | null {
  const needy = entries.filter(needsLanguage).slice(0, 100);
  if (needy.length === 0) return entries.every(({ problem }) => problem) ? '' : null;
  return needy.map((entry) => wordsOf(entry).join(' ')).join('\n');
}

/** English is what a sentence with no language is taken for, so it is not added. */
function labelled(entry: Entry, language: string): Entry {
  return language !== 'en' && needsLanguage(entry) ? { ...entry, language } : entry;
}

export async function withLanguage(entry: Entry): Promise<Entry> {
  return labelled(entry, (await detect(textOf([entry]) ?? '')).language);
}

export async function* withLanguages(batches: AsyncIterable<Entry[]>): AsyncGenerator<Entry[]> {
  const { sample, all } = await sampled(batches, textOf);
  const { language } = await detect(sample);
  for await (const batch of all) yield batch.map((entry) => labelled(entry, language));
}

export async function* eachWithLanguage(entries: AsyncIterable<Entry>): AsyncGenerator<Entry> {
  const { sample, all } = await sampled(entries, (entry) => textOf([entry]));
  const { language } = await detect(sample);
  for await (const entry of all) yield labelled(entry, language);
}

/** For a sentence on its own, where nobody sees the guess: the one it names, or one beyond doubt. */
export async function sureLanguageOf(entry: Entry): Promise<string | undefined> {
  const { language, sure } = await detect(textOf([entry]) ?? '');
  return sure ? language : entry.language;
}
